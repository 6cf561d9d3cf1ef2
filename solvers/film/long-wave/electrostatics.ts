/**
 * The long-wave potentials and their stresses (Wray, Matar and Papageorgiou 2017, Eqs. 23 and 29 to 34).
 *
 * At a distance g = y or y − d from its electrode, each layer has φ = φ_wall + c g − c_xx g³/6. On y = h,
 *
 *   φ_F = φ_A,   σ(c_F − (g²c_F,x)_x/2) = c_A − (g²c_A,x)_x/2.
 *
 * The first order drops the derivatives, which leaves c_F = 1/(h + σ(d − h)) and c_A = σ c_F.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { Film } from "../../../problems/kinds/falling-film.ts";
import { BandedMatrix } from "../../numerics/banded.ts";
import { gmres } from "../../numerics/gmres.ts";
import { norm } from "../../numerics/vectors.ts";
import { type Line, workspace } from "../line.ts";

/** Relative; near round-off, since stability analysis divides the result by a small amplitude. */
const TOLERANCE = 1e-14;
/** Three-point differences are within a factor π²/4 of any others, so some twenty iterations suffice. */
const MAX_ITERATIONS = 100;
/** Two unknowns a point, with neighbours up to two places apart in the folded order. */
const BAND = 5;

export class LongWaveField {
  /** c_F, then c_A. */
  readonly slopes: Float64Array;
  /** E^N and E^T, after `findStresses`. */
  readonly normal: Float64Array;
  readonly tangential: Float64Array;
  private readonly sides: readonly Float64Array[];
  private readonly work: Float64Array[];
  /** Those of c, c_x and c_xx, for each equation and then each layer. */
  private readonly coefficients: Float64Array[];
  /** The points in the order 0, n − 1, 1, n − 2…, in which a cyclic system is banded. */
  private readonly places: Int32Array;
  private readonly matrix: BandedMatrix;
  private readonly folded: Float64Array;

  constructor(
    private readonly film: Film,
    private readonly line: Line,
    readonly order: 1 | 2,
  ) {
    const { n } = line;
    [this.slopes, this.folded] = workspace(2 * n, 2);
    this.sides = [this.slopes.subarray(0, n), this.slopes.subarray(n)];
    [this.normal, this.tangential, ...this.work] = workspace(n, 7);
    this.coefficients = workspace(n, 12);
    this.places = Int32Array.from(line.x, (_, i) => (2 * i < n ? 2 * i : 2 * (n - i) - 1));
    this.matrix = new BandedMatrix(2 * n, BAND, BAND);
  }

  /** Finds the slopes under h. `sources` has those of the two second-order equations, one after the other. */
  solve(h: Float64Array, sources?: Float64Array): void {
    const { slopes, line } = this;
    const { sigma, d } = this.film;
    const { n } = line;
    if (this.order === 1) {
      for (let i = 0; i < n; i++) {
        slopes[i] = 1 / (h[i] + sigma * (d - h[i]));
        slopes[n + i] = sigma * slopes[i];
      }
      return;
    }
    this.findCoefficients(h);
    this.factor();
    for (let i = 0; i < 2 * n; i++) slopes[i] = (i < n ? 1 : 0) + (sources?.[i] ?? 0);
    this.invert(slopes);
    if (line.reach === 1) return;

    const target = slopes.slice();
    const preconditioned = (c: Float64Array, out: Float64Array): void => this.invert(this.apply(c, out));
    const limits = { tolerance: TOLERANCE * norm(target), maxIterations: MAX_ITERATIONS };
    if (!gmres(preconditioned, target, slopes, limits).converged) {
      throw new SolveStopped("not-converged", "The second-order potentials did not converge.");
    }
  }

  /** What the present slopes leave of the two second-order equations. */
  mismatch(h: Float64Array, out: Float64Array): void {
    this.findCoefficients(h);
    this.apply(this.slopes, out);
    for (let i = 0; i < h.length; i++) out[i] -= 1;
  }

  findStresses(h: Float64Array, hx: Float64Array): void {
    if (this.order === 1) this.firstOrderStresses(h);
    else this.secondOrderStresses(h, hx);
  }

  /** φ in the film (0) or the gas (1), row by row, at these fractions of the way from its electrode to h. */
  potential(layer: number, h: Float64Array, fractions: Float64Array): Float64Array {
    const [c, { n }] = [this.sides[layer], this.line];
    const cxx = this.order === 1 ? new Float64Array(n) : this.line.second(c, this.work[0]);
    return Float64Array.from({ length: n * fractions.length }, (_, at) => {
      const i = at % n;
      const g = (h[i] - layer * this.film.d) * fractions[Math.floor(at / n)];
      return layer + c[i] * g - (cxx[i] * g ** 3) / 6;
    });
  }

  /** E^N = (ε_A c_A² − ε_F c_F²)/2 and E^T = (ε_F c_F − ε_A c_A)(c_F h)_x. */
  private firstOrderStresses(h: Float64Array): void {
    const { normal, tangential } = this;
    const { epsF, epsA } = this.film;
    const [cF, cA] = this.sides;
    const surface = this.work[0];
    for (let i = 0; i < h.length; i++) surface[i] = cF[i] * h[i];
    this.line.first(surface, tangential);
    for (let i = 0; i < h.length; i++) {
      normal[i] = (epsA * cA[i] * cA[i] - epsF * cF[i] * cF[i]) / 2;
      tangential[i] *= epsF * cF[i] - epsA * cA[i];
    }
  }

  /** E^N = [ε((1 − h_x²)(φ_y² − φ_x²)/2 − 2h_xφ_xφ_y)] and E^T = −[ε(φ_y − h_xφ_x)] dφ_F/dx along y = h. */
  private secondOrderStresses(h: Float64Array, hx: Float64Array): void {
    const { normal, tangential, line, film } = this;
    const [cx, cxx, cxxx, charge] = this.work;
    normal.fill(0);
    charge.fill(0);
    for (let layer = 0; layer < 2; layer++) {
      const c = this.sides[layer];
      const eps = layer === 0 ? -film.epsF : film.epsA;
      line.first(c, cx);
      line.first(line.second(c, cxx), cxxx);
      for (let i = 0; i < h.length; i++) {
        const g = h[i] - layer * film.d;
        const phiX = cx[i] * g - (cxxx[i] * g * g * g) / 6;
        const phiY = c[i] - (cxx[i] * g * g) / 2;
        normal[i] +=
          eps * (((1 - hx[i] * hx[i]) * (phiY * phiY - phiX * phiX)) / 2 - 2 * hx[i] * phiX * phiY);
        charge[i] -= eps * (phiY - hx[i] * phiX);
        if (layer === 0) tangential[i] = phiX + hx[i] * phiY;
      }
    }
    for (let i = 0; i < h.length; i++) tangential[i] *= charge[i];
  }

  private findCoefficients(h: Float64Array): void {
    const { coefficients: a, film } = this;
    const hx = this.line.first(h, this.work[4]);
    for (let layer = 0; layer < 2; layer++) {
      const sign = layer === 0 ? 1 : -1;
      const conductivity = layer === 0 ? film.sigma : -1;
      const [potential, current] = [3 * layer, 6 + 3 * layer];
      for (let i = 0; i < h.length; i++) {
        const g = h[i] - layer * film.d;
        a[potential][i] = sign * g;
        a[potential + 2][i] = (-sign * g * g * g) / 6;
        a[current][i] = conductivity;
        a[current + 1][i] = -conductivity * g * hx[i];
        a[current + 2][i] = (-conductivity * g * g) / 2;
      }
    }
  }

  /** The left sides of both equations, with the line's own derivatives. */
  private apply(slopes: Float64Array, out: Float64Array): Float64Array {
    const { n, first, second } = this.line;
    out.fill(0);
    for (let layer = 0; layer < 2; layer++) {
      const c = slopes.subarray(layer * n, (layer + 1) * n);
      const [cx, cxx] = [first(c, this.work[0]), second(c, this.work[1])];
      for (let equation = 0; equation < 2; equation++) {
        const [a0, a1, a2] = this.coefficients.slice(6 * equation + 3 * layer);
        for (let i = 0; i < n; i++) out[equation * n + i] += a0[i] * c[i] + a1[i] * cx[i] + a2[i] * cxx[i];
      }
    }
    return out;
  }

  /** The same with three-point differences: a cyclic tridiagonal matrix of 2 × 2 blocks. */
  private factor(): void {
    const { matrix, places, coefficients } = this;
    const { n, length } = this.line;
    const perCell = n / length;
    matrix.clear();
    for (let block = 0; block < 4; block++) {
      const [a0, a1, a2] = [
        coefficients[3 * block],
        coefficients[3 * block + 1],
        coefficients[3 * block + 2],
      ];
      const [equation, layer] = [block >> 1, block & 1];
      for (let i = 0; i < n; i++) {
        const row = 2 * places[i] + equation;
        const odd = (a1[i] * perCell) / 2;
        const even = a2[i] * perCell * perCell;
        matrix.add(row, 2 * places[(i + n - 1) % n] + layer, even - odd);
        matrix.add(row, 2 * places[i] + layer, a0[i] - 2 * even);
        matrix.add(row, 2 * places[(i + 1) % n] + layer, even + odd);
      }
    }
    matrix.factor();
  }

  private invert(b: Float64Array): void {
    const { folded, places } = this;
    const { n } = this.line;
    for (let i = 0; i < n; i++) {
      folded[2 * places[i]] = b[i];
      folded[2 * places[i] + 1] = b[n + i];
    }
    this.matrix.solve(folded);
    for (let i = 0; i < n; i++) {
      b[i] = folded[2 * places[i]];
      b[n + i] = folded[2 * places[i] + 1];
    }
  }
}
