/**
 * Observed orders of convergence.
 *
 * If e = C hᵖ, then ln e is a straight line in ln h with slope p, for any refinement ratio.
 * The sign is kept: an error that grows gives p < 0.
 */

import { mean, studentPoint } from "./statistics.ts";

export interface ErrorAt {
  readonly h: number;
  readonly error: number;
}

export interface OrderFit {
  readonly order: number;
  /** ln C. */
  readonly intercept: number;
  /** 95% confidence interval; it takes three points to have one. */
  readonly interval?: [number, number];
}

export function observedOrder(coarse: ErrorAt, fine: ErrorAt): number {
  return Math.log(coarse.error / fine.error) / Math.log(coarse.h / fine.h);
}

export function pairwiseOrders(levels: readonly ErrorAt[]): number[] {
  return levels.slice(1).map((fine, i) => observedOrder(levels[i], fine));
}

function sum(terms: readonly number[]): number {
  return terms.reduce((total, term) => total + term, 0);
}

/** The least-squares line through (ln h, ln e). */
export function fitOrder(levels: readonly ErrorAt[]): OrderFit {
  const x = levels.map((level) => Math.log(level.h));
  const y = levels.map((level) => Math.log(level.error));
  const meanX = mean(x);
  const meanY = mean(y);
  const spread = sum(x.map((xi) => (xi - meanX) ** 2));
  const order = sum(x.map((xi, i) => (xi - meanX) * (y[i] - meanY))) / spread;
  const intercept = meanY - order * meanX;

  const freedom = levels.length - 2;
  if (freedom < 1) return { order, intercept };
  const residual = sum(x.map((xi, i) => (y[i] - intercept - order * xi) ** 2));
  const halfWidth = studentPoint(95, freedom) * Math.sqrt(residual / freedom / spread);
  return { order, intercept, interval: [order - halfWidth, order + halfWidth] };
}
