// Undoes percent-encoding. The parameter is the byte that `+` stands for.
import { rewriteEachRow } from './shared/rewrite-rows';
import { byteAt, isDigit, PERCENT, PLUS } from './shared/url-bytes';

export { heapStart } from './shared/heap';

/** @inline */
function hexValue(byte: u32): i32 {
  const letter = (byte | 0x20) - 0x61;
  return select<i32>(byte - 0x30, select<i32>(letter + 10, -1, letter < 6), isDigit(byte));
}

class Decoder {
  /** A `%` that starts no escape is kept as it is, and so are the two bytes after it. */
  /** @inline */
  write(data: usize, length: usize, output: usize, plus: i32): isize {
    const end = data + length;
    let to = output;
    for (let at = data; at < end; ) {
      const byte = byteAt(at);
      if (byte !== PERCENT) {
        store<u8>(to++, select<u32>(plus, byte, byte === PLUS));
        at++;
        continue;
      }
      const value = (hexValue(byteAt(at + 1)) << 4) | hexValue(byteAt(at + 2));
      const size = min<usize>(end - at, 3);
      const isEscape = value >= 0 && size === 3;
      store<u32>(to, isEscape ? value : load<u32>(at));
      to += isEscape ? 1 : size;
      at += size;
    }
    return to - output;
  }
}

export function decodeRows(
  base: usize,
  offsets: usize,
  count: usize,
  output: usize,
  ends: usize,
  written: usize,
  plus: i32,
): isize {
  return rewriteEachRow<Decoder>(base, offsets, count, output, ends, written, plus);
}
