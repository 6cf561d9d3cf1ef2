/**
 * Heat in a frozen flow between two plates, at the centres of a staggered grid (Young 2011, §2.3–2.4):
 *
 *   c ∂T/∂t + ∇·(uT) = ΔT/Pe + s,
 *
 * by centred fluxes and explicit Euler steps. While the cell Péclet number is at most 2, every neighbour enters with a
 * positive weight, so a step that leaves a cell a positive weight of its own is stable.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { SlugHeating } from "../../../problems/kinds/slug.ts";
import type { Solution } from "../../../problems/solution.ts";
import type { MacGrid } from "../../numerics/staggered/mac-grid.ts";
import { maxAbs, mean } from "../../numerics/vectors.ts";
import { SAFETY, tooFewSteps } from "./flow.ts";

const LARGEST_CELL_PECLET = 2;
const TRACE_POINTS = 400;

export interface Stream {
  readonly mac: MacGrid;
  /** On the faces, free of divergence. */
  readonly velocity: Float64Array;
  /** In each cell: c, and the velocity along the plates in the laboratory's frame. */
  readonly capacity: Float64Array;
  readonly laboratorySpeed: Float64Array;
}

/** Why the cells are too wide, if they are. `crossing` is the largest product of a speed and the width of its cell. */
export function whyUnresolved(crossing: number, peclet: number, n: number): string | undefined {
  const cellPeclet = crossing * peclet;
  if (cellPeclet <= LARGEST_CELL_PECLET) return undefined;
  return (
    `The cell Péclet number is ${cellPeclet.toPrecision(3)}, and centred differences need ${LARGEST_CELL_PECLET} or less. ` +
    `Raise n above ${Math.ceil((n * cellPeclet) / LARGEST_CELL_PECLET)}, or lower Pe.`
  );
}

class HeatTransport {
  readonly T: Float64Array;
  /** The heat that the plates and the source have given so far, per unit area. */
  supplied = 0;
  /** What crosses a face, per unit volume, is fromLower·T_lower − fromUpper·T_upper. */
  private readonly fromLower: Float64Array;
  private readonly fromUpper: Float64Array;
  /** Along the lower plate and then the upper one: the cell beside it, ∂T/∂n and T. */
  private readonly plateCells: Int32Array;
  private readonly slopes: Float64Array;
  private readonly plateTemperatures: Float64Array;
  private readonly rate: Float64Array;
  private readonly h: number;

  constructor(
    private readonly stream: Stream,
    private readonly heating: SlugHeating,
  ) {
    const { mac, velocity } = stream;
    const { perGap } = mac.links;
    const [nx, ny] = mac.cellBlock.shape;
    const reason = whyUnresolved(maxAbs(velocity.map((u, face) => u / perGap[face])), heating.peclet, ny);
    if (reason !== undefined) throw new SolveStopped("not-converged", reason);
    this.fromLower = velocity.map((u, face) => perGap[face] * (perGap[face] / heating.peclet + u / 2));
    this.fromUpper = velocity.map((u, face) => perGap[face] * (perGap[face] / heating.peclet - u / 2));
    this.plateCells = Int32Array.from({ length: 2 * nx }, (_, k) => (k < nx ? k : k + nx * (ny - 2)));
    this.slopes = new Float64Array(2 * nx);
    this.plateTemperatures = new Float64Array(2 * nx);
    this.T = mac.cellBlock.sample(heating.initial, 0);
    this.rate = new Float64Array(this.T.length);
    this.h = 1 / ny;
  }

  longestStep(): number {
    const { lower, upper } = this.stream.mac.links;
    const loss = new Float64Array(this.T.length);
    for (let face = 0; face < lower.length; face++) {
      loss[lower[face]] += this.fromLower[face];
      loss[upper[face]] += this.fromUpper[face];
    }
    if (this.heating.plates.type === "temperature")
      for (const cell of this.plateCells) loss[cell] += 2 / (this.heating.peclet * this.h ** 2);
    return 1 / maxAbs(loss.map((value, cell) => value / this.stream.capacity[cell]));
  }

  /** The heat held, per unit area. */
  content(): number {
    return mean(this.T.map((value, cell) => this.stream.capacity[cell] * value));
  }

  advance(t: number, dt: number): void {
    const { T, rate, fromLower, fromUpper, plateCells, slopes } = this;
    const { mac, capacity } = this.stream;
    const { source, peclet } = this.heating;
    if (source === undefined) rate.fill(0);
    else this.supplied += dt * mean(mac.cellBlock.sample(source, t, rate));
    this.readPlates(t);
    this.supplied += (2 * dt * mean(slopes)) / peclet;
    for (let k = 0; k < slopes.length; k++) rate[plateCells[k]] += slopes[k] / (peclet * this.h);
    const { lower, upper } = mac.links;
    for (let face = 0; face < lower.length; face++) {
      const flux = fromLower[face] * T[lower[face]] - fromUpper[face] * T[upper[face]];
      rate[lower[face]] -= flux;
      rate[upper[face]] += flux;
    }
    for (let cell = 0; cell < T.length; cell++) T[cell] += (dt * rate[cell]) / capacity[cell];
  }

  /** Eqs. 2.11 and 2.13–2.15. */
  nusselt(t: number): number {
    const { T, slopes, plateTemperatures } = this;
    const { laboratorySpeed } = this.stream;
    const nx = slopes.length / 2;
    const [carried, flow] = [new Float64Array(nx), new Float64Array(nx)];
    for (let cell = 0; cell < T.length; cell++) {
      carried[cell % nx] += laboratorySpeed[cell] * T[cell];
      flow[cell % nx] += laboratorySpeed[cell];
    }
    this.readPlates(t);
    return mean(slopes.map((slope, k) => slope / (plateTemperatures[k] - carried[k % nx] / flow[k % nx])));
  }

  private readPlates(t: number): void {
    const { T, h, plateCells, slopes, plateTemperatures } = this;
    const { type, data } = this.heating.plates;
    const [xs] = this.stream.mac.cellBlock.points;
    for (let k = 0; k < slopes.length; k++) {
      const plate = k < xs.length ? 0 : 1;
      const given = data[plate](xs[k % xs.length], plate, 0, t);
      slopes[k] = type === "flux" ? given : (2 * (given - T[plateCells[k]])) / h;
      plateTemperatures[k] = T[plateCells[k]] + (slopes[k] * h) / 2;
    }
  }
}

/** T at the end, and all that a Solution says of the heat besides. */
export function carryHeat(
  stream: Stream,
  heating: SlugHeating,
  given?: number,
): Omit<Solution, "fields"> & { readonly T: Float64Array } {
  const heat = new HeatTransport(stream, heating);
  const needed = heating.endTime / heat.longestStep();
  const steps = given ?? Math.ceil(needed / SAFETY);
  if (steps < needed) throw tooFewSteps(steps, needed);
  const [dt, stride] = [heating.endTime / steps, Math.ceil(steps / TRACE_POINTS)];
  const start = heat.content();
  const times: number[] = [];
  const history: number[] = [];
  for (let step = 1; step <= steps; step++) {
    heat.advance((step - 1) * dt, dt);
    if ((steps - step) % stride > 0) continue;
    times.push(step * dt);
    history.push(heat.nusselt(step * dt));
  }
  return {
    T: heat.T,
    values: { nusselt: history[history.length - 1] },
    diagnostics: { steps, heatImbalance: Math.abs(heat.content() - start - heat.supplied) },
    traces: { nusselt: { against: "t", x: times, y: history } },
  };
}
