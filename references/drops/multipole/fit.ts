/** Least squares by Householder reflections. References keep their own, apart from the solvers'. */

/** Adds scale·(v·a) v, from row `first` down, to each of four columns a: together, they read v once. */
function reflect(v: Float64Array, first: number, scale: number, columns: Float64Array[], j: number): void {
  const [a, b, c, d] = columns.slice(j, j + 4);
  let va = 0;
  let vb = 0;
  let vc = 0;
  let vd = 0;
  for (let i = first; i < v.length; i++) {
    const entry = v[i];
    va += entry * a[i];
    vb += entry * b[i];
    vc += entry * c[i];
    vd += entry * d[i];
  }
  for (let i = first; i < v.length; i++) {
    const entry = scale * v[i];
    a[i] += va * entry;
    b[i] += vb * entry;
    c[i] += vc * entry;
    d[i] += vd * entry;
  }
}

/** The x that minimises |Σ xⱼ columnⱼ − target|. Both arguments are overwritten. */
export function fitColumns(columns: readonly Float64Array[], target: Float64Array): Float64Array {
  const rows = target.length;
  const diagonal = new Float64Array(columns.length);
  const zeros = new Float64Array(rows);
  const augmented = [...columns, target, zeros, zeros, zeros];
  columns.forEach((v, k) => {
    let norm = 0;
    for (let i = k; i < rows; i++) norm += v[i] * v[i];
    diagonal[k] = (v[k] > 0 ? -1 : 1) * Math.sqrt(norm);
    v[k] -= diagonal[k];
    for (let j = k + 1; j <= columns.length; j += 4) reflect(v, k, 1 / (diagonal[k] * v[k]), augmented, j);
  });
  const x = target.slice(0, columns.length);
  for (let k = columns.length - 1; k >= 0; k--) {
    x[k] /= diagonal[k];
    for (let i = 0; i < k; i++) x[i] -= x[k] * columns[k][i];
  }
  return x;
}
