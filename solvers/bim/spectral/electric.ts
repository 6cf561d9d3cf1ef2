/**
 * The field as a single layer s = [Eₙ] (Firouznia, Bryngelson and Saintillan 2023, equations 20 to 23 and 12).
 * With G the potential and W the flux of kernels.ts, the condition Eₙ⁺ − k Eₙ⁻ = c gives
 *
 *   ½(1 + k) s − (1 − k) W s = c − (1 − k) E∞·n,   Eₙ± = E∞·n − W s ± s/2,   φ = −E∞·x + G s.
 *
 * If the charge relaxes at once, k = R and c = 0. Otherwise k = Q and c = q. Unlike the paper's form, this
 * holds at k = 1. The traction is f = ½[ε(Eₙ² − Eₜ²)] n + q Eₜ, with Eₜ = −∇ₛφ.
 */
import type { Sided } from "../../../problems/fields.ts";
import type { Drop3d } from "../../../problems/kinds/drop-3d.ts";
import { addScaled, dot, setScaled } from "../../numerics/vectors.ts";
import { type Geometry, innerAt } from "./geometry.ts";
import { AXES, type Series, type Triple } from "./harmonics.ts";
import type { Layers } from "./layers.ts";
import type { WarmSolver } from "./solve.ts";

export interface Field {
  /** s. */
  readonly density: Series;
  readonly En: Sided<Series>;
  readonly potential: Series;
  readonly q: Series;
}

/** The constant 1 has this coefficient of degree 0. */
export const UNITY: number = Math.sqrt(4 * Math.PI);

/** Above this k, Eₙ⁻ is a small difference in the formula above, and comes from the jump condition instead. */
const HIGH_CONTRAST = 2;

/** `charge` is undefined if it relaxes at once. */
export function solveField(
  { R, Q, appliedField }: Drop3d,
  geometry: Geometry,
  layers: Layers,
  charge: Series | undefined,
  solver: WarmSolver,
): Field {
  const { grid, normal, areas, area, shape } = geometry;
  const k = charge === undefined ? R : Q;
  const c = charge ?? new Float64Array(shape[0].length);
  const beta = (1 - k) / (1 + k);
  const [Ex, Ey, Ez] = appliedField;
  const applied = grid.analyse(grid.map((i) => Ex * normal[0][i] + Ey * normal[1][i] + Ez * normal[2][i]));

  // The net charge all but drops out of the equation as k grows. Adding β(⟨c⟩ − ⟨s⟩), which is zero, restores it.
  const mean = grid.analyse(grid.map((i) => areas[i] / (area * grid.weights[i])));
  const right = c.map((value, h) => (2 * value) / (1 + k) - 2 * beta * applied[h]);
  right[0] -= beta * UNITY * dot(mean, c);
  const density = solver.solve((s, result) => {
    setScaled(result, -2 * beta, layers.scalar("flux", s));
    addScaled(result, 1, s);
    result[0] -= beta * UNITY * dot(mean, s);
  }, right);

  const inside =
    k > HIGH_CONTRAST
      ? density.map((s, h) => (c[h] - s) / (1 - k))
      : layers.scalar("flux", density).map((Ws, h) => applied[h] - Ws - density[h] / 2);
  const outside = inside.map((En, h) => En + density[h]);
  const potential = layers.scalar("potential", density);
  for (const axis of AXES) addScaled(potential, -appliedField[axis], shape[axis]);
  return { density, En: { inside, outside }, potential, q: charge ?? inside.map((En) => (R - Q) * En) };
}

/** f at the nodes. */
export function electricTraction(geometry: Geometry, { En, potential, q }: Field, Q: number): Triple {
  const { grid, normal } = geometry;
  const [inside, outside, charge] = [En.inside, En.outside, q].map((series) => grid.synthesise(series));
  const slope = geometry.gradient(potential);
  const pressure = grid.map(
    (i) => (outside[i] ** 2 - Q * inside[i] ** 2 - (1 - Q) * innerAt(slope, slope, i)) / 2,
  );
  return AXES.map((axis) => grid.map((i) => pressure[i] * normal[axis][i] - charge[i] * slope[axis][i]));
}
