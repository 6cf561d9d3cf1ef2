/**
 * Moves the nodes along the surface, so that its series needs fewer degrees (Firouznia, Bryngelson and
 * Saintillan 2023, equations 40 to 52, after Sorgentone and Tornberg 2018).
 *
 * E is the energy of the degrees above a cutoff, and its gradient is twice that part of x. Each node descends the
 * tangential part of the gradient by changing its angles. Shape and charge are then sampled from the old
 * series at the new angles, so neither changes.
 */
import { shifted, unit, type Vector } from "../../../problems/space.ts";
import { dot } from "../../numerics/vectors.ts";
import type { Discretisation } from "./discretisation.ts";
import { type Geometry, innerAt } from "./geometry.ts";
import { energyFrom, filtered, type Triple } from "./harmonics.ts";
import { shapeOf, type State } from "./model.ts";

/** The paper's P_cutoff. */
const CUTOFF_SHARE = 0.2;
/** An Euler step in pseudo-time. ∇E is twice a projection, so this one removes its fastest mode whole. */
const PSEUDO_STEP = 0.5;
/** Each step costs an error of truncation, so it must bring E below this share of itself. */
const LEAST_GAIN = 0.99;
/** The energy of round-off, below which there is nothing to gain. */
const NOISE = 1e-26;

/** The lowest degree from which on the series holds no more than a share of the energy of all but degree 0. */
export function cutoffOf(shape: Triple): number {
  let cutoff = 1;
  while (energyFrom(cutoff, shape) > CUTOFF_SHARE * energyFrom(1, shape)) cutoff++;
  return cutoff;
}

/** The state after one step; or the same one, if that would not lower E by much. */
function descended(state: State, { grid, duals, shape }: Geometry): State {
  const cutoff = cutoffOf(shape);
  const energy = energyFrom(cutoff + 1, shape);
  if (!(energy > NOISE)) return state;
  const gradient = shape.map((series) => grid.synthesise(filtered(series, (n) => (n > cutoff ? 2 : 0))));
  const values = state.map(() => new Float64Array(grid.size));
  grid.points.forEach((p, k) => {
    const sin = Math.sqrt(p[0] * p[0] + p[1] * p[1]);
    const inTheta: Vector = [(p[2] * p[0]) / sin, (p[2] * p[1]) / sin, -sin];
    const inPhi: Vector = [-p[1], p[0], 0];
    const moved = shifted(p, -PSEUDO_STEP * innerAt(gradient, duals[0], k), inTheta);
    const Y = grid.harmonics.at(unit(shifted(moved, -PSEUDO_STEP * innerAt(gradient, duals[1], k), inPhi)));
    for (let part = 0; part < state.length; part++) values[part][k] = dot(Y, state[part]);
  });
  const next = values.map((part) => grid.analyse(part));
  return energyFrom(cutoff + 1, shapeOf(next)) < LEAST_GAIN * energy ? next : state;
}

export function reparametrised(discretisation: Discretisation, start: State, pseudoTime: number): State {
  if (discretisation.options.reparametrisation === "off") return start;
  let state = start;
  for (let time = 0; time < pseudoTime; time += PSEUDO_STEP) {
    const next = descended(state, discretisation.geometry(shapeOf(state)));
    if (next === state) break;
    state = next;
  }
  return state;
}
