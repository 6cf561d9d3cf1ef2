/**
 * The electric half of a drop problem: Δφ = 0, [φ] = 0, [σφ_n] = 0, and the load that it puts on the
 * interface (Hu, Lai and Young 2015, Appendix A):
 *
 *   q = [εE_n],   f = ½[ε(E_n² − E_t²)] n + q E_t t.
 */
import type { Sided } from "../../../problems/fields.ts";
import type { Point } from "../../../problems/geometry.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Samples, Solution } from "../../../problems/solution.ts";
import { outlineOf } from "../../numerics/drop-measures.ts";
import { type CurvePoint, FourierCurve } from "../../numerics/fourier-curve.ts";
import { cellsAtSpacing, type Grid, gridInBox } from "../../numerics/grid.ts";
import { gridSamples } from "../../numerics/samples.ts";
import { type AugmentedSolution, type EllipticProblem, fastSolverFor, solveAugmented } from "./augmented.ts";
import { CutGrid } from "./cut-grid.ts";
import { centredGradient } from "./gradients.ts";
import { curveInterface, type SurfacePoint } from "./interface.ts";
import { probeSamples, surfaceMarkers, surfaceSamples } from "./samples.ts";
import { surfaceValues } from "./surface-values.ts";

export interface ElectricLoad {
  readonly E: Sided<Point>;
  readonly q: number;
  readonly traction: Point;
}

/**
 * `inside` is E_n on the inner side, and `tangential` is the part of E that lies in the surface. `outside` is E_n on
 * the outer side, which conduction fixes unless the charge lags.
 */
export function electricLoad(
  { R, Q }: Pick<DropProblem, "R" | "Q">,
  { nx, ny, nz = 0 }: SurfacePoint,
  inside: number,
  tangential: Point,
  outside: number = R * inside,
): ElectricLoad {
  const normal = [nx, ny, nz];
  const vector = (n: number, t: number): Point => tangential.map((part, k) => n * normal[k] + t * part);
  const squared = tangential.reduce((sum, part) => sum + part * part, 0);
  const q = outside - Q * inside;
  const pull = (outside * outside - Q * inside * inside - (1 - Q) * squared) / 2;
  return {
    E: { inside: vector(inside, 1), outside: vector(outside, 1) },
    q,
    traction: vector(pull, q),
  };
}

/** [∂φ/∂n], the density of the single layer that gives the drop's own field. */
export function slopeJump({ E: { inside, outside } }: ElectricLoad, { nx, ny }: SurfacePoint): number {
  return (inside[0] - outside[0]) * nx + (inside[1] - outside[1]) * ny;
}

/** Cell centres at n per radius. */
export function dropGrid({ box, potentialWalls, geometry }: DropProblem, n: number): Grid {
  return gridInBox(box, cellsAtSpacing(box, 1 / n), potentialWalls, geometry);
}

/** The four fields that a drop has on its interface. */
export function loadSamples(
  { geometry }: DropProblem,
  markers: readonly CurvePoint[],
  loads: readonly ElectricLoad[],
): Record<string, Samples> {
  const samples = (pick: (load: ElectricLoad) => Point): Samples =>
    surfaceSamples(markers, geometry, loads.map(pick));
  return {
    E_in: samples(({ E }) => E.inside),
    E_out: samples(({ E }) => E.outside),
    q: samples(({ q }) => [q]),
    traction: samples(({ traction }) => traction),
  };
}

export function conductionOf({
  R,
  potentialWalls,
}: Pick<DropProblem, "R" | "potentialWalls">): EllipticProblem {
  return {
    coefficient: { inside: R, outside: 1 },
    screening: { inside: 0, outside: 0 },
    walls: potentialWalls,
  };
}

export interface DropField {
  readonly iterations: number;
  readonly loadsAt: (points: readonly SurfacePoint[]) => ElectricLoad[];
  /** `phi`, `phi_grid` and `E_grid`. */
  readonly samples: () => Record<string, Samples>;
}

export type DropFieldSolver = (cut: CutGrid, time: number) => DropField;

/** Each solve starts from the one before, so a moving drop costs a few iterations a step. */
export function createDropFieldSolver(problem: DropProblem, grid: Grid, tolerance: number): DropFieldSolver {
  const conduction = conductionOf(problem);
  const poisson = fastSolverFor(grid, conduction);
  const strength = problem.appliedField;
  let previous: AugmentedSolution | undefined;
  return (cut, time) => {
    const solved = solveAugmented(cut, { ...conduction, time }, { tolerance, poisson, previous });
    previous = solved;
    return {
      iterations: solved.iterations,
      loadsAt: (points) =>
        surfaceValues(solved, conduction.coefficient, points).map(({ normal, tangential }, k) =>
          electricLoad(
            problem,
            points[k],
            -strength * normal.inside,
            tangential.map((slope) => -strength * slope),
          ),
        ),
      samples: () => {
        const phi = solved.values.map((value) => strength * value);
        const E = [0, 1].map((axis) => centredGradient(cut, solved, axis).map((slope) => -strength * slope));
        return {
          phi: probeSamples(cut, phi, problem.probes),
          phi_grid: gridSamples(grid, [phi], cut.sides),
          E_grid: gridSamples(grid, E, cut.sides),
        };
      },
    };
  };
}

/** The stage `field`. Nothing moves, so the markers keep the curve's own parameter, in which it is exact. */
export function solveHeldField(problem: DropProblem, n: number, tolerance: number): Solution {
  const shape = FourierCurve.sampling(problem.curve);
  const curve = FourierCurve.sampling(shape, Math.max(shape.count, 8 * n));
  const grid = dropGrid(problem, n);
  const cut = new CutGrid(grid, curveInterface(curve, problem.geometry));
  const field = createDropFieldSolver(problem, grid, tolerance)(cut, 0);
  const markers = surfaceMarkers(curve, problem.geometry);
  return {
    fields: { ...field.samples(), ...loadSamples(problem, markers, field.loadsAt(markers)) },
    values: {},
    diagnostics: { iterations: field.iterations, unknowns: grid.size },
    outlines: [outlineOf(curve)],
  };
}
