import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { DielectricMeniscusProblem } from "../../../problems/kinds/dielectric-meniscus.ts";
import type { DielectricMixtureProblem } from "../../../problems/kinds/dielectric-mixture.ts";
import type { ElectrostaticsProblem } from "../../../problems/kinds/electrostatics.ts";
import type { InterfacePoissonProblem } from "../../../problems/kinds/interface-poisson.ts";
import { countsIn } from "../lattice.ts";
import { solveElectrostatics } from "./electrostatics.ts";
import { solveInterfacePoisson, whyNotThisInterface } from "./interface-poisson.ts";
import { solveMeniscus } from "./meniscus.ts";
import { solveMixture } from "./mixture.ts";
import type { Box } from "../../../problems/geometry.ts";
import { defineSolver, type Method, type Solver } from "../../../problems/solver.ts";
import type { MixingRule } from "./conductor.ts";
import { dropCells } from "./drop/placed.ts";
import { requireThinLayer, solveDrop, whyNotThisDrop } from "./drop/stages.ts";
import { type Options, options } from "./options.ts";
import { latticeMemory } from "./two-fluids.ts";

const CITATION = "Ruiz-Gutiérrez et al. 2021";

function drop(rule: MixingRule): Method<DropProblem, Options> {
  return {
    kind: "drop",
    minimumN: 6,
    levels: [8, 12, 16],
    unsupported: whyNotThisDrop,
    checkResolution: requireThinLayer,
    memory: (problem, n) => latticeMemory(problem.box.map(() => dropCells(problem, n))),
    solve: (problem, resolution, given) => solveDrop(problem, resolution, given, rule),
  };
}

function cubeMemory({ box }: { readonly box: Box }, n: number): number {
  return latticeMemory(box.map(() => n));
}

function fixedInterface(rule: MixingRule): Method<InterfacePoissonProblem, Options> {
  return {
    kind: "interface-poisson",
    minimumN: 16,
    levels: [32, 64, 128],
    unsupported: whyNotThisInterface,
    memory: cubeMemory,
    solve: (problem, { n }, given) => solveInterfacePoisson(problem, n, given, rule),
  };
}

const electrostatics: Method<ElectrostaticsProblem, Options> = {
  kind: "electrostatics",
  minimumN: 4,
  levels: [16, 32, 64],
  memory: cubeMemory,
  solve: (problem, { n }, { tolerance }) => solveElectrostatics(problem, n, tolerance),
};

const mixture: Method<DielectricMixtureProblem, Options> = {
  kind: "dielectric-mixture",
  minimumN: 8,
  levels: [16, 24, 36],
  memory: cubeMemory,
  solve: solveMixture,
};

const meniscus: Method<DielectricMeniscusProblem, Options> = {
  kind: "dielectric-meniscus",
  minimumN: 8,
  levels: [16, 24, 32],
  memory: ({ box }, n) => latticeMemory(countsIn(box, 1 / n)),
  solve: (problem, { n }, given) => solveMeniscus(problem, n, given),
};

export const lbmDielectric: Solver = defineSolver({
  id: "lbm-dielectric",
  title: "Free-energy lattice Boltzmann method for dielectric fluids",
  citation: CITATION,
  summary:
    "Flow, phase field and potential each have a lattice, D2Q9 or D3Q15. The interface is a diffuse layer, " +
    "which for leaky dielectrics conducts as a tensor.",
  options,
  methods: [drop("tensor"), fixedInterface("tensor"), electrostatics, mixture, meniscus],
});

export const lbmDielectricScalar: Solver = defineSolver({
  id: "lbm-dielectric/scalar",
  title: "Lattice Boltzmann method with a scalar conductivity in the layer",
  citation: CITATION,
  summary:
    "As lbm-dielectric, with the conductivity and permittivity of the layer linear in the phase field.",
  options,
  methods: [drop("scalar"), fixedInterface("scalar")],
});
