// Passes over a column's whole buffer in WebAssembly, in place of a call for each row.
import compiled from '#wasm/text';
import { checkTime } from '../../core/budget.js';
import { ByteSink } from '../../core/byte-sink.js';
import {
  allocateColumn,
  type FixedColumn,
  type FullColumn,
  fixedColumn,
  rawBytes,
  type StringColumn,
  stringColumn,
} from '../../core/columns/column.js';
import { materialize } from '../../core/columns/reshape.js';
import { UINT64 } from '../../core/types/data-type.js';
import { CHUNK_BYTES, mapToFixed } from '../../kernels/chunks.js';
import { type KernelInstance, loadKernel } from '../../kernels/kernel.js';
import { type RewriteLoop, rewriteRows } from '../../kernels/rewrite.js';
import type { Operation } from '../definition.js';
import { rowsOf } from '../hash/hasher.js';

type Loop = 'hexRows' | 'binaryRows' | 'reverseRows' | 'initcapRows';
type Exports = Record<Loop, RewriteLoop> & {
  flipCase(start: number, size: number, firstLetter: number): number;
  hasByteBetween(start: number, size: number, least: number, most: number): number;
  countCodePoints(base: number, offsets: number, count: number, output: number): void;
};

const kernel = /* @__PURE__ */ loadKernel<Exports>(compiled);

const CAPITAL_A = 0x41;
const SMALL_A = 0x61;

/** Copies each stretch of the column's bytes, whatever its rows, to `heap`. Stops at the first that fails the test. */
function everyStretch(column: FullColumn, test: (instance: KernelInstance<Exports>, size: number) => boolean): boolean {
  const { bytes } = rowsOf(column);
  const instance = kernel(CHUNK_BYTES);
  for (let from = 0; from < bytes.length; from += CHUNK_BYTES) {
    checkTime();
    const stretch = bytes.subarray(from, from + CHUNK_BYTES);
    instance.input.set(stretch);
    if (!test(instance, stretch.length)) return false;
  }
  return true;
}

export function lacksBytes(column: FullColumn, least: number, most = least): boolean {
  return everyStretch(column, ({ exports, heap }, size) => !exports.hasByteBetween(heap, size, least, most));
}

export const isAllAscii = (column: FullColumn): boolean => lacksBytes(column, 0x80, 0xff);

/** A String or FixedString column with other bytes in the same places. */
function withBytes(column: FullColumn, bytes: Uint8Array): FullColumn {
  return column.shape === 'fixed'
    ? fixedColumn(column.type, bytes)
    : stringColumn((column as StringColumn).offsets, bytes);
}

/** Gives nothing for text that is not ASCII, if it `mustBeAscii`. */
export function changeCase(column: FullColumn, to: 'lower' | 'upper', mustBeAscii = false): FullColumn | undefined {
  const { length } = rowsOf(column).bytes;
  const changed = new ByteSink(length > CHUNK_BYTES ? length : 0);
  const isDone = everyStretch(column, ({ exports, heap, input }, size) => {
    if (!exports.flipCase(heap, size, to === 'lower' ? CAPITAL_A : SMALL_A) && mustBeAscii) return false;
    if (size === length) changed.replaceWith(input.subarray(0, size));
    else changed.write(input, 0, size);
    return true;
  });
  return isDone ? withBytes(column, changed.written()) : undefined;
}

/** Runs a loop that makes `growth` bytes of each. */
export function expandRows(column: FullColumn, loop: Loop, growth: number): StringColumn {
  return rewriteRows({ kernel, loop, maxSize: (size) => size * growth }, rowsOf(column));
}

export const reverseBytes = (column: FullColumn): FullColumn =>
  withBytes(column, expandRows(column, 'reverseRows', 1).bytes);

export const capitalizeWords = (column: FullColumn): FullColumn =>
  withBytes(column, expandRows(column, 'initcapRows', 1).bytes);

export function codePointCounts(column: FullColumn): FixedColumn {
  const counts = allocateColumn(UINT64, column.length);
  mapToFixed(kernel, rowsOf(column), rawBytes(counts), UINT64.width, ({ instance, base, offsets, count, output }) =>
    instance.exports.countCodePoints(base, offsets, count, output),
  );
  return counts;
}

/** Lets a function of one string take the column at once. Where `shortcut` gives nothing, it goes row by row. */
export function withShortcut(
  operation: Operation,
  shortcut: (column: FullColumn) => FullColumn | undefined,
): Operation {
  return {
    ...operation,
    bind(call) {
      const bound = operation.bind(call);
      return { ...bound, execute: (args, length) => shortcut(materialize(args[0])) ?? bound.execute(args, length) };
    },
  };
}

/** The shortcut of a function that is simpler for ASCII; by default, one that leaves ASCII as it is. */
export function ifAscii(
  compute = (column: FullColumn): FullColumn => column,
): (column: FullColumn) => FullColumn | undefined {
  return (column) => (isAllAscii(column) ? compute(column) : undefined);
}
