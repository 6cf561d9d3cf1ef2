/**
 * The augmented immersed interface method (Hu, Lai and Young 2015, Eqs. 13–19) for
 *
 *   ∇·(β∇φ) − cφ = f,   [φ] = v,   [β φ_n] = w.
 *
 * The grid has two dimensions or three. Given g = [φ_n] at each projection, φ costs one fast solve (cut-grid.ts). The flux condition closes the
 * system, in the form
 *
 *   g + ([β]/β_max) φ_n = w/β_max,
 *
 * with φ_n fitted on the side of the smaller β. That is the paper's choice of side, which keeps the number
 * of iterations bounded, scaled so that β⁺ = β⁻ needs no special case. GMRES solves it for g.
 *
 * For a good conductor this nearly leaves the net flux through the interface free, and its error grows with
 * β⁻/β⁺. Where the net flux is known to vanish, that condition replaces the mean of the closure (net-flux.ts).
 *
 * A harmonic field in axisymmetry is fitted and continued more closely (harmonic-basis.ts, cubic-jump.ts).
 *
 * The fast solver takes one screening k² = c/β, the outer one. If the inner one differs, the difference
 * acts as a source inside, and the inner values of φ join g as unknowns.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { InterfacePoissonProblem } from "../../../problems/kinds/interface-poisson.ts";
import { createPoissonSolver, type PoissonSolve } from "../../numerics/fast-poisson.ts";
import { gmres } from "../../numerics/gmres.ts";
import { addWallTerms, type Grid } from "../../numerics/grid.ts";
import { addScaled, norm, setScaled } from "../../numerics/vectors.ts";
import { closureSide, closureStencils } from "./closure.ts";
import { cubicJumpTerms } from "./cubic-jump.ts";
import { type CutField, type CutGrid, type Jumps, positionOf } from "./cut-grid.ts";
import { CUBICS } from "./fit-basis.ts";
import { applyStencil, type Fits, OneSidedFits } from "./fits.ts";
import { AxisymmetricHarmonics } from "./harmonic-basis.ts";
import type { Projection } from "./interface.ts";
import { netFluxCondition } from "./net-flux.ts";
import { SolidFits } from "./solid-fits.ts";
import { surfaceLaplacianOf } from "./surface-laplacian.ts";

type Coefficients = Pick<InterfacePoissonProblem, "coefficient" | "screening">;
/** Without `valueJumpLaplacian`, v is differenced, and must be smooth within a cell of the interface. */
type InterfaceData = Pick<InterfacePoissonProblem, "source" | "valueJump" | "fluxJump"> &
  Partial<Pick<InterfacePoissonProblem, "valueJumpLaplacian">>;

export interface EllipticProblem extends Coefficients, Pick<InterfacePoissonProblem, "walls"> {
  /** Left out if f, v and w are all zero. */
  readonly data?: InterfaceData;
  /** The time at which the data and the walls are read; 0 if left out. */
  readonly time?: number;
}

export interface AugmentedOptions {
  /** For the residual of the closure, relative to the size of g. */
  readonly tolerance: number;
  /** From `fastSolverFor`, for callers that solve many times on one grid. */
  readonly poisson?: PoissonSolve;
  /** A solution on the same grid with the interface nearby, to start from. */
  readonly previous?: AugmentedSolution;
  /** For interfaces that come within a few cells of each other: see closure.ts. */
  readonly hasFilms?: boolean;
}

export interface AugmentedSolution extends CutField {
  readonly cut: CutGrid;
  readonly fits: Fits;
  /** g at each irregular point. */
  readonly slopeJumps: Float64Array;
  /** φ_n at each one's projection, on the `closureSide`. */
  readonly fittedSlopes: Float64Array;
  readonly iterations: number;
}

/** The count is 10 to 25 at any contrast, but grows as k·radius where the screening jumps. */
const MAX_ITERATIONS = 600;
export const RESTART = 150;

const NO_JUMPS: Jumps = { value: 0, slope: 0, laplacian: 0, surfaceLaplacian: 0 };

export function fastSolverFor(grid: Grid, { coefficient, screening }: Coefficients): PoissonSolve {
  return createPoissonSolver(grid, screening.outside / coefficient.outside);
}

/** f/β less the wall terms. */
export function givenSource(
  { grid, sides }: CutGrid,
  { coefficient, data, walls, time = 0 }: EllipticProblem,
): Float64Array {
  const values = new Float64Array(grid.size);
  const source = data?.source;
  for (let at = 0; source !== undefined && at < grid.size; at++) {
    const side = sides[at] < 0 ? "inside" : "outside";
    const [x, y, z] = positionOf(grid, at);
    values[at] = source[side](x, y, z, time) / coefficient[side];
  }
  addWallTerms(grid, walls, time, -1, values);
  return values;
}

/** The jumps that the data fix: all but g, and the part of [Δφ] that needs φ itself. */
function givenJumps(
  foot: Projection,
  grid: Grid,
  { coefficient, screening, data, time = 0 }: EllipticProblem,
): Jumps {
  if (data === undefined) return NO_JUMPS;
  const { x, y, z = 0 } = foot;
  const value = data.valueJump(x, y, z, time);
  const outer = (data.source?.outside(x, y, z, time) ?? 0) + screening.outside * value;
  const inner = data.source?.inside(x, y, z, time) ?? 0;
  const laplacian = outer / coefficient.outside - inner / coefficient.inside;
  const surfaceLaplacian =
    data.valueJumpLaplacian?.(x, y, z, time) ?? surfaceLaplacianOf(data.valueJump, foot, grid, time);
  return { value, slope: 0, laplacian, surfaceLaplacian };
}

/** The grid points at which φ is an unknown of its own, with the place of each among them. */
function innerUnknowns(sides: Int8Array): Map<number, number> {
  const places = new Map<number, number>();
  sides.forEach((side, index) => {
    if (side < 0) places.set(index, places.size);
  });
  return places;
}

/** One-sided cubics, or for a field that is known to be harmonic in axisymmetry, its own basis. */
export function fitsOn({ grid, sides, mirrors }: CutGrid, isHarmonic: boolean = false): Fits {
  if (grid.axes.length === 3) return new SolidFits(grid, sides, mirrors);
  return new OneSidedFits(grid, sides, isHarmonic ? new AxisymmetricHarmonics(grid) : CUBICS, mirrors);
}

function warmStart(cut: CutGrid, previous: AugmentedSolution, unknowns: Float64Array): void {
  cut.irregular.forEach(({ index, across }, m) => {
    const slot = previous.cut.slotOf(index) ?? previous.cut.slotOf(across);
    if (slot !== undefined) unknowns[m] = previous.slopeJumps[slot];
  });
}

export function solveAugmented(
  cut: CutGrid,
  problem: EllipticProblem,
  options: AugmentedOptions,
): AugmentedSolution {
  const { grid, irregular, sides } = cut;
  const { coefficient, screening, data, time = 0 } = problem;
  const poisson = options.poisson ?? fastSolverFor(grid, problem);
  const count = irregular.length;
  const screeningJump = screening.outside / coefficient.outside - screening.inside / coefficient.inside;
  const inner = screeningJump === 0 ? new Map<number, number>() : innerUnknowns(sides);
  const isUnscreened = screening.inside === 0 && screening.outside === 0;
  const isHarmonic = data === undefined && isUnscreened && grid.laplacian === "axisymmetric";

  // J = given + perSlope·g + perValue·φ⁻, where the inner point of the crossing gives φ⁻ well enough.
  const continued = (jumpsAt: (foot: Projection) => Jumps): Float64Array =>
    Float64Array.from(irregular, ({ foot }) => cut.continuedJump(foot, jumpsAt(foot)));
  const given = continued((foot) => givenJumps(foot, grid, problem));
  const perSlope = continued(() => ({ ...NO_JUMPS, slope: 1 }));
  const cubic = isHarmonic ? cubicJumpTerms(cut) : undefined;
  const perValue = continued(() => ({ ...NO_JUMPS, laplacian: screeningJump }));
  const innerPlace = irregular.map(({ index, across }) => inner.get(index) ?? inner.get(across) ?? 0);
  const source = givenSource(cut, problem);

  const largest = Math.max(coefficient.inside, coefficient.outside);
  const contrast = (coefficient.outside - coefficient.inside) / largest;
  const side = closureSide(coefficient);
  const fits = fitsOn(cut, isHarmonic);
  const { slopes, crossed } = closureStencils(cut, fits, coefficient, options.hasFilms === true);
  const flux = Float64Array.from(
    irregular,
    ({ foot }) => (data?.fluxJump(foot.x, foot.y, foot.z ?? 0, time) ?? 0) / largest,
  );

  const isConserved = data === undefined && screening.inside === 0 && side === 1;
  const holdNetFlux = isConserved ? netFluxCondition(cut) : undefined;

  const values = new Float64Array(grid.size);
  const jumps = new Float64Array(count);
  const fittedSlopes = new Float64Array(count);
  /** Solves for φ, with or without the data, and returns how far the unknowns are from consistent. */
  const mismatch = (unknowns: Float64Array, result: Float64Array, hasData: boolean): void => {
    if (hasData) values.set(source);
    else values.fill(0);
    for (const [index, place] of inner) values[index] -= screeningJump * unknowns[count + place];
    for (let m = 0; m < count; m++) {
      jumps[m] = perSlope[m] * unknowns[m] + (hasData ? given[m] : 0);
      if (cubic !== undefined) jumps[m] += applyStencil(cubic[m], unknowns);
      if (inner.size > 0) jumps[m] += perValue[m] * unknowns[count + innerPlace[m]];
    }
    cut.correct(values, jumps);
    poisson(values);
    for (let m = 0; m < count; m++) {
      fittedSlopes[m] = applyStencil(slopes[m], values) + crossed[m] * unknowns[m];
      result[m] = unknowns[m] + contrast * fittedSlopes[m] - (hasData ? flux[m] : 0);
    }
    for (const [index, place] of inner) result[count + place] = unknowns[count + place] - values[index];
    holdNetFlux?.(jumps, result);
  };

  const [unknowns, residual, step] = [0, 1, 2].map(() => new Float64Array(count + inner.size));
  if (options.previous !== undefined) warmStart(cut, options.previous, unknowns);
  mismatch(unknowns, residual, true);
  setScaled(residual, -1, residual);
  const { converged, iterations } = gmres((x, result) => mismatch(x, result, false), residual, step, {
    tolerance: options.tolerance * (norm(unknowns) + norm(residual)),
    maxIterations: MAX_ITERATIONS,
    restart: RESTART,
  });
  if (!converged) {
    const reason = `The jump in ∂φ/∂n did not converge in ${iterations} iterations. Raise n.`;
    throw new SolveStopped("not-converged", reason);
  }
  addScaled(unknowns, 1, step);
  if (iterations > 0) mismatch(unknowns, residual, true);
  return { cut, fits, values, jumps, slopeJumps: unknowns.subarray(0, count), fittedSlopes, iterations };
}
