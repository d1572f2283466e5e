// Marks the bytes that belong to a set, sixteen at a time.
export { heapStart } from './shared/heap';

const BIT_OF_HIGH = memory.data<u8>([1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128], 16);

/**
 * Stores a bit for each byte. `set` has 32 bytes: for each low half of a byte, a bit for each high half below 8 with
 * which it is a member, and then the same for the high halves from 8 on.
 */
export function markMembers(set: usize, start: usize, size: usize, marks: usize): void {
  const below = v128.load(set);
  const above = v128.load(set, 16);
  const bitOfHigh = v128.load(BIT_OF_HIGH);
  const half = i8x16.splat(15);
  for (let at: usize = 0; at < size; at += 16) {
    const block = v128.load(start + at);
    const low = v128.and(block, half);
    const highs = v128.bitselect(v128.swizzle(above, low), v128.swizzle(below, low), i8x16.lt_s(block, i8x16.splat(0)));
    const high = v128.swizzle(bitOfHigh, v128.and(i16x8.shr_u(block, 4), half));
    store<u16>(marks + (at >> 3), i8x16.bitmask(i8x16.eq(v128.and(highs, high), high)));
  }
}
