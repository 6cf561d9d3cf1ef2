import { z } from "zod";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { InterfacePoissonProblem } from "../../../problems/kinds/interface-poisson.ts";
import { defineSolver, type Method, type Solver } from "../../../problems/solver.ts";
import { cellsAtSpacing } from "../../numerics/grid.ts";
import { POTENTIAL_BYTES_PER_CELL, poissonMemory, solveInterfacePoisson } from "../core/interface-poisson.ts";
import { dropTolerance, TOLERANCE } from "../core/tolerance.ts";
import { solveDrop, whyNotThisDrop } from "./drop.ts";

/** Two more fast solvers, p, u and w at two instants, and their samples. */
const FLOW_BYTES_PER_CELL = 200;

const options = z.object({
  tolerance: z
    .number()
    .min(1e-13)
    .max(0.01)
    .optional()
    .describe(
      `of the iteration for the potential; ${TOLERANCE.held}, or ${TOLERANCE.moving} for a moving drop`,
    ),
  farField: z
    .enum(["computed", "given"])
    .default("computed")
    .describe(
      "wall potential of an unbounded drop that moves: from the solver's own surface values, or the problem's",
    ),
});
type Options = z.output<typeof options>;

const sharpPoisson: Method<InterfacePoissonProblem, Options> = {
  kind: "interface-poisson",
  minimumN: 6,
  levels: [16, 32, 64],
  unsupported: ({ geometry }) => (geometry === "axisymmetric" ? undefined : "it is an axisymmetric method"),
  memory: poissonMemory,
  solve: (problem, { n }, { tolerance = TOLERANCE.held }) => solveInterfacePoisson(problem, n, tolerance),
};

const sharpDrop: Method<DropProblem, Options> = {
  kind: "drop",
  minimumN: 4,
  levels: [8, 16, 32],
  unsupported: whyNotThisDrop,
  memory: ({ box, stage }, n) => {
    const [columns, rows] = cellsAtSpacing(box, 1 / n);
    return columns * rows * (POTENTIAL_BYTES_PER_CELL + (stage.type === "field" ? 0 : FLOW_BYTES_PER_CELL));
  },
  solve: (problem, resolution, { tolerance = dropTolerance(problem), farField }) =>
    solveDrop(problem, resolution, { tolerance, farField }),
};

export const iimAxisymmetric: Solver = defineSolver({
  id: "iim-axisymmetric",
  title: "Axisymmetric immersed interface method for Stokes flow",
  citation: "Nganguia, Young, Layton, Hu and Lai 2015",
  summary:
    "Potential, pressure and velocity are all sharp: five-point differences with jump corrections, solved with " +
    "fast Poisson solvers. Ring integrals give the wall values, and Fourier markers carry the interface.",
  options,
  methods: [sharpPoisson, sharpDrop],
});
