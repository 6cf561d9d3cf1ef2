/**
 * The baseline of Hu, Lai and Young (2015, Example 2): no jump conditions, but a coefficient smoothed over the
 * width of the delta function,
 *
 *   ∇·(β∇φ) − cφ = f + ∮ w δ_h dl,      1/β = H/β⁻ + (1 − H)/β⁺,
 *
 * with H the smoothed indicator. φ is first order, and its gradient does not converge at the interface.
 * GMRES solves the five-point equations, preconditioned by the fast solver for the outer coefficients.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { Point } from "../../../problems/geometry.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { InterfacePoissonProblem } from "../../../problems/kinds/interface-poisson.ts";
import type { Solution } from "../../../problems/solution.ts";
import { outlineOf } from "../../numerics/drop-measures.ts";
import { FourierCurve } from "../../numerics/fourier-curve.ts";
import { gmres } from "../../numerics/gmres.ts";
import type { Grid } from "../../numerics/grid.ts";
import { interpolateCubic, spreadDelta } from "../../numerics/interpolation.ts";
import { gridSamples, pointSamples } from "../../numerics/samples.ts";
import { PlaneMacGrid } from "../../numerics/staggered/plane-grid.ts";
import { norm } from "../../numerics/vectors.ts";
import { type EllipticProblem, fastSolverFor, givenSource } from "../core/augmented.ts";
import { type CutField, CutGrid } from "../core/cut-grid.ts";
import { conductionOf, dropGrid } from "../core/drop-field.ts";
import { centredGradient, faceGradient } from "../core/gradients.ts";
import { curveInterface } from "../core/interface.ts";
import { poissonGrid } from "../core/interface-poisson.ts";
import { createIndicator } from "./immersed-boundary.ts";
import { placeMarkers } from "./markers.ts";

/** Far below a first-order error. */
const TOLERANCE = 1e-8;
/** The count grows as the root of the contrast in β. */
const MAX_ITERATIONS = 3000;
export const SMOOTHED_RESTART = 60;

interface Smoothed {
  /** Knows the sides, by which samples are compared. No jumps are applied. */
  readonly cut: CutGrid;
  readonly field: CutField;
  readonly report: Pick<Solution, "values" | "diagnostics" | "outlines">;
}

/** Adds (∇·(β∇φ) − cφ)/β⁺ less the part that the fast solver holds. */
function remainderOf(
  grid: Grid,
  H: Float64Array,
  { coefficient, screening }: EllipticProblem,
): (phi: Float64Array, result: Float64Array) => void {
  const [nx, ny] = grid.axes.map(({ points }) => points.length);
  const excess = (share: number): number =>
    1 / (1 + share * (coefficient.outside / coefficient.inside - 1)) - 1;
  const [east, north] = [1, nx].map((step, axis) =>
    H.map((share, at) => {
      const isLast = axis === 0 ? at % nx === nx - 1 : at >= nx * (ny - 1);
      return isLast ? 0 : excess((share + H[at + step]) / 2) / grid.axes[axis].h ** 2;
    }),
  );
  const absorption = (screening.inside - screening.outside) / coefficient.outside;
  const addFluxes = (weights: Float64Array, step: number, phi: Float64Array, result: Float64Array): void => {
    for (let at = 0; at + step < phi.length; at++) {
      const flux = weights[at] * (phi[at + step] - phi[at]);
      result[at] += flux;
      result[at + step] -= flux;
    }
  };
  return (phi, result) => {
    addFluxes(east, 1, phi, result);
    addFluxes(north, nx, phi, result);
    for (let at = 0; at < phi.length; at++) result[at] -= absorption * H[at] * phi[at];
  };
}

function solveSmoothed(grid: Grid, shape: FourierCurve, problem: EllipticProblem): Smoothed {
  const { coefficient, data } = problem;
  const curve = placeMarkers(shape, grid.axes[0].h);
  const cut = new CutGrid(grid, curveInterface(shape, "planar"));
  const mac = new PlaneMacGrid(
    grid.axes.map(({ range }) => range),
    grid.axes.map(({ cells }) => cells),
  );
  const addRemainder = remainderOf(grid, createIndicator(mac)(curve), problem);

  const source = givenSource(cut, {
    ...problem,
    coefficient: { ...coefficient, inside: coefficient.outside },
  });
  for (const { x, y } of curve.markers) {
    const charge = ((data?.fluxJump(x, y, 0, 0) ?? 0) * curve.length) / curve.count;
    spreadDelta(grid, source, x, y, charge / coefficient.outside);
  }

  // The unknown is the fast solver's right-hand side, from which φ follows.
  const poisson = fastSolverFor(grid, problem);
  const [values, phi] = [source.slice(), new Float64Array(grid.size)];
  const apply = (x: Float64Array, result: Float64Array): void => {
    phi.set(x);
    poisson(phi);
    result.set(x);
    addRemainder(phi, result);
  };
  const { converged, iterations } = gmres(apply, source, values, {
    tolerance: TOLERANCE * norm(source),
    maxIterations: MAX_ITERATIONS,
    restart: SMOOTHED_RESTART,
  });
  if (!converged)
    throw new SolveStopped("not-converged", `The potential did not converge in ${iterations} iterations.`);
  poisson(values);
  return {
    cut,
    field: { values, jumps: new Float64Array(cut.irregular.length) },
    report: { values: {}, diagnostics: { iterations, unknowns: grid.size }, outlines: [outlineOf(shape)] },
  };
}

function potentialSamples(grid: Grid, values: Float64Array, probes: readonly Point[]): Solution["fields"] {
  const probed = probes.map(([x, y]) => [interpolateCubic(grid, values, x, y)]);
  return { phi: pointSamples(probes, probed), phi_grid: gridSamples(grid, [values]) };
}

export function smoothedPoisson(problem: InterfacePoissonProblem, n: number): Solution {
  const grid = poissonGrid(problem, n);
  const { cut, field, report } = solveSmoothed(grid, FourierCurve.sampling(problem.curve), {
    ...problem,
    data: problem,
  });
  const gradients = { phi_x: faceGradient(cut, field, 0), phi_y: faceGradient(cut, field, 1) };
  return { ...report, fields: { ...potentialSamples(grid, field.values, problem.probes), ...gradients } };
}

export function smoothedDropField(problem: DropProblem, n: number): Solution {
  const grid = dropGrid(problem, n);
  const { cut, field, report } = solveSmoothed(
    grid,
    FourierCurve.sampling(problem.curve),
    conductionOf(problem),
  );
  const phi = field.values.map((value) => problem.appliedField * value);
  const E = [0, 1].map((axis) =>
    centredGradient(cut, { ...field, values: phi }, axis).map((slope) => -slope),
  );
  return {
    ...report,
    fields: { ...potentialSamples(grid, phi, problem.probes), E_grid: gridSamples(grid, E) },
  };
}
