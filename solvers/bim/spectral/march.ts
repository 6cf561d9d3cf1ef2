/**
 * Time stepping by Heun's second-order method (Firouznia, Bryngelson and Saintillan 2023, sections 3.4 to 3.6).
 * After each step the charge may be smoothed, the volume and net charge are restored, and the nodes are moved
 * along the surface.
 */
import { SolveStopped, type StopStatus } from "../../../problems/errors.ts";
import { inner, type Vector } from "../../../problems/space.ts";
import { addScaled, maxAbs } from "../../numerics/vectors.ts";
import { UNITY } from "./electric.ts";
import { Geometry, innerAt } from "./geometry.ts";
import { energyFrom, filtered, type Triple } from "./harmonics.ts";
import { chargeOf, type Model, type Motion, shapeOf, type State } from "./model.ts";
import { cutoffOf, reparametrised } from "./reparametrisation.ts";
import { deformationOf, minimiseOver } from "./search.ts";

/** Steps between two checks of the grid of products. */
const UPSAMPLING_PERIOD = 10;
/** The length of the reparametrisation after each step, as in the paper. */
const PSEUDO_TIME = 1;
/** Heun's method is stable for a decay of rate r while r·Δt is below this. */
export const STABILITY_LIMIT = 2;
/** A change of the state smaller than this in a step is round-off, and tells nothing of its stiffness. */
const NOISE = 1e-11;
/** With this share of its size in its last two degrees, a shape or a charge is no longer resolved. */
const ROUGHEST = { shape: 0.03, charge: 0.5 };
/** Opposite points this near, in radii, are about as far apart as the quadrature's nodes. */
const THINNEST = 0.3;
/** An aspect ratio of 7. */
const LARGEST_D = 0.75;

export function advanced(state: State, dt: number, rates: State): State {
  return state.map((series, part) => series.map((c, h) => c + dt * rates[part][h]));
}

export function sizeOf(state: State): number {
  return Math.sqrt(energyFrom(0, state));
}

/** The share of a series' size that lies in its last two degrees; those of an ellipsoid or dipole never count. */
function tailOf(parts: State, size: number): number {
  return Math.sqrt(energyFrom(Math.max(3, Math.sqrt(parts[0].length) - 2), parts)) / size;
}

/** Multiples of the true rates of change, for a run that seeks only a steady state. */
export interface Pace {
  readonly shape: number;
  readonly charge: number;
}

export class March {
  motion: Motion;
  steps = 0;
  readonly history: { x: number[]; y: number[] } = { x: [], y: [] };
  readonly volume: number;
  private readonly netCharge: number;
  private readonly roughness: (shape: Triple) => number;
  private readonly log = { volumeDrift: 0, volumeCorrection: 0, chargeDrift: 0, chargeDiffusivity: 0 };
  /** The rate at which the last steps' rates changed, which exposes stiffness that the estimates miss. */
  private observedRate = 0;

  constructor(
    readonly model: Model,
    state: State,
    private readonly pace: Pace = { shape: 1, charge: 1 },
  ) {
    this.motion = model.motion(state, 0);
    this.volume = this.motion.geometry.volume();
    this.netCharge = netChargeOf(this.motion.geometry, state);
    const firstHigh = cutoffOf(shapeOf(state)) + 1;
    this.roughness = (shape) => energyFrom(firstHigh, shape);
    this.record();
  }

  get time(): number {
    return this.motion.time;
  }

  get D(): number {
    return this.history.y[this.history.y.length - 1];
  }

  /** Makes `motion` the present one. */
  record(motion: Motion = this.motion): void {
    const { appliedField } = this.model.drop;
    const axis: Vector = inner(appliedField, appliedField) === 0 ? [0, 0, 1] : appliedField;
    this.motion = motion;
    this.history.x.push(motion.time);
    this.history.y.push(
      deformationOf(new Geometry(this.model.discretisation.nodes, shapeOf(motion.state)), axis),
    );
  }

  /** The largest ∇ₛ of an angle on the unit sphere: how much nearer together the nodes lie than there. */
  private crowding(): number {
    const { grid, duals } = this.motion.geometry;
    const squares = grid.map((k) =>
      Math.max(innerAt(duals[0], duals[0], k), innerAt(duals[1], duals[1], k) * (1 - grid.points[k][2] ** 2)),
    );
    return Math.sqrt(maxAbs(squares));
  }

  /** The fastest speed of the surface. */
  speed(): number {
    const { nodes } = this.model.discretisation;
    const u = this.motion.u.map((series) => nodes.synthesise(series));
    return Math.sqrt(maxAbs(nodes.map((k) => innerAt(u, u, k))));
  }

  /** A bound on the rates of tension, conduction and convection. The first and last grow with N. */
  fastestRate(conductionWeight: number = 1): number {
    const { model, pace } = this;
    const { N } = model.discretisation;
    const [crowding, convection] = [this.crowding(), N * this.speed()];
    const shape = crowding * (model.capillaryRate(N) + convection);
    const conduction = Math.max(model.conductionRate(0), model.conductionRate(N));
    const charge = conductionWeight * conduction + crowding * convection;
    const estimate = Math.max(pace.shape * shape, chargeOf(this.motion.state) ? pace.charge * charge : 0);
    return Math.max(estimate, this.observedRate);
  }

  private paced({ rates }: Motion): State {
    return rates.map((series, part) =>
      series.map((c) => c * (part < 3 ? this.pace.shape : this.pace.charge)),
    );
  }

  step(dt: number): void {
    const { model } = this;
    const { state, time } = this.motion;
    const isStable = dt * this.fastestRate() <= STABILITY_LIMIT;
    if (this.steps % UPSAMPLING_PERIOD === 0) model.upsample(this.motion);
    const first = this.paced(this.motion);
    const predicted = advanced(state, dt, first);
    this.checkResolved(predicted, isStable);
    const change = advanced(this.paced(model.motion(predicted, time + dt)), -1, first);
    const observed = sizeOf(change) / (dt * sizeOf(first) + NOISE);
    this.observedRate = Math.max(Math.min(observed, STABILITY_LIMIT / dt), this.observedRate / 2);

    const next = this.corrected(advanced(predicted, dt / 2, change), time + dt, dt);
    this.checkResolved(next, isStable);
    this.steps++;
    this.record(model.motion(next, time + dt));
    if (model.isFluid) this.checkIntact();
  }

  private corrected(state: State, time: number, dt: number): State {
    const { log, model } = this;
    const { discretisation, drop } = model;
    const { smoothing } = discretisation.options;
    const moved = reparametrised(discretisation, state, PSEUDO_TIME);
    const geometry = discretisation.geometry(shapeOf(moved));
    const [shape, q] = [shapeOf(moved), chargeOf(moved)];

    const loss = this.volume - geometry.volume();
    if (model.isFluid) {
      const shift = loss / geometry.area;
      geometry.normal.forEach((n, axis) => addScaled(shape[axis], shift, geometry.grid.analyse(n)));
      log.volumeDrift += Math.abs(loss) / this.volume;
      log.volumeCorrection = Math.max(log.volumeCorrection, Math.abs(shift));
    } else log.volumeDrift = Math.abs(loss) / this.volume;
    if (q === undefined) return shape;

    const smooth = filtered(q, (n) => Math.exp(-n * (n + 1) * smoothing));
    log.chargeDiffusivity = smoothing / dt;
    if (drop.chargeSource === undefined) {
      // Only the outer fluid conducts a net charge away.
      const excess =
        netChargeOf(geometry, [...shape, smooth]) - this.netCharge * Math.exp(-time / drop.electricRe);
      smooth[0] -= (UNITY * excess) / geometry.area;
      log.chargeDrift += Math.abs(excess);
    }
    return [...shape, smooth];
  }

  stop(status: StopStatus, what: string): SolveStopped {
    return new SolveStopped(
      status,
      `At t = ${this.time.toPrecision(4)}, with D = ${this.D.toFixed(3)}, ${what}.`,
    );
  }

  private tails(state: State): { shapeTail: number; chargeTail: number } {
    const [shape, charge] = [shapeOf(state), state.slice(3)];
    // Below a thousandth of the applied field, a charge exerts no force to speak of.
    const chargeTail = charge.length === 0 ? 0 : tailOf(charge, Math.max(sizeOf(charge), 1e-3));
    return { shapeTail: tailOf(shape, Math.sqrt(energyFrom(1, shape))), chargeTail };
  }

  private checkResolved(state: State, isStable: boolean): void {
    const { shapeTail, chargeTail } = this.tails(state);
    const isFront = this.model.isFluid && !(chargeTail < ROUGHEST.charge);
    if (shapeTail < ROUGHEST.shape && !isFront && sizeOf(state) < 1 / NOISE) return;
    if (!isStable) throw this.stop("diverged", "the time step is too long to be stable; take more steps");
    const degrees = `${this.model.discretisation.N} degrees`;
    throw this.stop(
      "not-converged",
      isFront
        ? `the charge has formed a front that ${degrees} do not resolve; raise n, or set the option smoothing`
        : `${degrees} no longer resolve the shape, which may be breaking up; raise n`,
    );
  }

  private checkIntact(): void {
    const { nodes } = this.model.discretisation;
    // x(p) − x(−p) is twice the part of odd degree.
    const chords = shapeOf(this.motion.state).map((series) => filtered(series, (n) => 2 * (n % 2)));
    const thinnest = Math.hypot(...minimiseOver(new Geometry(nodes, chords), (x) => inner(x, x)).x);
    if (thinnest < THINNEST) {
      throw this.stop(
        "pinch-off",
        `the drop has thinned to ${thinnest.toPrecision(2)} radii and nears pinch-off`,
      );
    }
    if (Math.abs(this.D) > LARGEST_D) {
      const status = this.model.drop.stage.type === "steady" ? "no-steady-state" : "pinch-off";
      throw this.stop(status, "its aspect ratio has passed 7, so the drop is taken to be breaking up");
    }
  }

  diagnostics(): Record<string, number> {
    const { state } = this.motion;
    const { smoothing } = this.model.discretisation.options;
    const { grid, areas } = this.motion.geometry;
    const density = grid.map((k) => areas[k] / grid.weights[k]);
    return {
      steps: this.steps,
      ...this.log,
      smoothing,
      ...this.tails(state),
      highModeEnergy: this.roughness(shapeOf(state)),
      nodeSpread: maxAbs(density) * maxAbs(density.map((area) => 1 / area)),
    };
  }
}

function netChargeOf(geometry: Geometry, state: State): number {
  const q = chargeOf(state);
  if (q === undefined) return 0;
  const values = geometry.grid.synthesise(q);
  return geometry.integrate((k) => values[k]);
}
