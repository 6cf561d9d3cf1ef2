/** The functions from which a one-sided fit is made, in cells (a, b) from its target. */

export interface FitBasis {
  /** The number of terms up to each degree, highest first. */
  readonly counts: readonly number[];
  /** Call it before the other two, with the target's first coordinate. */
  readonly aimAt: (x: number) => void;
  /** Writes weight·term k to `out[at + k·stride]`. */
  readonly write: (
    a: number,
    b: number,
    weight: number,
    out: Float64Array,
    at: number,
    stride: number,
  ) => void;
  /** Each term's derivative at the target, along the vector (ea, eb). */
  readonly writeSlopes: (ea: number, eb: number, out: Float64Array) => void;
}

/** 1, a, b, a², …, b³. */
export const CUBICS: FitBasis = {
  counts: [10, 6, 3, 1],
  aimAt: () => undefined,
  write: (a, b, weight, out, first, stride) => {
    // Each degree is the one below times a, and its last term times b.
    out[first] = weight;
    for (let degree = 1, below = first, at = first + stride; degree <= 3; degree++, at += stride) {
      for (let k = 0; k < degree; k++, below += stride, at += stride) out[at] = a * out[below];
      out[at] = b * out[below - stride];
    }
  },
  writeSlopes: (ea, eb, out) => {
    out.fill(0);
    out[1] = ea;
    out[2] = eb;
  },
};
