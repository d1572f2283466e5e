// Replaces each byte by what a table has for it.
import { rewriteEachRow } from './shared/rewrite-rows';

export { heapStart } from './shared/heap';

/** For each byte, up to three bytes and then their number. */
const TABLE = memory.data(256 * 4, 16);

export function tableAddress(): usize {
  return TABLE;
}

class Expander {
  /** @inline */
  write(data: usize, length: usize, output: usize, _: i32): isize {
    let to = output;
    for (let at = data; at < data + length; at++) {
      const entry = load<u32>((<usize>load<u8>(at)) << 2, TABLE);
      store<u32>(to, entry);
      to += entry >> 24;
    }
    return to - output;
  }
}

export function expandRows(
  base: usize,
  offsets: usize,
  count: usize,
  output: usize,
  ends: usize,
  written: usize,
): isize {
  return rewriteEachRow<Expander>(base, offsets, count, output, ends, written, 0);
}
