// Sums and products of doubles that keep what rounding loses.

/** What `left + right` lost in rounding to `sum`. */
/** @inline */
export function sumError(left: f64, right: f64, sum: f64): f64 {
  const fromRight = sum - left;
  return left - (sum - fromRight) + (right - fromRight);
}

/** 2^27 + 1. */
const SPLITTER: f64 = 134_217_729;

/** @inline */
function upperHalf(value: f64): f64 {
  const scaled = value * SPLITTER;
  return scaled - (scaled - value);
}

/** What `left * right` lost in rounding to `product`, after Dekker. */
/** @inline */
export function productError(left: f64, right: f64, product: f64): f64 {
  const a = upperHalf(left);
  const b = upperHalf(right);
  return a * b - product + a * (right - b) + (left - a) * b + (left - a) * (right - b);
}

/** `a * b + c` without rounding the product, as the processor's fused instruction gives it. */
/** @inline */
export function fma(a: f64, b: f64, c: f64): f64 {
  const product = a * b;
  const sum = product + c;
  const error = sumError(product, c, sum) + productError(a, b, product);
  // The errors are NaN once a part overflows.
  return sum + (abs(error) > 0 ? error : 0);
}
