/**
 * The gradient and Hessian of φ at a grid point, and the way from there to the front.
 *
 * Centred differences over one cell and over two are extrapolated to fourth order. A distance function has kinks
 * midway between fronts: where the wide stencil meets one the narrow one serves alone, and where that does too
 * the gradient is one-sided, towards the nearest front, and the Hessian is dropped.
 */
import type { Lattice } from "./lattice.ts";

/** h|∇∇φ|/|∇φ| above this is a kink, or a radius of curvature under two cells. */
const KINK = 0.5;
/** The same measure of the gap between the two Hessians. A circle reaches it at a radius of 2.5 cells. */
const WIDE_KINK = 0.05;

/** The order of the differences: 1 means one-sided. */
export type JetOrder = 1 | 2 | 4;

export class Jet {
  order: JetOrder = 4;
  /** |∇φ|. */
  slope = 0;
  /** The unit normal: at the point after `load`, and at its foot after `project`. */
  readonly normal = new Float64Array(3);
  /** ∇·n from centred differences, even across a kink; 0 where they give no normal. */
  curvature = 0;

  private value = 0;
  private readonly gradient = new Float64Array(3);
  private readonly hessian = new Float64Array(9);
  private readonly wideGradient = new Float64Array(3);
  private readonly wideHessian = new Float64Array(9);
  private readonly bent = new Float64Array(3);

  constructor(
    private readonly lattice: Lattice,
    private readonly phi: Float64Array,
  ) {}

  load(at: number): void {
    const { lattice, gradient, hessian, wideGradient, wideHessian } = this;
    lattice.locate(at);
    this.value = this.phi[at];
    this.differences(at, 1, gradient, hessian);
    this.differences(at, 2, wideGradient, wideHessian);
    let bend = 0;
    let gap = 0;
    for (let k = 0; k < 9; k++) {
      bend = Math.max(bend, Math.abs(hessian[k]));
      gap = Math.max(gap, Math.abs(hessian[k] - wideHessian[k]));
    }
    const scale = length(gradient) / lattice.h;
    this.order = bend >= KINK * scale ? 1 : gap > WIDE_KINK * scale ? 2 : 4;
    if (this.order === 4) {
      for (let k = 0; k < 3; k++) gradient[k] += (gradient[k] - wideGradient[k]) / 3;
      for (let k = 0; k < 9; k++) hessian[k] += (hessian[k] - wideHessian[k]) / 3;
    }
    this.slope = this.aimAlong(gradient);
    const trace = hessian[0] + hessian[4] + hessian[8];
    this.curvature = this.slope > 0 ? (trace - this.bendAlongNormal()) / this.slope : 0;
    if (this.order === 1) this.leanOnFront(at);
  }

  /**
   * The signed distance d, such that x − d·normal is the nearest point of the front. A step along the point's own
   * normal (Xu, Shi, Hu and Huang 2020, Eq. 28) misses that by O(h²) unless φ is a distance, so a second is taken
   * along the normal at the end of the first.
   */
  project(): number {
    const { gradient, bent } = this;
    const first = this.rootAlongNormal();
    for (let a = 0; a < 3; a++) bent[a] = gradient[a] - first * bent[a];
    this.aimAlong(bent);
    return this.rootAlongNormal();
  }

  /** The small root of φ − d n·∇φ + ½d² n·∇∇φ·n, in the form that does not cancel. */
  private rootAlongNormal(): number {
    const slope = dot(this.normal, this.gradient);
    const discriminant = slope * slope - 2 * this.value * this.bendAlongNormal();
    return slope > 0 ? (2 * this.value) / (slope + Math.sqrt(Math.max(discriminant, 0))) : this.value;
  }

  /** n·∇∇φ·n, with ∇∇φ·n left in `bent`. */
  private bendAlongNormal(): number {
    const { hessian, normal, bent } = this;
    for (let a = 0; a < 3; a++) {
      bent[a] = hessian[3 * a] * normal[0] + hessian[3 * a + 1] * normal[1] + hessian[3 * a + 2] * normal[2];
    }
    return dot(normal, bent);
  }

  /** Returns the vector's length. If it has none, the first axis is as good a normal as any. */
  private aimAlong(vector: Float64Array): number {
    const size = length(vector);
    for (let a = 0; a < 3; a++) this.normal[a] = size > 0 ? vector[a] / size : Number(a === 0);
    return size;
  }

  private differences(at: number, reach: number, gradient: Float64Array, hessian: Float64Array): void {
    const { phi } = this;
    const { steps, rows, spacings, dimension } = this.lattice;
    for (let a = 0; a < dimension; a++) {
      const up = at + steps[rows[a] + reach];
      const down = at + steps[rows[a] - reach];
      const span = reach * spacings[a];
      gradient[a] = (phi[up] - phi[down]) / (2 * span);
      hessian[4 * a] = (phi[up] - 2 * phi[at] + phi[down]) / (span * span);
      for (let b = 0; b < a; b++) {
        const right = steps[rows[b] + reach];
        const left = steps[rows[b] - reach];
        const twist = phi[up + right] - phi[up + left] - phi[down + right] + phi[down + left];
        hessian[3 * a + b] = hessian[3 * b + a] = twist / (4 * span * reach * spacings[b]);
      }
    }
  }

  private leanOnFront(at: number): void {
    const { phi, gradient } = this;
    const { steps, rows, spacings, dimension } = this.lattice;
    const side = phi[at] > 0 ? 1 : -1;
    for (let a = 0; a < dimension; a++) {
      const fallBelow = side * (phi[at] - phi[at + steps[rows[a] - 1]]);
      const fallAbove = side * (phi[at] - phi[at + steps[rows[a] + 1]]);
      const fall = Math.max(fallBelow, fallAbove, 0) / spacings[a];
      gradient[a] = fallBelow >= fallAbove ? side * fall : -side * fall;
    }
    this.hessian.fill(0);
    this.slope = this.aimAlong(gradient);
  }
}

function dot(a: Float64Array, b: Float64Array): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function length(vector: Float64Array): number {
  return Math.sqrt(dot(vector, vector));
}
