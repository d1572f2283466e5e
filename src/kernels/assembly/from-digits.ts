// Bytes from hexadecimal or binary digits. Nothing is refused.
import { rewriteEachRow } from './shared/rewrite-rows';

export { heapStart } from './shared/heap';

/** A byte that is no digit counts as -1. */
/** @inline */
function hexValues(chars: v128): v128 {
  const digits = i8x16.sub(chars, i8x16.splat(0x30));
  const letters = i8x16.sub(v128.or(chars, i8x16.splat(0x20)), i8x16.splat(0x61));
  return v128.and(
    v128.or(digits, i8x16.gt_u(digits, i8x16.splat(9))),
    v128.or(i8x16.add(letters, i8x16.splat(10)), i8x16.gt_u(letters, i8x16.splat(5))),
  );
}

class Hex {
  /** @inline */
  write(data: usize, length: usize, output: usize, _: i32): isize {
    const odd = length & 1;
    if (odd) store<u8>(output, i8x16.extract_lane_u(hexValues(v128.load(data)), 0));
    for (let done = odd; done < length; done += 16) {
      const values = hexValues(v128.load(data + done));
      const bytes = v128.and(i16x8.add(i16x8.shl(values, 4), i16x8.shr_u(values, 8)), i16x8.splat(0xff));
      v128.store(output + ((done + 1) >> 1), i8x16.narrow_i16x8_u(bytes, bytes));
    }
    return (length + 1) >> 1;
  }
}

const ZERO: u8 = 0x30;

/** The byte that the eight digits at `address` spell. Any byte but `0` counts as 1. */
/** @inline */
function byteOfBits(address: usize): i32 {
  return ~i8x16.bitmask(i8x16.eq(i64x2.splat(bswap(load<u64>(address))), i8x16.splat(ZERO))) & 0xff;
}

class Binary {
  /** @inline */
  write(data: usize, length: usize, output: usize, _: i32): isize {
    const end = data + length;
    let at = data;
    let to = output;
    while (at + 1 < end && load<u8>(at) === ZERO) at++;
    const leading = (end - at) & 7;
    if (leading > 0) store<u8>(to++, byteOfBits(at) >> (8 - <i32>leading));
    for (at += leading; at < end; at += 8) store<u8>(to++, byteOfBits(at));
    return to - output;
  }
}

export function unhexRows(
  base: usize,
  offsets: usize,
  count: usize,
  output: usize,
  ends: usize,
  written: usize,
): isize {
  return rewriteEachRow<Hex>(base, offsets, count, output, ends, written, 0);
}

export function unbinRows(
  base: usize,
  offsets: usize,
  count: usize,
  output: usize,
  ends: usize,
  written: usize,
): isize {
  return rewriteEachRow<Binary>(base, offsets, count, output, ends, written, 0);
}
