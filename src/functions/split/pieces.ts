// Cutting a text into pieces, with ClickHouse's limit on their number.

import type { StringSink } from '../../core/byte-sink.js';
import type { Span } from '../../core/bytes.js';
import { ByteClass } from '../../kernels/byte-class.js';

export interface Limit {
  readonly count: number;
  /** Whether the last piece allowed takes the rest of the text. */
  readonly keepsRest: boolean;
}

/** No limit unless `count` is positive. */
export const limitOf = (count = 0, keepsRest = false): Limit => ({ count: count > 0 ? count : Infinity, keepsRest });

export type Splitter = (out: StringSink, text: Span, limit: Limit) => void;

/** The pieces are the runs of bytes that `isKept`, so none is empty. */
export function keepingRuns(isKept: (byte: number) => boolean): Splitter {
  const [kept, dropped] = [new ByteClass(isKept), new ByteClass((byte) => !isKept(byte))];
  return (out, text, { count, keepsRest }) => {
    const { bytes, start, end } = text;
    for (let at = start, left = count; left > 0; left--) {
      const first = kept.next(text, at);
      if (first === end) return;
      at = keepsRest && left === 1 ? end : dropped.next(text, first);
      out.addString(bytes, first, at);
    }
  };
}

export const intoBytes: Splitter = (out, { bytes, start, end }, { count, keepsRest }) => {
  for (let at = start, left = count; at < end && left > 0; at++, left--) {
    out.addString(bytes, at, keepsRest && left === 1 ? end : at + 1);
  }
};

export interface Separator {
  /** Where the next separator from `from` on starts, or -1. */
  find(text: Span, from: number): number;
  /** Where the one that was found ends. */
  end(): number;
}

export function separatedBy(separator: Separator): Splitter {
  return (out, text, { count, keepsRest }) => {
    for (let at = text.start, left = count; left > 0; at = separator.end(), left--) {
      const found = keepsRest && left === 1 ? -1 : separator.find(text, at);
      out.addString(text.bytes, at, found < 0 ? text.end : found);
      if (found < 0) return;
    }
  };
}
