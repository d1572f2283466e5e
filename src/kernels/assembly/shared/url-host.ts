// The host of a URL, as `domain` reads it.
import {
  AT,
  byteAt,
  COLON,
  DOT,
  endsAuthority,
  isForbidden,
  isSchemeByte,
  isUserOnly,
  lanesEqual,
  OPEN_BRACKET,
  SLASH,
} from './url-bytes';
import { NOWHERE, rangeOf } from './url-rows';

/** A scheme counts only if it ends, with its `://`, within this many bytes. */
const SCHEME_WINDOW: usize = 16;
export const TWO_SLASHES: u32 = (SLASH << 8) | SLASH;
/** `https://` and `http://`, as little-endian words. */
const HTTPS: u64 = 0x2f2f3a7370747468;
const HTTP: u64 = 0x2f2f3a70747468;

/** Where the authority starts, or 0 if a byte that no host holds comes first. The URL's first byte can be any. */
/** @inline */
export function skipScheme(start: usize, end: usize, allowsBracket: bool): usize {
  const limit = min(end, start + SCHEME_WINDOW);
  let at = start + 1;
  while (at < limit && (isSchemeByte(byteAt(at)) || (allowsBracket && byteAt(at) === OPEN_BRACKET))) at++;
  if (at + 2 < limit && byteAt(at) === COLON && load<u16>(at + 1) === TWO_SLASHES) return at + 3;
  return at < limit && (isForbidden(byteAt(at)) || isUserOnly(byteAt(at))) ? 0 : start;
}

/** @inline */
export function authorityStart(start: usize, end: usize, allowsBracket: bool): usize {
  if (end - start > 8 && load<u64>(start) === HTTPS) return start + 8;
  if (end - start > 8 && load<u64>(start) << 8 === HTTP << 8) return start + 7;
  return end - start >= 2 && load<u16>(start) === TWO_SLASHES ? start + 2 : skipScheme(start, end, allowsBracket);
}

/** For each low half of a byte, a bit for each high half with which it is a letter, a digit, `.` or `-`. */
const PLAIN_BY_LOW = memory.data<u8>(
  [0xa8, 0xf8, 0xf8, 0xf8, 0xf8, 0xf8, 0xf8, 0xf8, 0xf8, 0xf8, 0xf0, 0x50, 0x50, 0x54, 0x54, 0x50],
  16,
);
const BIT_OF_HIGH = memory.data<u8>([1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0], 16);

/** A bit for each byte that is none of those. */
/** @inline */
function unusualLanes(block: v128): i32 {
  const half = i8x16.splat(15);
  const highs = v128.swizzle(v128.load(PLAIN_BY_LOW), v128.and(block, half));
  const high = v128.swizzle(v128.load(BIT_OF_HIGH), v128.and(i16x8.shr_u(block, 4), half));
  return i8x16.bitmask(i8x16.eq(v128.and(highs, high), i8x16.splat(0)));
}

/** A host needs a dot, though one in the user's name will do, and must not end with one. */
/** @inline */
export function findHost(start: usize, end: usize): u64 {
  let at = authorityStart(start, end, false);
  if (at === 0) return NOWHERE;
  let host = at;
  let hasDot = false;
  while (at < end) {
    // Most hosts end within two blocks, which spares a branch that cannot be predicted.
    const front = v128.load(at);
    const back = v128.load(at, 16);
    const run = min(ctz(unusualLanes(front) | (unusualLanes(back) << 16)) as usize, end - at);
    const dotLanes = i8x16.bitmask(lanesEqual(front, DOT)) | (i8x16.bitmask(lanesEqual(back, DOT)) << 16);
    hasDot = hasDot || (ctz(dotLanes) as usize) < run;
    at += run;
    if (run === 32 || at === end) continue;
    const byte = byteAt(at);
    if (byte === COLON || endsAuthority(byte)) break;
    if (isForbidden(byte) || isUserOnly(byte)) return NOWHERE;
    at++;
    if (byte === AT) host = at;
  }
  return hasDot && byteAt(at - 1) !== DOT ? rangeOf(host, at) : NOWHERE;
}
