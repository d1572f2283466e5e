// x^y as 2^(y * log2(x)). ClickHouse's pow is LLVM libc's, which is not always the nearest double, so this takes that
// library's polynomials and rounds where it does.
import {
  BINARY_LOGS,
  COARSE_POWERS,
  exponentOf,
  highPart,
  indexOf,
  lowPart,
  normalBits,
  POWER_STEPS,
  powerOfTwo,
  restOf,
} from './log-tables';
import { fma, productError, sumError } from './rounding-errors';

/** Results beyond 2^512 either way are made in two steps, so that no part overflows before the whole. */
const FAR: i32 = 512;
const MAX_NEAR: i32 = 513;
const MIN_NEAR: i32 = -564;
/** With a larger exponent, every base but 1 overflows or vanishes. */
const HUGE: f64 = 6.711563375777761e18;

/** (2^(x / 64) - 1) / x. */
/** @inline */
function expSeries(x: f64): f64 {
  const square = x * x;
  const later = fma(square, 1.241771242191526e-12, fma(x, 5.732859533818817e-10, 2.1173137155942948e-7));
  return fma(square, later, fma(x, 5.864904955050041e-5, 0.010830424696249145));
}

/** The terms of log2(1 + x) from the square on, over that square. */
/** @inline */
function logSeries(x: f64): f64 {
  const square = x * x;
  const later = fma(
    square,
    fma(x, 0.20130817536293322, -0.24040302957987383),
    fma(x, 0.2885388964872653, -0.3606737610616915),
  );
  return fma(square, later, fma(x, 0.48089834696702144, -0.7213475204444791));
}

/** 2^((high + low) / 64). */
/** @inline */
function exp2Of(high: f64, low: f64): f64 {
  const far = abs(high) < <f64>(FAR * POWER_STEPS) ? 0 : high > 0 ? FAR : -FAR;
  const near = max<f64>(MIN_NEAR * POWER_STEPS, min<f64>(MAX_NEAR * POWER_STEPS, high - <f64>(far * POWER_STEPS)));
  const steps = Math.round(near);
  const x = near - steps + low;
  const scale = powerOfTwo(<i32>steps >> 6);
  const index = <i32>steps & (POWER_STEPS - 1);
  const power = highPart(COARSE_POWERS, index) * scale;
  return (fma(power * x, expSeries(x), lowPart(COARSE_POWERS, index) * scale) + power) * powerOfTwo(far);
}

function positivePower(base: f64, y: f64): f64 {
  const bits = normalBits(base);
  const x = restOf(bits);
  const whole = <f64>exponentOf(bits) + highPart(BINARY_LOGS, indexOf(bits));
  const linear = x * Math.LOG2E;
  const large = whole + linear;
  const small = fma(x * x, logSeries(x), productError(x, Math.LOG2E, linear) + lowPart(BINARY_LOGS, indexOf(bits)));
  const log = large + small;
  const logError = sumError(large, small, log) + sumError(whole, linear, large);
  const steps = (abs(y) > HUGE ? copysign(powerOfTwo(100), y) : y) * POWER_STEPS;
  const product = steps * log;
  return exp2Of(product, fma(steps, logError, productError(steps, log, product)));
}

export function power(x: f64, y: f64): f64 {
  const size = abs(y);
  if (x === 1 || (x === -1 && size >= powerOfTwo(53))) return 1;
  if (x === 0 || y === 0 || !(abs(x) < Infinity && size < Infinity)) return NaN;
  if (size === 0.5 || size === 1 || size === 2) {
    const plain = size === 1 ? x : size === 2 ? x * x : sqrt(x);
    return y > 0 ? plain : 1 / plain;
  }
  if (x > 0) return positivePower(x, y);
  if (trunc(y) !== y) return NaN;
  return trunc(y / 2) === y / 2 ? positivePower(-x, y) : -positivePower(-x, y);
}
