import type { z } from "zod";
import { InputError } from "../../../problems/errors.ts";
import type { ElectrolyteProblem } from "../../../problems/kinds/electrolyte.ts";
import type { ElectrostaticsProblem } from "../../../problems/kinds/electrostatics.ts";
import type { ElectrowettingProblem } from "../../../problems/kinds/electrowetting.ts";
import type { LiquidVapourProblem } from "../../../problems/kinds/liquid-vapour.ts";
import type { ScreenedPotentialProblem } from "../../../problems/kinds/screened-potential.ts";
import type { Solution } from "../../../problems/solution.ts";
import { defineSolver, type Method, type Solver } from "../../../problems/solver.ts";
import { DoubleLayer } from "./double-layer.ts";
import { solveDrop } from "./drop.ts";
import { Fluid } from "./fluid.ts";
import { Cells, cellCount } from "./grid.ts";
import type { StencilName } from "./links.ts";
import { BYTES_PER_NODE, March } from "./march.ts";
import { options, type Scheme } from "./options.ts";
import { coexistence } from "./peng-robinson.ts";
import { solveDielectric, solveIons, solveScreened, whyNotTheseIons, whyNotThisDielectric } from "./still.ts";

type Options = z.output<typeof options>;

/** Across the interface. With 4, at 0.6 of the critical temperature, the vapour is nine times too dense. */
const FEWEST_CELLS = 4;

function spacingOf({ box }: LiquidVapourProblem, n: number): number {
  return (box[0][1] - box[0][0]) / n;
}

function solveLiquidVapour(problem: LiquidVapourProblem, n: number, scheme: Scheme): Solution {
  const { sides, electric } = problem;
  const cells = new Cells(problem.box, spacingOf(problem, n));
  const fluid = new Fluid(problem.substance, cells, { x: sides, floor: sides, ceiling: sides });
  fluid.setBodyForce((problem.force ?? []).map((component) => cells.sample(component)));
  const pair = [{ type: sides }, { type: sides }] as const;
  const layer = electric && new DoubleLayer(cells, electric, [pair, pair], scheme);
  const velocity = problem.velocity?.map((component) => cells.sample(component));
  const march = new March(
    fluid,
    { rho: cells.sample(problem.density), velocity, strength: layer ? 1 : 0 },
    layer,
  );
  return { ...march.report(march.settle(march.stepsIn(problem.endTime), problem.averaged)), values: {} };
}

function refuseCoarse({ substance, radius }: ElectrowettingProblem, n: number): void {
  const least = Math.ceil((FEWEST_CELLS * radius) / coexistence(substance).width);
  if (n < least)
    throw new InputError(
      `At n = ${n} the interface is under ${FEWEST_CELLS} cells wide. This drop needs n ≥ ${least}.`,
    );
}

function methodsWith(stencil: StencilName): Parameters<typeof defineSolver<typeof options>>[0]["methods"] {
  const drop: Method<ElectrowettingProblem, Options> = {
    kind: "electrowetting",
    minimumN: 8,
    levels: [32, 40, 48],
    checkResolution: refuseCoarse,
    memory: ({ box, radius }, n) => BYTES_PER_NODE * cellCount(box, radius / n),
    solve: (problem, { n }, given) => solveDrop(problem, n, { ...given, stencil }),
  };
  const fluid: Method<LiquidVapourProblem, Options> = {
    kind: "liquid-vapour",
    minimumN: 8,
    levels: [32, 48, 64],
    unsupported: ({ electric }, { force }) =>
      electric && force === "interface"
        ? "the problem's field acts through the chemical potential"
        : undefined,
    memory: (problem, n) => BYTES_PER_NODE * (cellCount(problem.box, spacingOf(problem, n)) + 4 * n),
    solve: (problem, { n }, given) => solveLiquidVapour(problem, n, { ...given, stencil }),
  };
  const screened: Method<ScreenedPotentialProblem, Options> = {
    kind: "screened-potential",
    minimumN: 4,
    levels: [16, 32, 64],
    memory: ({ box }, n) => BYTES_PER_NODE * cellCount(box, 1 / n),
    solve: (problem, { n }, given) => solveScreened(problem, n, { ...given, stencil }),
  };
  const ions: Method<ElectrolyteProblem, Options> = {
    kind: "electrolyte",
    minimumN: 4,
    levels: [32, 64, 128],
    unsupported: whyNotTheseIons,
    memory: ({ box }, n) => BYTES_PER_NODE * n ** box.length,
    solve: (problem, { n }, given) => solveIons(problem, n, { ...given, stencil }),
  };
  const dielectric: Method<ElectrostaticsProblem, Options> = {
    kind: "electrostatics",
    minimumN: 4,
    levels: [16, 32, 64],
    unsupported: whyNotThisDielectric,
    memory: (_problem, n) => BYTES_PER_NODE * n * n,
    solve: (problem, { n }, given) => solveDielectric(problem, n, { ...given, stencil }),
  };
  return [drop, fluid, screened, ions, dielectric];
}

const citation = "Xu, Wang, Qin and Wen 2023";

export const lbmElectrowetting: Solver = defineSolver({
  id: "lbm-electrowetting",
  title: "Chemical-potential lattice Boltzmann method for electrowetting",
  citation,
  summary:
    "One D2Q9 lattice with multiple relaxation times carries a liquid and its vapour. The Poisson-Boltzmann equation is solved in the moving drop on nine points, and its force changes the contact angle.",
  options,
  methods: methodsWith("corrected"),
});

export const printedStencil: Solver = defineSolver({
  id: "lbm-electrowetting/printed",
  title: "The same with the stencil that the paper prints",
  citation,
  summary:
    "The weights ⅔, ⅓ and −4 approximate (4/3)∇², so the Debye length is 15.5% too long on every grid.",
  options,
  methods: methodsWith("printed"),
});
