/**
 * The passes of Stockham's self-sorting FFT (Van Loan 1992, §1.7).
 *
 * A pass of radix p turns `stride` interleaved transforms of length p·m into p·stride of length m:
 *
 *   y[p j + k] = e^(−2πi jk/(pm)) Σₗ x[j + l m] e^(−2πi lk/p),   j < m,  k < p,
 *
 * where each entry stands for `stride` neighbouring numbers. The inner loops run over those.
 */

/** Reads x and writes y, each as real and imaginary parts. */
export type Pass = (xr: Float64Array, xi: Float64Array, yr: Float64Array, yi: Float64Array) => void;

/** e^(−2πi k/length) for k < length. */
function rootsOfUnity(length: number): { wr: Float64Array; wi: Float64Array } {
  return {
    wr: Float64Array.from({ length }, (_, k) => Math.cos((2 * Math.PI * k) / length)),
    wi: Float64Array.from({ length }, (_, k) => -Math.sin((2 * Math.PI * k) / length)),
  };
}

function radix2(m: number, stride: number): Pass {
  const { wr, wi } = rootsOfUnity(2 * m);
  const gap = m * stride;
  return (xr, xi, yr, yi) => {
    for (let j = 0; j < m; j++) {
      const c = wr[j];
      const s = wi[j];
      for (let from = j * stride, to = 2 * from, end = from + stride; from < end; from++, to++) {
        const ar = xr[from];
        const ai = xi[from];
        const br = xr[from + gap];
        const bi = xi[from + gap];
        yr[to] = ar + br;
        yi[to] = ai + bi;
        yr[to + stride] = (ar - br) * c - (ai - bi) * s;
        yi[to + stride] = (ar - br) * s + (ai - bi) * c;
      }
    }
  };
}

function radix3(m: number, stride: number): Pass {
  const { wr, wi } = rootsOfUnity(3 * m);
  const gap = m * stride;
  return (xr, xi, yr, yi) => {
    const sin60 = Math.sqrt(0.75);
    for (let j = 0; j < m; j++) {
      const c1 = wr[j];
      const s1 = wi[j];
      const c2 = wr[2 * j];
      const s2 = wi[2 * j];
      for (let from = j * stride, to = 3 * from, end = from + stride; from < end; from++, to++) {
        const ar = xr[from];
        const ai = xi[from];
        const br = xr[from + gap];
        const bi = xi[from + gap];
        const cr = xr[from + 2 * gap];
        const ci = xi[from + 2 * gap];
        const evenR = ar - 0.5 * (br + cr);
        const evenI = ai - 0.5 * (bi + ci);
        const oddR = sin60 * (bi - ci);
        const oddI = sin60 * (cr - br);
        yr[to] = ar + (br + cr);
        yi[to] = ai + (bi + ci);
        yr[to + stride] = (evenR + oddR) * c1 - (evenI + oddI) * s1;
        yi[to + stride] = (evenR + oddR) * s1 + (evenI + oddI) * c1;
        yr[to + 2 * stride] = (evenR - oddR) * c2 - (evenI - oddI) * s2;
        yi[to + 2 * stride] = (evenR - oddR) * s2 + (evenI - oddI) * c2;
      }
    }
  };
}

function radix4(m: number, stride: number): Pass {
  const { wr, wi } = rootsOfUnity(4 * m);
  const gap = m * stride;
  return (xr, xi, yr, yi) => {
    for (let j = 0; j < m; j++) {
      const c1 = wr[j];
      const s1 = wi[j];
      const c2 = wr[2 * j];
      const s2 = wi[2 * j];
      const c3 = wr[3 * j];
      const s3 = wi[3 * j];
      for (let from = j * stride, to = 4 * from, end = from + stride; from < end; from++, to++) {
        const ar = xr[from];
        const ai = xi[from];
        const br = xr[from + gap];
        const bi = xi[from + gap];
        const cr = xr[from + 2 * gap];
        const ci = xi[from + 2 * gap];
        const dr = xr[from + 3 * gap];
        const di = xi[from + 3 * gap];
        const r1 = ar - cr + (bi - di);
        const i1 = ai - ci - (br - dr);
        const r2 = ar + cr - (br + dr);
        const i2 = ai + ci - (bi + di);
        const r3 = ar - cr - (bi - di);
        const i3 = ai - ci + (br - dr);
        yr[to] = ar + cr + (br + dr);
        yi[to] = ai + ci + (bi + di);
        yr[to + stride] = r1 * c1 - i1 * s1;
        yi[to + stride] = r1 * s1 + i1 * c1;
        yr[to + 2 * stride] = r2 * c2 - i2 * s2;
        yi[to + 2 * stride] = r2 * s2 + i2 * c2;
        yr[to + 3 * stride] = r3 * c3 - i3 * s3;
        yi[to + 3 * stride] = r3 * s3 + i3 * c3;
      }
    }
  };
}

/** The defining sum, with the twiddle folded into each term. */
function anyRadix(p: number, m: number, stride: number): Pass {
  const { wr, wi } = rootsOfUnity(p * m);
  return (xr, xi, yr, yi) => {
    yr.fill(0);
    yi.fill(0);
    for (let source = 0; source < p * m; source++) {
      for (let k = 0; k < p; k++) {
        const c = wr[(source * k) % (p * m)];
        const s = wi[(source * k) % (p * m)];
        let to = (p * (source % m) + k) * stride;
        for (let from = source * stride, end = from + stride; from < end; from++, to++) {
          yr[to] += xr[from] * c - xi[from] * s;
          yi[to] += xr[from] * s + xi[from] * c;
        }
      }
    }
  };
}

export function passOf(radix: number, m: number, stride: number): Pass {
  if (radix === 4) return radix4(m, stride);
  if (radix === 3) return radix3(m, stride);
  return radix === 2 ? radix2(m, stride) : anyRadix(radix, m, stride);
}
