// The error and gamma functions, which JavaScript lacks. They are right to about 14 digits.

const rootOfPi = Math.sqrt(Math.PI);
/** Below this the power series of `erf` is used, and from here on the continued fraction of `erfc`. */
const seriesLimit = 1.5;

function erfBySeries(x: number): number {
  let [sum, term] = [0, x];
  for (let n = 1; sum + term !== sum; n++) [sum, term] = [sum + term, (term * 2 * x * x) / (2 * n + 1)];
  return (2 / rootOfPi) * Math.exp(-x * x) * sum;
}

function erfcByFraction(x: number): number {
  let denominator = x;
  for (let n = 200; n > 0; n--) denominator = x + n / 2 / denominator;
  return Math.exp(-x * x) / rootOfPi / denominator;
}

export function erf(x: number): number {
  if (x === 0) return x;
  return Math.abs(x) < seriesLimit ? erfBySeries(x) : Math.sign(x) * (1 - erfcByFraction(Math.abs(x)));
}

export function erfc(x: number): number {
  return x >= seriesLimit ? erfcByFraction(x) : 1 - erf(x);
}

/** Stirling's series is accurate from here on. */
const stirlingFrom = 15;
const stirlingTerms = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360];

function stirlingCorrection(x: number): number {
  return stirlingTerms.reduceRight((sum, term) => term + sum / (x * x)) / x;
}

/** Moves a positive number up to where the series holds, with the product of the steps. */
function raised(x: number): [raised: number, product: number] {
  let product = 1;
  for (; x < stirlingFrom; x++) product *= x;
  return [x, product];
}

function sinOfPiTimes(x: number): number {
  const nearest = Math.round(x);
  return Math.sin(Math.PI * (x - nearest)) * (nearest % 2 === 0 ? 1 : -1);
}

export function gamma(x: number): number {
  if (x === 0) return 1 / x;
  if (x < 0) return Number.isInteger(x) || x === -Infinity ? NaN : Math.PI / (sinOfPiTimes(x) * gamma(1 - x));
  if (x > 172) return Infinity;
  if (Number.isInteger(x)) {
    let factorial = 1n;
    for (let factor = 2n; factor < x; factor++) factorial *= factor;
    return Number(factorial);
  }
  const [z, product] = raised(x);
  // In two halves, since the whole power overflows before the result does.
  const half = z ** (z / 2 - 0.25);
  return (Math.sqrt(2 * Math.PI) * Math.exp(stirlingCorrection(z)) * (half / Math.exp(z)) * half) / product;
}

export function logGamma(x: number): number {
  if (Math.abs(x) === Infinity || (x <= 0 && Number.isInteger(x))) return Infinity;
  if (x < 0) return Math.log(Math.PI / Math.abs(sinOfPiTimes(x))) - logGamma(1 - x);
  if (x < stirlingFrom) return Math.log(gamma(x));
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + stirlingCorrection(x);
}
