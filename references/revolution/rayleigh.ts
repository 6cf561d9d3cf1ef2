/**
 * Equal circular inclusions in the plane, between a source and a sink (Rayleigh 1892). Outside them φ = Re F,
 *
 *   F = ln(z − z₊) − ln(z − z₋) + Σⱼ Σₖ cⱼₖ (a/(z − zⱼ))ᵏ.
 *
 * If the rest of F is Σ bₖ ((z − zⱼ)/a)ᵏ about an inclusion, its conditions give cⱼₖ = κ conj bₖ, with
 * κ = (1 − contrast)/(1 + contrast). Reflections are repeated until they change nothing.
 */
import { BadReferenceError } from "../../problems/errors.ts";

export type Complex = readonly [number, number];

export interface Inclusions {
  readonly centres: readonly Complex[];
  readonly radius: number;
  readonly contrast: number;
  /** z₊ and z₋. */
  readonly poles: readonly [Complex, Complex];
}

/** Terms fall at least by half, for inclusions whose gaps exceed half their radius. */
const TERMS = 48;
const SETTLED = 1e-15;
const MOST_SWEEPS = 200;

function times(a: Complex, b: Complex): Complex {
  return [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
}

/** factor/(a − b). */
function overDifference(factor: number, a: Complex, b: Complex): Complex {
  const [x, y] = [a[0] - b[0], a[1] - b[1]];
  return [(factor * x) / (x * x + y * y), (-factor * y) / (x * x + y * y)];
}

/** t¹ to t^TERMS. */
function powersOf(t: Complex): Complex[] {
  const powers = [t];
  while (powers.length < TERMS) powers.push(times(powers[powers.length - 1], t));
  return powers;
}

/** conj b₁ and on about one inclusion, times κ. With t = a/(zᵢ − zⱼ), (t/(1 + tw))ᵏ = tᵏ Σₘ C(k + m − 1, m)(−tw)ᵐ. */
function reflection(
  { centres, radius, contrast, poles }: Inclusions,
  c: readonly Complex[][],
  i: number,
): Complex[] {
  const [re, im] = [new Float64Array(TERMS), new Float64Array(TERMS)];
  const add = (m: number, factor: number, term: Complex): void => {
    re[m] += factor * term[0];
    im[m] += factor * term[1];
  };
  poles.forEach((pole, p) =>
    powersOf(overDifference(-radius, centres[i], pole)).forEach((power, m) =>
      add(m, (2 * p - 1) / (m + 1), power),
    ),
  );
  centres.forEach((centre, j) => {
    if (j === i) return;
    const powers = powersOf(overDifference(radius, centres[i], centre));
    const scaled = c[j].map((coefficient, k) => times(coefficient, powers[k]));
    for (let m = 1; m <= TERMS; m++) {
      let [sumRe, sumIm, binomial] = [0, 0, 1];
      for (let k = 1; k <= scaled.length; k++) {
        sumRe += binomial * scaled[k - 1][0];
        sumIm += binomial * scaled[k - 1][1];
        binomial *= (k + m) / k;
      }
      add(m - 1, m % 2 === 0 ? 1 : -1, times([sumRe, sumIm], powers[m - 1]));
    }
  });
  const kappa = (1 - contrast) / (1 + contrast);
  return Array.from(re, (_, m): Complex => [kappa * re[m], -kappa * im[m]]);
}

function coefficientsOf(given: Inclusions): Complex[][] {
  const c = given.centres.map((): Complex[] => []);
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    let change = 0;
    c.forEach((old, i) => {
      c[i] = reflection(given, c, i);
      c[i].forEach(([re, im], k) => {
        change = Math.max(change, Math.hypot(re - (old[k]?.[0] ?? 0), im - (old[k]?.[1] ?? 0)));
      });
    });
    if (change <= SETTLED) return c;
  }
  throw new BadReferenceError("The reflections between the inclusions do not settle.");
}

/** φ and its gradient, outside the inclusions. */
export function rayleighField(given: Inclusions): (z: Complex) => { phi: number; gradient: Complex } {
  const { centres, radius, poles } = given;
  const c = coefficientsOf(given);
  return (z) => {
    const [source, sink] = poles.map((pole) => overDifference(1, z, pole));
    let phi = Math.log(Math.hypot(...sink) / Math.hypot(...source));
    let slope: Complex = [source[0] - sink[0], source[1] - sink[1]];
    centres.forEach((centre, j) => {
      const t = overDifference(radius, z, centre);
      let [weightedRe, weightedIm] = [0, 0];
      powersOf(t).forEach((power, k) => {
        const term = times(c[j][k], power);
        phi += term[0];
        weightedRe += (k + 1) * term[0];
        weightedIm += (k + 1) * term[1];
      });
      const [re, im] = times([weightedRe, weightedIm], t);
      slope = [slope[0] - re / radius, slope[1] - im / radius];
    });
    return { phi, gradient: [slope[0], -slope[1]] };
  };
}
