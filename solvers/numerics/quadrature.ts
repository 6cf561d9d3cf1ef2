/**
 * Gauss rules on [0, 1], for the weights 1 and −ln t (Gautschi 2004, §2.2 and §3.1).
 *
 * The orthogonal polynomials obey p₍ₖ₊₁₎ = (t − αₖ)pₖ − βₖp₍ₖ₋₁₎. The nodes are the roots of pₙ, and the
 * weights 1/Σ pₖ²/‖pₖ‖². Both weight functions integrate to 1.
 */

export interface Rule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

/** Enough to narrow [0, 1] to the last bit of the smallest node. */
const HALVINGS = 70;

function ruleOf(alpha: readonly number[], beta: readonly number[]): Rule {
  // Sturm: each positive ratio p₍ₖ₊₁₎/pₖ stands for one root below t.
  const rootsBelow = (t: number): number => {
    let [count, ratio] = [0, Number.POSITIVE_INFINITY];
    for (let k = 0; k < alpha.length; k++) {
      ratio = t - alpha[k] - beta[k] / ratio;
      if (ratio >= 0) count++;
    }
    return count;
  };
  const nodes = Float64Array.from(alpha, (_, index) => {
    let t = 0;
    for (let k = 1; k <= HALVINGS; k++) if (rootsBelow(t + 2 ** -k) <= index) t += 2 ** -k;
    return t;
  });
  const weights = nodes.map((t) => {
    let [previous, p, squareNorm, sum] = [0, 1, 1, 0];
    for (let k = 0; k < alpha.length; k++) {
      squareNorm *= beta[k];
      sum += (p * p) / squareNorm;
      [previous, p] = [p, (t - alpha[k]) * p - beta[k] * previous];
    }
    return 1 / sum;
  });
  return { nodes, weights };
}

function remembered(build: (points: number) => Rule): (points: number) => Rule {
  const rules: Rule[] = [];
  return (points) => (rules[points] ??= build(points));
}

/** ∫₀¹ f dt ≈ Σ wₖ f(tₖ), exact to degree 2·points − 1. */
export const gaussRule: (points: number) => Rule = remembered((points) => {
  const beta = Array.from({ length: points }, (_, k) => (k === 0 ? 1 : (k * k) / (16 * k * k - 4)));
  return ruleOf(Array.from(beta).fill(0.5), beta);
});

/**
 * −∫₀¹ f ln t dt ≈ Σ wₖ f(tₖ), exact to degree 2·points − 1. That integral equals ∬ f(uv) du dv, so a
 * product of Gauss rules gives the inner products of Stieltjes' procedure exactly.
 */
export const logGaussRule: (points: number) => Rule = remembered((points) => {
  const { nodes, weights } = gaussRule(points);
  const products = (list: Float64Array): number[] => [...list].flatMap((u) => [...list].map((v) => u * v));
  const [t, w] = [products(nodes), products(weights)];
  const alpha: number[] = [];
  const beta: number[] = [];
  let [previous, p, previousNorm] = [t.map(() => 0), t.map(() => 1), 1];
  for (let k = 0; k < points; k++) {
    const squareNorm = p.reduce((sum, value, i) => sum + w[i] * value * value, 0);
    alpha.push(p.reduce((sum, value, i) => sum + w[i] * t[i] * value * value, 0) / squareNorm);
    beta.push(squareNorm / previousNorm);
    const next = p.map((value, i) => (t[i] - alpha[k]) * value - beta[k] * previous[i]);
    [previous, p, previousNorm] = [p, next, squareNorm];
  }
  return ruleOf(alpha, beta);
});
