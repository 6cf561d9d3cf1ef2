/**
 * Wall data for a drop in all of space, from the solver's own surface values:
 *
 *   φ(x₀) = −x₀ + (1/2π) ∮ [φ_n] ln ρ dl,
 *   u(x₀) = (1/4π) ∮ (−F ln ρ + y (y·F)/ρ² − 4(1 − λ) y (y·u)(y·n)/ρ⁴) dl,
 *
 * with y = X − x₀, ρ = |y| and F the force that the interface puts on the fluid (Pozrikidis 1992, §5.2).
 *
 * A problem's own wall data belong to a round drop, and bias a steady D by a share of about 3D/halfWidth²
 * on any grid. These do not. They lag by a step, which a steady state does not feel.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import type { Box, Point, Walls } from "../../../problems/geometry.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { FourierCurve } from "../../numerics/fourier-curve.ts";
import { FourierSeries } from "../../numerics/fourier-series.ts";
import { gapToWalls } from "../core/breakdown.ts";
import { followingWalls } from "../core/following-walls.ts";

/** The trapezoid rule errs by e^(−2π·gap/spacing), so this many nodes per gap leave about 1e-11. */
const NODES_PER_GAP = 4;
/** Enough to hold the shape of any drop that is far from the walls. */
const FEWEST_NODES = 32;

/** What the interface does at each marker. */
interface SurfaceState {
  readonly slopeJumps: readonly number[];
  readonly forces: readonly Point[];
  readonly velocities: readonly Point[];
}

/** φ, u and v. */
type Outer = readonly [ScalarField, ScalarField, ScalarField];

function outerSolution(curve: FourierCurve, state: SurfaceState, box: Box, lambda: number): Outer {
  const wanted = Math.max(FEWEST_NODES, (NODES_PER_GAP * curve.length) / gapToWalls(curve, box));
  const count = Math.min(curve.count, 2 ** Math.ceil(Math.log2(wanted)));
  const atNodes = (value: (j: number) => number): Float64Array =>
    FourierSeries.through(curve.markers.map((_, j) => value(j))).values(count);
  const timesLength = (value: (j: number) => number): Float64Array =>
    atNodes((j) => (value(j) * curve.markers[j].speed * 2 * Math.PI) / count);
  const [X, Y] = [curve.seriesX.values(count), curve.seriesY.values(count)];
  const g = timesLength((j) => state.slopeJumps[j]);
  const F = [0, 1].map((k) => timesLength((j) => state.forces[j][k]));
  const [nx, ny] = [timesLength((j) => curve.markers[j].nx), timesLength((j) => curve.markers[j].ny)];
  const [u, v] = [0, 1].map((k) => atNodes((j) => state.velocities[j][k]));

  const potential: ScalarField = (x0, y0) => {
    let sum = 0;
    for (let j = 0; j < count; j++)
      sum += g[j] * Math.log((X[j] - x0) * (X[j] - x0) + (Y[j] - y0) * (Y[j] - y0));
    return -x0 + sum / (4 * Math.PI);
  };
  const velocity =
    (k: number): ScalarField =>
    (x0, y0) => {
      let sum = 0;
      for (let j = 0; j < count; j++) {
        const dx = X[j] - x0;
        const dy = Y[j] - y0;
        const squared = dx * dx + dy * dy;
        const doubleLayer =
          (4 * (1 - lambda) * (dx * u[j] + dy * v[j]) * (dx * nx[j] + dy * ny[j])) / squared;
        const radial = (dx * F[0][j] + dy * F[1][j] - doubleLayer) / squared;
        sum += (k === 0 ? dx : dy) * radial - (F[k][j] * Math.log(squared)) / 2;
      }
      return sum / (4 * Math.PI);
    };
  return [potential, velocity(0), velocity(1)];
}

export interface FarField {
  /** The problem, with walls that follow `update`. Until the first one they keep their own data. */
  readonly problem: DropProblem;
  readonly update: (curve: FourierCurve, state: SurfaceState) => void;
}

export function followFarField(problem: DropProblem): FarField {
  const { box, lambda, unbounded } = problem;
  let outer: Outer | undefined;
  // A viscous drop's double layer overcorrects the walls that drive it, so its velocity is let in gradually.
  const share = Math.min(1, 1 / Math.sqrt(lambda));
  let remembered: readonly Point[] = [];
  const following = (walls: Walls, field: number): Walls => followingWalls(walls, () => outer?.[field]);
  // A net force has no bounded plane flow, and only a further surface force can exert one.
  const followsFlow = unbounded.flow && problem.surfaceForce === undefined;
  return {
    problem: {
      ...problem,
      potentialWalls: unbounded.potential ? following(problem.potentialWalls, 0) : problem.potentialWalls,
      velocityWalls: problem.velocityWalls.map((walls, k) => (followsFlow ? following(walls, 1 + k) : walls)),
    },
    update: (curve, state) => {
      const before = (j: number): Point =>
        remembered[Math.floor((j * remembered.length) / curve.count)] ?? [0, 0];
      remembered = state.velocities.map((now, j) => before(j).map((old, k) => old + share * (now[k] - old)));
      outer = outerSolution(curve, { ...state, velocities: remembered }, box, lambda);
    },
  };
}
