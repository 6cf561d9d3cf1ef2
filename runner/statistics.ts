/** Small statistics that timings and histories share. */

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The sample variance. */
export function variance(values: readonly number[]): number {
  const centre = mean(values);
  return values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (values.length - 1);
}

/** Two-sided 95% points of Student's t, for 1 to 10 degrees of freedom. */
const STUDENT_95 = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228];

export function student95(freedom: number): number {
  // Beyond the table, two terms of the Cornish-Fisher series are good to 0.1%.
  return STUDENT_95[freedom - 1] ?? 1.96 + 2.372 / freedom + 2.823 / freedom ** 2;
}
