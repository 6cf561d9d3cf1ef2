/** Schemes that are wrong on purpose, each by one classic mistake. The harness must catch every one. */
import { defineSolver, type Solver } from "../../../problems/solver.ts";
import { solveDrift } from "./solve.ts";
import { driftMethod, driftOptions, fvSpaceCharge, meshFor } from "./solver.ts";

function control(variant: string, fault: string, solve: (typeof driftMethod)["solve"]): Solver {
  return defineSolver({
    id: `${fvSpaceCharge.id}/${variant}`,
    title: `Control: ${fault}`,
    citation: fvSpaceCharge.citation,
    summary: `Wrong on purpose: ${fvSpaceCharge.id} with ${fault}.`,
    options: driftOptions,
    methods: [{ ...driftMethod, solve }],
  });
}

export const firstOrderBoundary = control(
  "first-order-boundary",
  "the electrodes' values put in ghost cells, half a cell outside the gap",
  (problem, { n }, options) => solveDrift(problem, { ...meshFor(problem, n, options), wallOffset: 0.5 }),
);

export const wrongSourceSign = control(
  "wrong-source-sign",
  "the wrong sign of the charge in Poisson's equation",
  (problem, { n }, options) =>
    solveDrift({ ...problem, permittivity: -problem.permittivity }, meshFor(problem, n, options)),
);

const FIXED_CELLS = 32;

export const fixedMesh = control(
  "fixed-mesh",
  `${FIXED_CELLS} cells whatever is asked for`,
  (problem, _resolution, options) => solveDrift(problem, meshFor(problem, FIXED_CELLS, options)),
);
