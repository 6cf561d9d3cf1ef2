/**
 * From a drop's shape and charge to its field, its flow and their rates of change (Firouznia, Bryngelson and
 * Saintillan 2023, steps 1 to 7 of section 3). Nodes move with the centroid's velocity U and, beyond that,
 * only along the normal; so at a node
 *
 *   dx/dt = v = U + ((u − U)·n) n,   dq/dt = −(u − v)·∇ₛq − q ∇ₛ·u − (Eₙ⁺ − R Eₙ⁻)/electricRe + source.
 */
import type { Drop3d } from "../../../problems/kinds/drop-3d.ts";
import { addScaled } from "../../numerics/vectors.ts";
import { Discretisation } from "./discretisation.ts";
import { electricTraction, type Field, solveField, UNITY } from "./electric.ts";
import { crossed, type Geometry, innerAt } from "./geometry.ts";
import { AXES, type Series, type Triple } from "./harmonics.ts";
import { COMPONENTS } from "./kernels.ts";
import type { Options } from "./options.ts";
import { WarmSolver } from "./solve.ts";
import { type Flow, solveFlow } from "./stokes.ts";

/** The series of x, y and z, and then of q unless the charge relaxes at once. */
export type State = readonly Series[];

export function shapeOf(state: State): Triple {
  return state.slice(0, 3);
}

export function chargeOf(state: State): Series | undefined {
  return state.at(3);
}

/** All that follows from a state at one time. */
export interface Instant {
  readonly state: State;
  readonly time: number;
  readonly geometry: Geometry;
  /** The field, with its traction at the nodes, unless it acts on nothing. */
  readonly electric?: { readonly field: Field; readonly traction: Triple };
  readonly flow?: Flow;
  /** The series of the surface's velocity, unless it is held for its field alone. */
  readonly u?: Triple;
}

export interface Motion extends Instant {
  readonly u: Triple;
  readonly rates: State;
  /** (u − U)·n at the nodes. */
  readonly normalSpeed: Float64Array;
}

/** (u − v)·∇ₛq + q ∇ₛ·u at the nodes. */
function convection(geometry: Geometry, q: Series, u: Triple, v: Triple): Float64Array {
  const { grid } = geometry;
  const slip = AXES.map((axis) => grid.synthesise(u[axis].map((c, h) => c - v[axis][h])));
  const [slope, charge, dilation] = [geometry.gradient(q), grid.synthesise(q), geometry.divergence(u)];
  return grid.map((k) => innerAt(slip, slope, k) + charge[k] * dilation[k]);
}

export class Model {
  readonly discretisation: Discretisation;
  /** True if the flow is solved for. */
  readonly isFluid: boolean;
  private readonly fieldSolver = new WarmSolver("the field");
  private readonly flowSolver = new WarmSolver("the flow");

  constructor(
    readonly drop: Drop3d,
    N: number,
    options: Options,
  ) {
    this.isFluid = !["field", "carried", "rigid"].includes(drop.stage.type);
    const fluid = drop.lambda === 1 ? COMPONENTS.equalViscosities : COMPONENTS.all;
    this.discretisation = new Discretisation(N, this.isFluid ? fluid : COMPONENTS.electric, options);
  }

  /** The most that GMRES has taken. */
  get iterations(): number {
    return Math.max(this.fieldSolver.iterations, this.flowSolver.iterations);
  }

  initialState(): State {
    const { discretisation, drop } = this;
    const shape = discretisation.shapeOf(drop.surface);
    discretisation.upsample(shape);
    if (drop.electricRe === 0) return shape;
    const geometry = discretisation.geometry(shape);
    return [...shape, geometry.grid.analyse(geometry.sample(drop.initialCharge ?? (() => 0), 0))];
  }

  instant(state: State, time: number): Instant {
    const { discretisation, drop } = this;
    const { stage, lambda } = drop;
    const geometry = discretisation.geometry(shapeOf(state));
    const { grid } = geometry;
    const carried = stage.type === "carried" ? stage.velocity : undefined;
    const u = carried?.map((part) => grid.analyse(geometry.sample(part, time)));
    if (u !== undefined && drop.electricRe === Number.POSITIVE_INFINITY) return { state, time, geometry, u };

    const layers = discretisation.layers(geometry.shape);
    const field = solveField(drop, geometry, layers, chargeOf(state), this.fieldSolver);
    const traction = electricTraction(geometry, field, drop.Q);
    const held = { state, time, geometry, electric: { field, traction } };
    if (stage.type === "field" || stage.type === "carried") return { ...held, u };

    const force = this.withSurfaceForce(geometry, traction, time);
    if (stage.type === "rigid") return { ...held, u: this.rigidRotation(geometry, force) };
    const kappa = geometry.curvature();
    const jump = geometry.normal.map((n, axis) =>
      grid.map((k) => (kappa[k] * n[k]) / drop.Ca - force[axis][k]),
    );
    const flow = solveFlow(geometry, layers, { lambda }, jump, this.flowSolver);
    return { ...held, flow, u: flow.u };
  }

  private withSurfaceForce(geometry: Geometry, traction: Triple, time: number): Triple {
    const { surfaceForce } = this.drop;
    if (surfaceForce === undefined) return traction;
    const [x0, y0, z0] = geometry.centroid();
    return surfaceForce.map((part, axis) =>
      geometry
        .sample((x, y, z, t) => part(x - x0, y - y0, z - z0, t), time)
        .map((f, k) => f + traction[axis][k]),
    );
  }

  /** Ω × (x − centre), where the torque of `force` balances the drag 8πΩ of a unit sphere. */
  private rigidRotation(geometry: Geometry, force: Triple): Triple {
    const { grid, x } = geometry;
    const arm = x.map((part, axis) => part.map((value) => value - this.drop.centre[axis]));
    const rate = crossed(arm, force).map((moment) => geometry.integrate((k) => moment[k]) / (8 * Math.PI));
    const omega = rate.map((component) => new Float64Array(grid.size).fill(component));
    return crossed(omega, arm).map((part) => grid.analyse(part));
  }

  motion(state: State, time: number): Motion {
    const instant = this.instant(state, time);
    const { geometry, electric, u = [] } = instant;
    const { grid, normal, x } = geometry;
    const velocity = u.map((series) => grid.synthesise(series));
    const outflow = grid.map((k) => innerAt(velocity, normal, k));
    const [centroid, volume] = [geometry.centroid(), geometry.volume()];
    const U = AXES.map(
      (axis) => geometry.integrate((k) => (x[axis][k] - centroid[axis]) * outflow[k]) / volume,
    );
    const normalSpeed = grid.map(
      (k) => outflow[k] - U[0] * normal[0][k] - U[1] * normal[1][k] - U[2] * normal[2][k],
    );
    const v = geometry.alongNormal(normalSpeed);
    for (const axis of AXES) v[axis][0] += UNITY * U[axis];

    const q = chargeOf(state);
    if (q === undefined) return { ...instant, u, normalSpeed, rates: v };
    const { chargeSource, electricRe, R } = this.drop;
    const gain =
      chargeSource === undefined ? new Float64Array(grid.size) : geometry.sample(chargeSource, time);
    addScaled(gain, -1, convection(geometry, q, u, v));
    const charging = grid.analyse(gain);
    if (electric !== undefined) {
      addScaled(charging, -1 / electricRe, electric.field.En.outside);
      addScaled(charging, R / electricRe, electric.field.En.inside);
    }
    return { ...instant, u, normalSpeed, rates: [...v, charging] };
  }

  /** Refines the grid of products, if this motion's curvature or convection needs it. */
  upsample({ state, u, rates }: Motion): void {
    const q = chargeOf(state);
    this.discretisation.upsample(shapeOf(state), (geometry) =>
      q ? [convection(geometry, q, u, rates)] : [],
    );
  }

  /** How fast tension removes a ripple of degree n from the unit sphere, for large n; 0 if no flow is solved for. */
  capillaryRate(n: number): number {
    return this.isFluid ? n / (2 * (1 + this.drop.lambda) * this.drop.Ca) : 0;
  }

  /** How fast conduction removes a charge of degree n from the unit sphere; 0 if no charge is followed. */
  conductionRate(n: number): number {
    const { R, Q, electricRe } = this.drop;
    return electricRe === 0 ? 0 : (n + 1 + R * n) / ((n + 1 + Q * n) * electricRe);
  }
}
