// The tables of exp, log and pow, which functions/arithmetic/log-tables.ts works out and writes in this order.

export const POWER_STEPS: i32 = 64;
export const LOG_STEPS: i32 = 128;
const EXPONENT_BIAS: i32 = 1023;
/** An entry is a high and a low part, whose sum is its value. */
const ENTRY: i32 = 16;

export const TABLES = memory.data((2 * POWER_STEPS + 3 * LOG_STEPS) * 16, 16);
/** 2^(index / 64) and 2^(index / 4096). */
export const COARSE_POWERS: i32 = 0;
export const FINE_POWERS: i32 = COARSE_POWERS + POWER_STEPS * ENTRY;
/** About 1 / (1 + index / 128), in 8 bits. */
const RECIPROCALS: i32 = FINE_POWERS + POWER_STEPS * ENTRY;
/** -log and -log2 of each reciprocal. The last one's -log is left to the exponent. */
export const NATURAL_LOGS: i32 = RECIPROCALS + LOG_STEPS * ENTRY;
export const BINARY_LOGS: i32 = NATURAL_LOGS + LOG_STEPS * ENTRY;

/** @inline */
export function highPart(table: i32, index: i32): f64 {
  return load<f64>(table + index * ENTRY, TABLES);
}

/** @inline */
export function lowPart(table: i32, index: i32): f64 {
  return load<f64>(table + index * ENTRY + 8, TABLES);
}

/** For an exponent from -1022 to 1023. */
/** @inline */
export function powerOfTwo(exponent: i32): f64 {
  return reinterpret<f64>((<i64>(exponent + EXPONENT_BIAS)) << 52);
}

// A positive number is exactly 2^exponent * (1 + rest) / reciprocal[index]. All three are read from its `normalBits`.

/** Its bits, with an exponent that goes on below zero for a subnormal number. */
/** @inline */
export function normalBits(value: f64): i64 {
  return value < powerOfTwo(-1022)
    ? reinterpret<i64>(value * powerOfTwo(64)) - ((<i64>64) << 52)
    : reinterpret<i64>(value);
}

/** @inline */
export function exponentOf(bits: i64): i32 {
  return <i32>(bits >> 52) - EXPONENT_BIAS;
}

/** @inline */
export function indexOf(bits: i64): i32 {
  return <i32>(bits >> 45) & (LOG_STEPS - 1);
}

/** @inline */
export function restOf(bits: i64): f64 {
  const mantissa = reinterpret<f64>((bits & 0xfffffffffffff) | ((<i64>EXPONENT_BIAS) << 52));
  const start = 1 + <f64>indexOf(bits) / LOG_STEPS;
  const reciprocal = highPart(RECIPROCALS, indexOf(bits));
  return reciprocal * (mantissa - start) + (reciprocal * start - 1);
}
