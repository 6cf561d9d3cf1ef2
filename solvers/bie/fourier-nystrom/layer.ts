/**
 * A layer potential, mode by mode:  uₙ(x) = ∫ kₙ(x, x′) σₙ(x′) r′ dl′ ≈ Σⱼ (row n)ⱼ σₙⱼ  (Young, §5.3.4).
 *
 * Distant panels take their own Gauss rule (5.31). A node's panel and its two neighbours take a logarithmic rule,
 * with σ interpolated to its points (5.34). Any other panel that is close to x is halved until its pieces are not.
 */
import { gaussRule } from "../../numerics/quadrature.ts";
import { dot } from "../../numerics/vectors.ts";
import { type Modes, modeOf, waveOf } from "./azimuth.ts";
import type { ModalKernel } from "./laplace-kernel.ts";
import { basisAt, type LogRule, NODES, type Quadrature, ruleBesidePanel, ruleOnPanel } from "./log-rules.ts";
import type { CurvePoint, Panels } from "./panels.ts";

/** From this many lengths off a piece's middle, ten Gauss points are good to 2e-14. */
const DISTANT = 1.25;
/** Halving ends here, as a share of the panel, for a point that lies on the surface to round-off. */
const SHORTEST_PIECE = 2 ** -44;
/** Stands for r = 0, at which χ is infinite, as a share of the body's size. */
const ON_AXIS = 1e-20;

export class Layer {
  /** One row per mode, for the last target; then those of the imaginary part. */
  readonly rows: readonly Float64Array[];
  /** Kernel modes evaluated so far. */
  work = 0;
  private readonly entries: Float64Array;
  private readonly modes: Float64Array;
  private readonly basis = new Float64Array(NODES);

  constructor(
    readonly panels: Panels,
    readonly kernel: ModalKernel,
    private readonly quadrature: Quadrature,
  ) {
    const size = panels.nodes.length;
    this.modes = new Float64Array(kernel.parts * (kernel.highest + 1));
    this.entries = new Float64Array(this.modes.length * size);
    this.rows = Array.from(this.modes, (_, k) => this.entries.subarray(k * size, (k + 1) * size));
  }

  /** Fills `rows` with the principal value at a node. */
  aimAtNode(node: number): void {
    const { panels, quadrature } = this;
    const { count, isRing, edges } = panels;
    const target = panels.nodes[node];
    const own = Math.floor(node / NODES);
    this.entries.fill(0);
    for (let panel = 0; panel < count; panel++) {
      const turns = isRing ? Math.round((panel - own) / count) : 0;
      const t = (target.s + 2 * Math.PI * turns - edges[panel]) / panels.width(panel);
      if (panel === own) {
        const endsOnAxis = !isRing && (own === 0 || own === count - 1);
        this.addSingular(target, panel, t, ruleOnPanel(node % NODES, quadrature, endsOnAxis));
      } else if (Math.abs(panel - own - turns * count) === 1) {
        this.addSingular(target, panel, t, ruleBesidePanel(t, quadrature));
      } else {
        this.addPanel(target, panel);
      }
    }
  }

  /** The principal value at every node. */
  onSurface(density: Modes): Modes {
    const size = this.panels.nodes.length;
    const result = density.map(({ length }) => new Float64Array(length));
    for (let node = 0; node < size; node++) {
      this.aimAtNode(node);
      density.forEach((coefficients, term) =>
        this.product(term, coefficients).forEach((value, part) => (result[term][part * size + node] = value)),
      );
    }
    return result;
  }

  /** The potential's parts at a point off the surface, however near. */
  offSurface(density: Modes, r: number, angle: number, z: number): number[] {
    const { panels } = this;
    const target = { r: Math.max(r, ON_AXIS * panels.reach), z, normalR: 0, normalZ: 0, s: 0, speed: 0 };
    this.entries.fill(0);
    for (let panel = 0; panel < panels.count; panel++) this.addPanel(target, panel);
    const sums = Array.from({ length: this.kernel.parts }, () => 0);
    density.forEach((coefficients, term) =>
      this.product(term, coefficients).forEach((value, part) => (sums[part] += waveOf(term, angle) * value)),
    );
    return sums;
  }

  private product(term: number, coefficients: Float64Array): number[] {
    const re = this.rows[modeOf(term)];
    if (this.kernel.parts === 1) return [dot(re, coefficients)];
    const im = this.rows[this.kernel.highest + 1 + modeOf(term)];
    const imaginary = coefficients.subarray(re.length);
    return [dot(re, coefficients) - dot(im, imaginary), dot(im, coefficients) + dot(re, imaginary)];
  }

  private evaluate(target: CurvePoint, source: CurvePoint, dr: number, dz: number): void {
    this.kernel.evaluate(target, source, dr, dz, this.modes);
    this.work += this.modes.length;
  }

  /** Shares the modes just evaluated, for a source at x on the panel, among the panel's nodes. */
  private spread(panel: number, x: number, weight: number): void {
    const { entries, modes, basis } = this;
    const size = this.panels.nodes.length;
    basisAt(x, basis);
    for (let k = 0, at = panel * NODES; k < modes.length; k++, at += size) {
      const value = weight * modes[k];
      if (value !== 0) for (let j = 0; j < NODES; j++) entries[at + j] += value * basis[j];
    }
  }

  /** The target is at t, where the panel runs from 0 to 1. */
  private addSingular(target: CurvePoint, panel: number, t: number, rule: LogRule): void {
    const { panels } = this;
    const width = panels.width(panel);
    for (const { offset, weight } of rule) {
      const step = offset * width;
      const source = panels.at(target.s + step);
      this.evaluate(target, source, -panels.r.rise(target.s, step), -panels.z.rise(target.s, step));
      this.spread(panel, t + offset, weight * width * source.speed * source.r);
    }
  }

  private addPanel(target: CurvePoint, panel: number): void {
    const { panels, entries, modes } = this;
    if (!isDistant(target, panels.middles[panel], panels.width(panel)))
      return this.addPiece(target, panel, 0, 1);
    const size = panels.nodes.length;
    for (let j = panel * NODES; j < (panel + 1) * NODES; j++) {
      const source = panels.nodes[j];
      const weight = panels.weights[j];
      this.evaluate(target, source, target.r - source.r, target.z - source.z);
      for (let k = 0; k < modes.length; k++) entries[k * size + j] = weight * modes[k];
    }
  }

  private addPiece(target: CurvePoint, panel: number, from: number, share: number): void {
    const { panels } = this;
    const [start, width] = [panels.edges[panel], panels.width(panel)];
    const middle = panels.at(start + (from + share / 2) * width);
    if (share > SHORTEST_PIECE && !isDistant(target, middle, share * width)) {
      this.addPiece(target, panel, from, share / 2);
      this.addPiece(target, panel, from + share / 2, share / 2);
      return;
    }
    const { nodes, weights } = gaussRule(NODES);
    for (let j = 0; j < NODES; j++) {
      const x = from + share * nodes[j];
      const source = panels.at(start + x * width);
      this.evaluate(target, source, target.r - source.r, target.z - source.z);
      this.spread(panel, x, weights[j] * share * width * source.speed * source.r);
    }
  }
}

function isDistant(target: CurvePoint, middle: CurvePoint, width: number): boolean {
  return (target.r - middle.r) ** 2 + (target.z - middle.z) ** 2 > (DISTANT * width * middle.speed) ** 2;
}
