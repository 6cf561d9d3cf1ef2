/**
 * Integrals of a kernel against the shape functions (Zhou and Troian, §2 and §3).
 *
 * An element away from the target takes a Gauss rule, and is halved until each part is. On the target's own
 * element the kernel is a smooth part plus L(t) ln|t − τ|, and the element is cut at τ. With s running from
 * there to the end of a panel, Gauss points sₖ and log-weighted points s̃ₖ,
 *
 *   ∫₀¹ k ds ≈ Σ wₖ (k − L ln s)(sₖ) − Σ w̃ₖ L(s̃ₖ).
 */
import { gaussRule, logGaussRule, type Rule } from "../../numerics/quadrature.ts";
import { type Element, FAR_POINTS, type Mesh, NEAR_POINTS, POINT } from "./mesh.ts";
import { valueAt } from "./quintic.ts";
import { mirrorsOf } from "./symmetry.ts";

/** Where a layer is evaluated, and the direction that counts as normal there. */
export interface Target {
  readonly x: number;
  readonly y: number;
  readonly nx: number;
  readonly ny: number;
}

/** Writes a kernel's components for the source point that starts at `points[at]`. */
export type KernelPart = (target: Target, points: Float64Array, at: number, out: Float64Array) => void;

/** Kernels are per unit arc length, so a ring's include its radius. */
export interface Kernel {
  /** One per component: −1 if it has one tangent in it, which a mirror reverses, and otherwise 1. */
  readonly signs: readonly number[];
  readonly value: KernelPart;
  /** L. */
  readonly logFactor: KernelPart;
  /** The longest panel on which L is accurate, if it is only the leading term. */
  readonly longestPanel?: number;
}

/** Distances to a panel's centre, in panel lengths, beyond which each rule is good to about 1e-10, or 1e-9 on the coarsest meshes. */
const FAR = 4.2;
const NEAR = 0.93;
/** The shortest panel, in t. Only a target that lies on the curve can reach it. */
const SHORTEST_PANEL = 1e-12;
/** A singular panel is at most this share of its target's distance from the axis, to avoid the mirror image. */
const AXIS_CLEARANCE = 0.55;
/** A mesh this nearly symmetric is so to rounding, and its rows are copied from their images. */
const SYMMETRIC = 1e-13;

let logCorrection: Rule | undefined;

/** The two sums over L above, as one rule. */
function logCorrectionRule(): Rule {
  const [plain, weighted] = [gaussRule(NEAR_POINTS), logGaussRule(NEAR_POINTS)];
  return {
    nodes: Float64Array.of(...plain.nodes, ...weighted.nodes),
    weights: Float64Array.of(
      ...plain.weights.map((w, k) => w * Math.log(plain.nodes[k])),
      ...weighted.weights,
    ).map((w) => -w),
  };
}

export class Integrator {
  private readonly values: Float64Array;
  /** The current element's integrals: three per component. */
  private readonly sums: Float64Array;
  private readonly panel = new Float64Array(2 * NEAR_POINTS * POINT);

  constructor(
    private readonly mesh: Mesh,
    private readonly kernel: Kernel,
  ) {
    this.values = new Float64Array(kernel.signs.length);
    this.sums = new Float64Array(3 * kernel.signs.length);
  }

  /** Adds the weight of node j in component c to `rows[start + c·stride + j]`. */
  addRow(target: Target, rows: Float64Array, start: number, stride: number): void {
    const { mesh, kernel, sums } = this;
    for (let e = 0; e < mesh.elements.length; e++) {
      const element = mesh.elements[e];
      const { nodes } = element;
      const dx = mesh.x[nodes[1]] - target.x;
      const dy = mesh.y[nodes[1]] - target.y;
      const remoteness = Math.sqrt(dx * dx + dy * dy) / element.length;
      const [far, near] = [FAR_POINTS * POINT, NEAR_POINTS * POINT];
      if (remoteness > FAR) this.sum(kernel.value, target, mesh.farPoints, e * far, (e + 1) * far);
      else if (remoteness > NEAR) this.sum(kernel.value, target, mesh.nearPoints, e * near, (e + 1) * near);
      else this.closeElement(target, element);
      for (let c = 0, k = 0; c < kernel.signs.length; c++) {
        for (let shape = 0; shape < 3; shape++, k++) {
          rows[start + c * stride + nodes[shape]] += sums[k];
          sums[k] = 0;
        }
      }
    }
  }

  private closeElement(target: Target, element: Element): void {
    const { x, y } = this.mesh;
    const own = element.nodes.findIndex((node) => x[node] === target.x && y[node] === target.y);
    if (own < 0) return this.regularPanel(target, element, 0, 1);
    const tau = own === 1 ? element.middle : own / 2;
    if (own > 0) this.singularPanel(target, element, tau, 0);
    if (own < 2) this.singularPanel(target, element, tau, 1);
  }

  private regularPanel(target: Target, element: Element, from: number, to: number): void {
    const { curve, piece, length } = element;
    const centre = (from + to) / 2;
    const dx = valueAt(curve.xPieces, piece, centre) - target.x;
    const dy = valueAt(curve.yPieces, piece, centre) - target.y;
    const width = Math.abs(to - from);
    // A broken element can be far longer than its chord, and would be halved without end.
    const span = width * Math.min(length, 2 * curve.chords[piece]);
    if (Math.sqrt(dx * dx + dy * dy) < NEAR * span && width > SHORTEST_PANEL) {
      this.regularPanel(target, element, from, centre);
      this.regularPanel(target, element, centre, to);
    } else this.sumRule(this.kernel.value, target, element, gaussRule(NEAR_POINTS), from, to);
  }

  private singularPanel(target: Target, element: Element, tau: number, end: number): void {
    const { value, logFactor, longestPanel = Number.POSITIVE_INFINITY } = this.kernel;
    const isRing = this.mesh.geometry === "axisymmetric";
    const isPole = isRing && target.x === 0;
    const longest = isRing && !isPole ? Math.min(longestPanel, AXIS_CLEARANCE * target.x) : longestPanel;
    const share = longest / (element.length * Math.abs(end - tau));
    const cut = share < 1 ? tau + share * (end - tau) : end;
    this.sumRule(value, target, element, gaussRule(NEAR_POINTS), tau, cut);
    // Seen from the axis, a ring's radius cancels the singularity.
    if (!isPole) this.sumRule(logFactor, target, element, (logCorrection ??= logCorrectionRule()), tau, cut);
    if (share < 1) this.regularPanel(target, element, cut, end);
  }

  private sumRule(
    part: KernelPart,
    target: Target,
    element: Element,
    rule: Rule,
    from: number,
    to: number,
  ): void {
    this.sum(part, target, this.panel, 0, element.place(rule, from, to, this.panel, 0));
  }

  private sum(part: KernelPart, target: Target, points: Float64Array, start: number, end: number): void {
    const { values, sums } = this;
    for (let at = start; at < end; at += POINT) {
      part(target, points, at, values);
      const w0 = points[at + 4];
      const w1 = points[at + 5];
      const w2 = points[at + 6];
      for (let c = 0; c < values.length; c++) {
        const value = values[c];
        sums[3 * c] += w0 * value;
        sums[3 * c + 1] += w1 * value;
        sums[3 * c + 2] += w2 * value;
      }
    }
  }
}

function reflectRow(matrix: Float64Array, row: number, image: Int32Array, sign: number): void {
  const size = image.length;
  for (let j = 0; j < size; j++) matrix[row * size + j] = sign * matrix[image[row] * size + image[j]];
}

/** One matrix per component, by rows, with the nodes as targets. Singular integrals are principal values. */
export function assemble(mesh: Mesh, kernel: Kernel): Float64Array[] {
  const { size, x, y, nx, ny } = mesh;
  const area = size * size;
  const entries = new Float64Array(kernel.signs.length * area);
  const integrator = new Integrator(mesh, kernel);
  const matrices = kernel.signs.map((_, c) => entries.subarray(c * area, (c + 1) * area));
  const mirrors = mirrorsOf(mesh, SYMMETRIC);
  for (let i = 0; i < size; i++) {
    const image = mirrors.find((mirror) => mirror.image[i] < i)?.image;
    if (image === undefined)
      integrator.addRow({ x: x[i], y: y[i], nx: nx[i], ny: ny[i] }, entries, i * size, area);
    else matrices.forEach((matrix, c) => reflectRow(matrix, i, image, kernel.signs[c]));
  }
  return matrices;
}

/** out += factor·matrix·x, for a square matrix. Returns `out`. */
export function addProduct(
  out: Float64Array,
  factor: number,
  matrix: Float64Array,
  x: Float64Array,
): Float64Array {
  const size = x.length;
  for (let i = 0; i < size; i++) {
    let sum = 0;
    for (let j = 0; j < size; j++) sum += matrix[i * size + j] * x[j];
    out[i] += factor * sum;
  }
  return out;
}
