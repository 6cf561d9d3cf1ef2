/**
 * The field round the particles, and what it does to them (Hsu, Hu and Lai 2019, §4, steps 1 and 2):
 *
 *   Δφ = 0,   [φ] = 0,   [εφ_n] = −q;   or, where the charge relaxes at once, [σφ_n] = 0.
 */
import { constantField } from "../../../problems/fields.ts";
import type { PoissonSolve } from "../../numerics/fast-poisson.ts";
import type { Grid } from "../../numerics/grid.ts";
import {
  type AugmentedSolution,
  type EllipticProblem,
  fastSolverFor,
  solveAugmented,
} from "../core/augmented.ts";
import { CutGrid } from "../core/cut-grid.ts";
import { conductionOf, type ElectricLoad, electricLoad } from "../core/drop-field.ts";
import type { SurfacePoint } from "../core/interface.ts";
import { surfaceValues } from "../core/surface-values.ts";
import type { ParticleSurface } from "./particles.ts";
import { fittedAt } from "./patches.ts";
import type { ChargedSetting } from "./setting.ts";

const ZERO = constantField(0);

/** All but the first two are fitted over the patches. */
export interface Field {
  readonly solved: AugmentedSolution;
  /** With no points, at the projections of the irregular ones. */
  readonly loadsAt: (points?: readonly SurfacePoint[]) => ElectricLoad[];
  readonly charge: Float64Array;
  /** [σEₙ], which drains the charge. */
  readonly current: Float64Array;
  readonly traction: readonly Float64Array[];
}

/** Each solve starts from the one before, so a moving drop costs a few iterations a step. */
export class FieldSolver {
  iterations = 0;
  private readonly poisson: PoissonSolve;
  private previous?: AugmentedSolution;

  constructor(
    private readonly setting: ChargedSetting,
    grid: Grid,
    private readonly tolerance: number,
  ) {
    this.poisson = fastSolverFor(grid, conductionOf(setting));
  }

  /** `charge` is fitted over the patches, and left out if it relaxes at once. */
  solve(surface: ParticleSurface, time: number, charge?: Float64Array): Field {
    const { setting, tolerance, poisson, previous } = this;
    const { grid, mirrors, patches } = surface;
    const fluxJump =
      charge && ((x: number, y: number, z: number) => -fittedAt(charge, surface.project(x, y, z)));
    const problem: EllipticProblem = {
      ...conductionOf(setting),
      ...(fluxJump && {
        coefficient: { inside: setting.Q, outside: 1 },
        data: { fluxJump, valueJump: ZERO, valueJumpLaplacian: ZERO },
      }),
      time,
    };
    const solved = solveAugmented(new CutGrid(grid, surface, mirrors), problem, {
      tolerance,
      poisson,
      previous,
    });
    this.previous = solved;
    this.iterations += solved.iterations;

    const loadsAt: Field["loadsAt"] = (points) =>
      surfaceValues(solved, problem.coefficient, points, fluxJump).map(({ normal, tangential }, k) => {
        const along = tangential.map((slope) => -slope);
        return electricLoad(
          setting,
          points?.[k] ?? solved.cut.irregular[k].foot,
          -normal.inside,
          along,
          -normal.outside,
        );
      });
    const nodes = surface.nodes();
    const loads = loadsAt(nodes);
    const fitted = (pick: (load: ElectricLoad, node: number) => number, parities = mirrors): Float64Array =>
      patches.fit(Float64Array.from(loads, pick), parities);
    const drained = ({ E: { inside, outside } }: ElectricLoad, node: number): number => {
      const { nx, ny, nz } = nodes[node];
      const [jx, jy, jz] = outside.map((part, axis) => part - setting.R * inside[axis]);
      return jx * nx + jy * ny + jz * nz;
    };
    return {
      solved,
      loadsAt,
      charge: charge ?? fitted(({ q }) => q),
      current: fitted(drained),
      traction: [0, 1, 2].map((axis) => fitted(({ traction }) => traction[axis], [1, 1, 1].with(axis, -1))),
    };
  }
}
