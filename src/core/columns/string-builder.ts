// Strings are written into one sink that is used again and again, and then copied out at their exact size. That spares
// each column a buffer of zeros, the copies as it grows, and the slack at its end.
import { checkBytes, maxBytes } from '../budget.js';
import { StringSink } from '../byte-sink.js';
import { type StringColumn, stringColumn, stringColumnOf } from './column.js';

const MAX_SPARE_BYTES = 4 * 2 ** 20;

let spare: StringSink | undefined;

const isSmall = (count: number, size: number): boolean => count * 4 + size <= MAX_SPARE_BYTES;

/** The strings that `fill` adds. What is expected of them need only be a guess. */
export function collectStrings(fill: (out: StringSink) => void, expectedCount: number, expectedSize = 0): StringColumn {
  const out = (isSmall(expectedCount, expectedSize) && spare) || new StringSink(expectedCount);
  if (out === spare) spare = undefined;
  out.reserve(Math.min(expectedSize, maxBytes()));
  fill(out);
  if (!isSmall(out.offsets.length, out.bytes.length)) return stringColumnOf(out);
  checkBytes(out.length);
  const column = stringColumn(new Uint32Array(out.offsets.subarray(0, out.count + 1)), new Uint8Array(out.written()));
  out.clear();
  spare = out;
  return column;
}
