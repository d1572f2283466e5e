// Simple passes over text, sixteen bytes at a time.
import { rewriteEachRow } from './shared/rewrite-rows';
import { rowOffset } from './shared/rows';

export { heapStart } from './shared/heap';

const HEX_DIGITS = memory.data<u32>([0x33323130, 0x37363534, 0x42413938, 0x46454443], 16);
const BACKWARDS = memory.data<u8>([15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0], 16);

/** The bits of a block's mask that stand for the `left` bytes before the end. */
/** @inline */
function within(mask: i32, left: usize): i32 {
  return mask & ((1 << (<i32>min<usize>(left, 16))) - 1);
}

/** `first` holds the first letter plus 128, which makes the 26 letters the least signed bytes. */
/** @inline */
function lettersFrom(bytes: v128, first: v128): v128 {
  return i8x16.lt_s(i8x16.sub(bytes, first), i8x16.splat(<i8>(26 + 128)));
}

/** Changes, in place, the case of the 26 letters from `firstLetter` on. Says whether all bytes are ASCII. */
export function flipCase(start: usize, size: usize, firstLetter: i32): bool {
  const first = i8x16.splat(<i8>(firstLetter + 128));
  const caseBit = i8x16.splat(0x20);
  let seen = i8x16.splat(0);
  v128.store(start + size, seen);
  for (let at = start; at < start + size; at += 16) {
    const bytes = v128.load(at);
    seen = v128.or(seen, bytes);
    v128.store(at, v128.xor(bytes, v128.and(lettersFrom(bytes, first), caseBit)));
  }
  return i8x16.bitmask(seen) === 0;
}

/** Whether any byte is at least `least` and at most `most`. */
export function hasByteBetween(start: usize, size: usize, least: i32, most: i32): bool {
  const base = i8x16.splat(<i8>least);
  let lowest = i8x16.splat(-1);
  v128.store(start + size, i8x16.add(base, lowest));
  for (let at = start; at < start + size; at += 16) lowest = i8x16.min_u(lowest, i8x16.sub(v128.load(at), base));
  return v128.any_true(i8x16.le_u(lowest, i8x16.splat(<i8>(most - least))));
}

/** Stores, in 64 bits, how many bytes of each row are no UTF-8 continuation. */
export function countCodePoints(base: usize, offsets: usize, count: usize, output: usize): void {
  for (let row: usize = 0; row < count; row++) {
    const end = base + rowOffset(offsets, row + 1);
    let total = 0;
    for (let at = base + rowOffset(offsets, row); at < end; at += 16) {
      total += popcnt(within(i8x16.bitmask(i8x16.gt_s(v128.load(at), i8x16.splat(-65))), end - at));
    }
    store<u64>(output + (row << 3), total);
  }
}

export function writeHex(start: usize, size: usize, output: usize): void {
  const digits = v128.load(HEX_DIGITS);
  for (let done: usize = 0; done < size; done += 8) {
    const bytes = v128.load8x8_u(start + done);
    const halves = v128.or(i16x8.shr_u(bytes, 4), i16x8.shr_u(i16x8.shl(bytes, 12), 4));
    v128.store(output + done * 2, v128.swizzle(digits, halves));
  }
}

export function writeBinary(start: usize, size: usize, output: usize): void {
  for (let done: usize = 0; done < size; done++) {
    // The product holds a copy of the byte at every ninth bit, which puts its bit 7 - k at the top of byte k.
    const bits = ((<u64>load<u8>(start + done) * 0x8040201008040201) >> 7) & 0x0101010101010101;
    store<u64>(output + (done << 3), bits | 0x3030303030303030);
  }
}

class Reverse {
  /** Reads up to 15 bytes before the row, where the chunk's offsets lie. */
  /** @inline */
  write(data: usize, length: usize, output: usize, _: i32): isize {
    for (let done: usize = 0; done < length; done += 16) {
      v128.store(output + done, v128.swizzle(v128.load(data + length - done - 16), v128.load(BACKWARDS)));
    }
    return length;
  }
}

class Initcap {
  /** @inline */
  write(data: usize, length: usize, output: usize, _: i32): isize {
    const caseBit = i8x16.splat(0x20);
    let earlier = i8x16.splat(0);
    for (let done: usize = 0; done < length; done += 16) {
      const bytes = v128.load(data + done);
      const lower = v128.or(bytes, caseBit);
      const letters = lettersFrom(lower, i8x16.splat(<i8>(0x61 + 128)));
      const inWord = v128.or(letters, i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(0x30)), i8x16.splat(10)));
      const afterWord = i8x16.shuffle(earlier, inWord, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30);
      v128.store(output + done, v128.bitselect(afterWord, bytes, v128.and(letters, caseBit)));
      earlier = inWord;
    }
    return length;
  }
}

export function reverseRows(
  base: usize,
  offsets: usize,
  count: usize,
  output: usize,
  ends: usize,
  written: usize,
): isize {
  return rewriteEachRow<Reverse>(base, offsets, count, output, ends, written, 0);
}

export function initcapRows(
  base: usize,
  offsets: usize,
  count: usize,
  output: usize,
  ends: usize,
  written: usize,
): isize {
  return rewriteEachRow<Initcap>(base, offsets, count, output, ends, written, 0);
}
