import { z } from "zod";
import type { Box } from "../../../problems/geometry.ts";
import type { ElectrolyteProblem } from "../../../problems/kinds/electrolyte.ts";
import type { IonicDispersionProblem, IonicFluidProblem } from "../../../problems/kinds/ionic-fluid.ts";
import { defineSolver, type Method } from "../../../problems/solver.ts";
import { solveDispersion } from "./dispersion.ts";
import { solveFlow } from "./flow.ts";
import { solveLayer, whyNoLayer } from "./layer.ts";

const options = z.object({
  scheme: z
    .enum(["bdf2", "euler"])
    .default("bdf2")
    .describe("euler is first order, and lowers a convex energy at every step"),
});
type Options = z.output<typeof options>;

/** The terms' Jacobians and the factors, whose fill grows as the logarithm in the plane. */
function memory(box: Box, ions: number, n: number): number {
  const perCell = ions + 2 + box.length;
  return 8 * n ** box.length * perCell ** 2 * (box.length === 1 ? 120 : 70 * Math.log2(n));
}

const flow: Method<IonicFluidProblem, Options> = {
  kind: "ionic-fluid",
  minimumN: 6,
  levels: [16, 24, 36],
  unsupported: ({ box, fluid: { transport } }) =>
    box.length > 1 && transport.type === "cahn-hilliard" && transport.solventMobility !== undefined
      ? "a solvent with a mobility of its own is solved on a line only"
      : undefined,
  memory: ({ box, fluid }, n) => memory(box, fluid.ions.length, n),
  solve: (problem, resolution, { scheme }) => solveFlow(problem, resolution, scheme),
};

const layer: Method<ElectrolyteProblem, Options> = {
  kind: "electrolyte",
  minimumN: 6,
  levels: [16, 24, 36],
  unsupported: whyNoLayer,
  memory: ({ box, species }, n) => memory(box, species.length, n),
  solve: (problem, resolution, { scheme }) => solveLayer(problem, resolution, scheme),
};

const dispersion: Method<IonicDispersionProblem, Options> = {
  kind: "ionic-dispersion",
  minimumN: 1,
  levels: [1, 2, 3],
  memory: () => 0,
  solve: solveDispersion,
};

export const ionicQuasiIncompressible = defineSolver({
  id: "ionic-quasi-incompressible",
  title: "Staggered finite volumes for a quasi-incompressible ionic fluid",
  citation: "Yang, Gong, Li, Eisenberg and Wang 2018",
  summary:
    "Densities, potential, pressure and velocity are found together by Newton's method, with BDF2 in time. " +
    "One code serves any number of ions and all four levels of the model.",
  options,
  methods: [flow, layer, dispersion],
});
