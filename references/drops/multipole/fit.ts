/** Least squares by Householder reflections. References keep their own, apart from the solvers'. */

/** The x that minimises |Σ xⱼ columnⱼ − target|. Both arguments are overwritten. */
export function fitColumns(columns: readonly Float64Array[], target: Float64Array): Float64Array {
  const rows = target.length;
  const diagonal = new Float64Array(columns.length);
  const augmented = [...columns, target];
  columns.forEach((v, k) => {
    let norm = 0;
    for (let i = k; i < rows; i++) norm += v[i] * v[i];
    diagonal[k] = (v[k] > 0 ? -1 : 1) * Math.sqrt(norm);
    v[k] -= diagonal[k];
    for (let j = k + 1; j < augmented.length; j++) {
      const column = augmented[j];
      let dot = 0;
      for (let i = k; i < rows; i++) dot += v[i] * column[i];
      const factor = dot / (diagonal[k] * v[k]);
      for (let i = k; i < rows; i++) column[i] += factor * v[i];
    }
  });
  const x = target.slice(0, columns.length);
  for (let k = columns.length - 1; k >= 0; k--) {
    x[k] /= diagonal[k];
    for (let i = 0; i < k; i++) x[i] -= x[k] * columns[k][i];
  }
  return x;
}
