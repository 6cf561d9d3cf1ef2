/** Everything that a run holds on one grid. */
import type { PlaneGeometry } from "../../problems/geometry.ts";
import type { TwoFluidProblem } from "../../problems/kinds/two-fluid.ts";
import { contourThrough, deformation } from "../numerics/drop-measures.ts";
import type { IsoLine } from "../numerics/iso-lines.ts";
import type { MacGrid } from "../numerics/staggered/mac-grid.ts";
import { Charge } from "./charge.ts";
import { Curvature } from "./interface/curvature.ts";
import { VolumeFraction } from "./interface/fraction.ts";
import { interfaceLines } from "./interface/outline.ts";
import { Transport } from "./interface/transport.ts";
import { isMirror, meshOf } from "./mesh.ts";
import { Momentum } from "./momentum.ts";
import type { Scheme } from "./scheme.ts";
import { Window } from "./window.ts";

/** D of the longest line, if that is closed. */
export function deformationOf(lines: readonly IsoLine[], geometry: PlaneGeometry): number | undefined {
  return lines[0]?.closed ? deformation(contourThrough(lines[0].points), geometry) : undefined;
}

export class State {
  readonly mac: MacGrid;
  readonly fraction: VolumeFraction;
  readonly curvature: Curvature;
  readonly field?: Charge;
  /** None where nothing flows. */
  readonly momentum?: Momentum;
  readonly transport?: Transport;
  /** All cells with their mirror images, that across the axis too. */
  readonly whole: Window;
  private readonly start: { readonly volume: number; readonly net: number; readonly gross: number };

  constructor(
    readonly problem: TwoFluidProblem,
    readonly h: number,
    scheme: Scheme,
  ) {
    const { levelSet, electric, stage, sides } = problem;
    this.mac = meshOf(problem, h);
    this.fraction = new VolumeFraction(this.mac, levelSet);
    this.curvature = new Curvature(this.fraction);
    this.field = electric && new Charge(electric, this.fraction, scheme);
    if (stage.type !== "held" || stage.loaded)
      this.momentum = new Momentum(problem, this.fraction, this.curvature, this.field, scheme);
    if (stage.type !== "held") this.transport = new Transport(this.fraction);
    this.whole = new Window(
      this.mac,
      sides.map(([lower]) => isMirror(lower)),
    );
    this.start = { volume: this.fraction.volume(), net: 0, gross: 0, ...this.field?.totals() };
  }

  /** Moves c and ρₑ with a padded velocity, and lets the charge conduct. */
  advanceScalars(dt: number, velocity: readonly Float64Array[]): void {
    const advect = (): void => this.transport?.advance(dt, velocity, this.field);
    if (this.field === undefined) advect();
    else this.field.advance(dt, advect);
  }

  lines(): IsoLine[] {
    const hasLines = this.problem.levelSet !== undefined && this.mac.axes.length === 2;
    return hasLines ? interfaceLines(this.fraction, this.whole) : [];
  }

  drifts(): Record<string, number> {
    const { start, field } = this;
    const { volume, charge } = this.transport?.supplied ?? { volume: 0, charge: 0 };
    const drifts: Record<string, number> = {};
    if (start.volume > 0) drifts.volumeDrift = Math.abs((this.fraction.volume() - volume) / start.volume - 1);
    if (field !== undefined && start.gross > 0) {
      const { net, gross } = field.totals();
      const scale = Math.max(start.gross, gross);
      drifts.chargeDrift = Math.abs(net - start.net - charge - field.supplied) / scale;
    }
    return drifts;
  }
}
