/** What the meniscus cases read from any solver's outline. */
import type { Outline } from "../../problems/solution.ts";

type Pair = readonly [number, number];

function pointsOf({ points }: Outline): Pair[] {
  return Array.from({ length: points.length / 2 }, (_, k) => [points[2 * k], points[2 * k + 1]]);
}

/** The least-squares line through the pairs. */
function fitLine(pairs: readonly Pair[]): { slope: number; intercept: number } {
  const mean = (pick: (pair: Pair) => number): number =>
    pairs.reduce((sum, pair) => sum + pick(pair), 0) / pairs.length;
  const [x0, y0] = [mean(([x]) => x), mean(([, y]) => y)];
  const slope = mean(([x, y]) => (x - x0) * (y - y0)) / mean(([x]) => (x - x0) ** 2);
  return { slope, intercept: y0 - slope * x0 };
}

/**
 * The cosine of the apparent contact angle of a drop centred on x = 0: where the circle through the upper half
 * of its outline meets the floor. On that circle x² + z² = 2z₀z + R² − z₀², and cos θ = −z₀/R.
 */
export function apparentCosine(outline: Outline): number {
  const points = pointsOf(outline);
  const top = Math.max(...points.map(([, z]) => z));
  const { slope, intercept } = fitLine(
    points.filter(([, z]) => z > top / 2).map(([x, z]) => [z, x * x + z * z]),
  );
  const centre = slope / 2;
  return -centre / Math.sqrt(intercept + centre * centre);
}

/** The amplitude of cos kx in the height of a film. */
export function cosineAmplitude(outline: Outline, k: number): number {
  return fitLine(pointsOf(outline).map(([x, z]) => [Math.cos(k * x), z])).slope;
}
