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

/** Two-sided points of Student's t for 1 to 10 degrees of freedom, and the normal point they tend to. */
const STUDENT = {
  95: { normal: 1.96, table: [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228] },
  99: { normal: 2.576, table: [63.657, 9.925, 5.841, 4.604, 4.032, 3.707, 3.499, 3.355, 3.25, 3.169] },
};

export function studentPoint(percent: 95 | 99, freedom: number): number {
  const { normal: z, table } = STUDENT[percent];
  // Beyond the table, two terms of the Cornish-Fisher series are good to 0.2%.
  return (
    table[freedom - 1] ??
    z + (z ** 3 + z) / (4 * freedom) + (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * freedom ** 2)
  );
}
