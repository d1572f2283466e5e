import compiled from '#wasm/expand';
import { checkBytes } from '../core/budget.js';
import { type KernelInstance, loadKernel } from './kernel.js';
import type { RewriteLoop, Rewriter } from './rewrite.js';

type Exports = { expandRows: RewriteLoop; tableAddress(): number };

const LONGEST = 3;

/** Replaces each byte by up to three, given as a character for each. */
export function expander(expand: (char: string) => string): Rewriter<'expandRows'> {
  const load = loadKernel<Exports>(compiled);
  let known: KernelInstance<Exports> | undefined;

  function writeTable({ bytes, exports }: KernelInstance<Exports>): void {
    for (let byte = 0, at = exports.tableAddress(); byte < 256; byte++, at += LONGEST + 1) {
      const text = expand(String.fromCharCode(byte));
      for (let index = 0; index < text.length; index++) bytes[at + index] = text.charCodeAt(index);
      bytes[at + LONGEST] = text.length;
    }
  }

  return {
    kernel(room) {
      const instance = load(room);
      if (instance !== known) writeTable(instance);
      known = instance;
      return instance;
    },
    loop: 'expandRows',
    maxSize(size) {
      checkBytes(size * LONGEST);
      return size * LONGEST;
    },
  };
}
