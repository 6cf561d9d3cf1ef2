/**
 * Moves the nodes along the surface, so that its series needs fewer degrees (Firouznia, Bryngelson and
 * Saintillan 2023, equations 40 to 52, after Sorgentone and Tornberg 2018).
 *
 * E is the energy of the degrees above a cutoff, and its gradient is that part of x. Each node descends the
 * tangential part of the gradient by changing its angles. Shape and charge are then sampled from the old
 * series at the new angles, so neither changes.
 */
import { shifted, unit, type Vector } from "../../../problems/space.ts";
import { dot } from "../../numerics/vectors.ts";
import { type Geometry, innerAt } from "./geometry.ts";
import { energyFrom, filtered, type Triple } from "./harmonics.ts";
import { shapeOf, type State } from "./model.ts";

/** The paper's P_cutoff and pseudo-time. The gradient is a projection, so one Euler step of 1 is stable. */
const CUTOFF_SHARE = 0.2;
const PSEUDO_TIME = 1;
/** The energy of round-off, below which there is nothing to gain. */
const NOISE = 1e-26;

/** The lowest degree from which on the series holds no more than a share of the energy of all but degree 0. */
export function cutoffOf(shape: Triple): number {
  let cutoff = 1;
  while (energyFrom(cutoff, shape) > CUTOFF_SHARE * energyFrom(1, shape)) cutoff++;
  return cutoff;
}

/** The state with its nodes moved; or as it is, if that would not lower E. */
export function reparametrised(state: State, { grid, duals, shape }: Geometry): State {
  const cutoff = cutoffOf(shape);
  const energy = energyFrom(cutoff + 1, shape);
  if (!(energy > NOISE)) return state;
  const gradient = shape.map((series) => grid.synthesise(filtered(series, (n) => (n > cutoff ? 1 : 0))));
  const values = state.map(() => new Float64Array(grid.size));
  grid.points.forEach((p, k) => {
    const sin = Math.sqrt(p[0] * p[0] + p[1] * p[1]);
    const inTheta: Vector = [(p[2] * p[0]) / sin, (p[2] * p[1]) / sin, -sin];
    const inPhi: Vector = [-p[1], p[0], 0];
    const moved = shifted(p, -PSEUDO_TIME * innerAt(gradient, duals[0], k), inTheta);
    const Y = grid.harmonics.at(unit(shifted(moved, -PSEUDO_TIME * innerAt(gradient, duals[1], k), inPhi)));
    for (let part = 0; part < state.length; part++) values[part][k] = dot(Y, state[part]);
  });
  const next = values.map((part) => grid.analyse(part));
  return energyFrom(cutoff + 1, shapeOf(next)) < energy ? next : state;
}
