// Base32, a group of five bytes and eight characters at a time.
import { REFUSED, rewriteEachRow } from './shared/rewrite-rows';
import { partialWord } from './shared/words';

export { heapStart } from './shared/heap';

const PADDING: u8 = 0x3d;
const LETTERS: i8 = 26;
const FIRST_LETTER: i8 = 0x41;
/** What a digit's character is above its value. */
const DIGIT_SHIFT: i8 = 0x32 - LETTERS;

/** The characters of the first five bytes of a little-endian word. */
/** @inline */
function encodeGroup(word: u64): u64 {
  let bits = bswap(word) >> 24;
  bits = (bits >> 20) | ((bits & 0xfffff) << 32);
  bits = ((bits >> 10) & 0x3ff000003ff) | ((bits & 0x3ff000003ff) << 16);
  const values = i64x2.splat(((bits >> 5) & 0x1f001f001f001f) | ((bits & 0x1f001f001f001f) << 8));
  const isLetter = i8x16.lt_s(values, i8x16.splat(LETTERS));
  const shifts = v128.bitselect(i8x16.splat(FIRST_LETTER), i8x16.splat(DIGIT_SHIFT), isLetter);
  return i64x2.extract_lane(i8x16.add(values, shifts), 0);
}

class Encoder {
  /** @inline */
  write(data: usize, length: usize, output: usize, _: i32): isize {
    let to = output;
    let left = length;
    for (; left >= 5; left -= 5, to += 8) store<u64>(to, encodeGroup(load<u64>(data + length - left)));
    if (left === 0) return to - output;
    store<u64>(to, encodeGroup(partialWord(data + length - left, left)));
    store<u64>(to + (left * 8 + 4) / 5, <u64>PADDING * 0x0101010101010101);
    return to + 8 - output;
  }
}

/** The 40 bits of a group whose first `count` characters are digits, or -1. */
/** @inline */
function decodeGroup(address: usize, count: usize): i64 {
  const chars = v128.load64_zero(address);
  const letters = i8x16.sub(v128.andnot(chars, i8x16.splat(0x20)), i8x16.splat(FIRST_LETTER));
  const isLetter = i8x16.lt_u(letters, i8x16.splat(LETTERS));
  const isDigit = i8x16.lt_u(i8x16.sub(chars, i8x16.splat(0x32)), i8x16.splat(6));
  if (<usize>ctz(~i8x16.bitmask(v128.or(isLetter, isDigit))) < count) return -1;
  const values = v128.bitselect(letters, v128.and(i8x16.sub(chars, i8x16.splat(DIGIT_SHIFT)), isDigit), isLetter);
  let bits = <u64>i64x2.extract_lane(values, 0);
  bits = ((bits & 0x1f001f001f001f) << 5) | ((bits >> 8) & 0x1f001f001f001f);
  bits = ((bits & 0x3ff000003ff) << 10) | ((bits >> 16) & 0x3ff000003ff);
  return ((bits & 0xfffff) << 20) | (bits >> 32);
}

class Decoder {
  /** Either case is taken, but the padding must be whole and the spare bits zero. */
  /** @inline */
  write(data: usize, length: usize, output: usize, _: i32): isize {
    let digits = length;
    while (digits > 0 && load<u8>(data + digits - 1) === PADDING) digits--;
    const lastBits = (digits & 7) * 5;
    if ((length & 7) !== 0 || length - digits >= 8 || (lastBits & 7) >= 5) return REFUSED;
    let to = output;
    for (let done: usize = 0; done < digits; done += 8) {
      const count = min<usize>(digits - done, 8);
      const bits = decodeGroup(data + done, count);
      const size = (count * 5) >> 3;
      if (bits < 0 || (bits << 24) << ((<i64>size) << 3) !== 0) return REFUSED;
      store<u64>(to, bswap((<u64>bits) << 24));
      to += size;
    }
    return to - output;
  }
}

export function encodeRows(
  base: usize,
  offsets: usize,
  count: usize,
  output: usize,
  ends: usize,
  written: usize,
): isize {
  return rewriteEachRow<Encoder>(base, offsets, count, output, ends, written, 0);
}

export function decodeRows(
  base: usize,
  offsets: usize,
  count: usize,
  output: usize,
  ends: usize,
  written: usize,
): isize {
  return rewriteEachRow<Decoder>(base, offsets, count, output, ends, written, 0);
}
