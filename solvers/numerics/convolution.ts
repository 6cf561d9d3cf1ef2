/**
 * Two convolutions over all of space, (K∗a)_j = Σ_i K(|x_j − x_i|) a_i × a cell's volume and likewise W∗b, on a
 * uniform grid of one or two coordinates.
 *
 * Padding each axis to twice its length with zeros keeps the ends apart (Hockney 1970). Both fields are real, so
 * a + ib takes one complex transform, and both kernels are even, so their transforms are real.
 */
import { createFft, type Fft } from "./fft.ts";

type Radial = (r: number) => number;
type Complex = readonly [re: Float64Array, im: Float64Array];

function complex(length: number): Complex {
  return [new Float64Array(length), new Float64Array(length)];
}

export class ConvolutionPair {
  /** For each kernel, the largest eigenvalue of −Δ(K∗·), with the five-point Δ. It limits an explicit step. */
  readonly stiffness: readonly number[];

  private readonly nx: number;
  private readonly ny: number;
  /** The padded counts. */
  private readonly px: number;
  private readonly py: number;
  private readonly alongX: Fft;
  private readonly alongY: Fft;
  /** nx × py with x fastest; then px × py with y fastest, twice. */
  private readonly rows: Complex;
  private readonly spectrum: Complex;
  private readonly product: Complex;
  /** Half the sum and half the difference of the kernels' transforms. */
  private readonly weights: Complex;

  constructor(cells: readonly number[], spacings: readonly number[], kernels: readonly [Radial, Radial]) {
    const [nx, ny = 1] = cells;
    const [hx, hy = 1] = spacings;
    const [px, py] = [2 * nx, cells.length === 1 ? 1 : 2 * ny];
    [this.nx, this.ny, this.px, this.py] = [nx, ny, px, py];
    this.alongX = createFft(px, py);
    this.alongY = py === 1 ? () => undefined : createFft(py, nx);
    this.rows = complex(nx * py);
    [this.spectrum, this.product] = [complex(px * py), complex(px * py)];

    const acrossAll = createFft(py, px);
    const [first, second] = kernels.map((kernel) => {
      const [re, im] = complex(px * py);
      for (let j = 0; j < py; j++) {
        for (let i = 0; i < px; i++) {
          re[i + px * j] = hx * hy * kernel(Math.hypot(hx * Math.min(i, px - i), hy * Math.min(j, py - j)));
        }
      }
      acrossAll(re, im);
      const transform = re.map((_, k) => re[Math.floor(k / py) + px * (k % py)]);
      this.alongX(transform, im.fill(0));
      return transform;
    });
    const scale = 1 / (2 * px * py);
    this.weights = [
      first.map((K, k) => scale * (K + second[k])),
      first.map((K, k) => scale * (K - second[k])),
    ];
    const symbol = (k: number): number =>
      ((2 / hx) * Math.sin((Math.PI * Math.floor(k / py)) / px)) ** 2 +
      ((2 / hy) * Math.sin((Math.PI * (k % py)) / py)) ** 2;
    this.stiffness = [first, second].map((transform) =>
      transform.reduce((most, K, k) => Math.max(most, K * symbol(k)), 0),
    );
  }

  apply(a: Float64Array, b: Float64Array, Ka: Float64Array, Wb: Float64Array): void {
    const { nx, ny, py, rows, spectrum, product } = this;
    rows[0].fill(0, a.length).set(a);
    rows[1].fill(0, b.length).set(b);
    this.alongY(rows[0], rows[1]);
    for (let part = 0; part < 2; part++) transpose(rows[part], nx, py, spectrum[part].fill(0, nx * py));
    this.alongX(spectrum[0], spectrum[1]);

    this.multiply();

    this.alongX(product[1], product[0]);
    for (let part = 0; part < 2; part++) transpose(product[part], py, nx, rows[part]);
    this.alongY(rows[1], rows[0]);
    Ka.set(rows[0].subarray(0, nx * ny));
    Wb.set(rows[1].subarray(0, nx * ny));
  }

  /** With X the transform of a + ib, that of K∗a + iW∗b is ½(K̂ + Ŵ)X(k) + ½(K̂ − Ŵ) conj X(−k). */
  private multiply(): void {
    const { px, py } = this;
    const [[re, im], [outRe, outIm], [sum, difference]] = [this.spectrum, this.product, this.weights];
    for (let i = 0, k = 0; i < px; i++) {
      const mirrorRow = (i === 0 ? 0 : px - i) * py;
      for (let j = 0; j < py; j++, k++) {
        const mirror = mirrorRow + (j === 0 ? 0 : py - j);
        outRe[k] = sum[k] * re[k] + difference[k] * re[mirror];
        outIm[k] = sum[k] * im[k] - difference[k] * im[mirror];
      }
    }
  }
}

/** `source` has `height` rows of `width` numbers. */
function transpose(source: Float64Array, width: number, height: number, target: Float64Array): void {
  for (let j = 0; j < height; j++) {
    for (let i = 0; i < width; i++) target[j + height * i] = source[i + width * j];
  }
}
