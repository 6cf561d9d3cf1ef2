import { z } from "zod";
import type { Box } from "../../problems/geometry.ts";
import type { DielectricMeniscusProblem } from "../../problems/kinds/dielectric-meniscus.ts";
import type { DropProblem } from "../../problems/kinds/drop.ts";
import type { ElectrostaticsProblem } from "../../problems/kinds/electrostatics.ts";
import type { InterfacePoissonProblem } from "../../problems/kinds/interface-poisson.ts";
import type { NavierStokesProblem } from "../../problems/kinds/navier-stokes.ts";
import type { TwoFluidProblem } from "../../problems/kinds/two-fluid.ts";
import type { Solution } from "../../problems/solution.ts";
import { defineSolver, type Method, type Resolution, type Solver } from "../../problems/solver.ts";
import { asTwoFluids, solveDrop, whyNotThisDrop } from "./drop.ts";
import { march } from "./march.ts";
import { fromMeniscus, solveMeniscus, whyNotThisMeniscus } from "./meniscus.ts";
import { edgesOf } from "./mesh.ts";
import {
  fromElectrostatics,
  fromInterfacePoisson,
  fromNavierStokes,
  whyNotThisInterface,
} from "./other-kinds.ts";
import { resultsOf } from "./results.ts";
import type { Scheme } from "./scheme.ts";

const CITATION = "López-Herrera, Popinet and Herrada 2011";

const options = z.object({
  mean: z.enum(["arithmetic", "harmonic"]).default("arithmetic").describe("of ε and K on a face"),
  theta: z
    .number()
    .min(0)
    .max(1)
    .optional()
    .describe("implicit share of conduction: 0 is the paper's; ½, or 1 in a step longer than 2ε/K"),
});
type Options = z.output<typeof options>;
type Forms = Pick<Scheme, "force" | "charge">;

const CONSERVATIVE: Forms = { force: "face-stress", charge: "flux" };

/** With the reported fields; and with the flow's Krylov vectors and Cholesky factors too. */
const BYTES_PER_CELL = { field: 900, flow: 5500 };
/** The largest ratios that the linear solvers have been shown to take. */
const LARGEST_CONTRAST = { fluid: 1e3, electric: 1e6 };
/** Beyond this many cells along an axis, no machine holds the grid, and its edges are not worth listing. */
const MOST_LISTED = 1e5;

function memoryOf(problem: TwoFluidProblem, n: number): number {
  const { stage } = problem;
  const listed = Math.min(n, MOST_LISTED);
  const cells = edgesOf(problem, 1 / listed).reduce(
    (product, { length }) => (product * length * n) / listed,
    1,
  );
  return cells * (stage.type === "held" && !stage.loaded ? BYTES_PER_CELL.field : BYTES_PER_CELL.flow);
}

function whyNotTheseFluids(problem: TwoFluidProblem): string | undefined {
  const { box, stage, density, viscosity, electric } = problem;
  const flows = stage.type !== "held" || stage.loaded;
  if (box.length === 3 && flows) return "in three dimensions it solves for charge and field only";
  const limits = [
    ["densities", flows ? density : undefined, LARGEST_CONTRAST.fluid],
    ["viscosities", flows ? viscosity : undefined, LARGEST_CONTRAST.fluid],
    ["permittivities", electric?.permittivity, LARGEST_CONTRAST.electric],
  ] as const;
  for (const [name, property, most] of limits) {
    if (typeof property !== "object") continue;
    const { inside, outside } = property;
    if (Math.max(inside, outside) > most * (1 + 1e-9) * Math.min(inside, outside))
      return `it takes ${name} that differ by at most ${most} times`;
  }
  return undefined;
}

function twoFluidMethod(forms: Forms): Method<TwoFluidProblem, Options> {
  return {
    kind: "two-fluid",
    minimumN: 2,
    levels: [32, 64, 128],
    unsupported: whyNotTheseFluids,
    memory: memoryOf,
    solve: (problem, resolution, given) => resultsOf(march(problem, resolution, { ...given, ...forms })),
  };
}

const dropMethod: Method<DropProblem, Options> = {
  kind: "drop",
  minimumN: 4,
  levels: [6, 12, 24],
  unsupported: (problem) =>
    whyNotThisDrop(problem) ??
    whyNotTheseFluids(asTwoFluids(problem)) ??
    (Math.max(problem.R, 1 / problem.R) > LARGEST_CONTRAST.electric * (1 + 1e-9)
      ? `it takes R from ${1 / LARGEST_CONTRAST.electric} to ${LARGEST_CONTRAST.electric}`
      : undefined),
  memory: (problem, n) => memoryOf(asTwoFluids(problem), n),
  solve: (problem, resolution, given) => solveDrop(problem, resolution, { ...given, ...CONSERVATIVE }),
};

const meniscusMethod: Method<DielectricMeniscusProblem, Options> = {
  kind: "dielectric-meniscus",
  minimumN: 4,
  levels: [32, 64, 128],
  unsupported: whyNotThisMeniscus,
  memory: (problem, n) => memoryOf(fromMeniscus(problem), n),
  solve: (problem, { n }, given) => solveMeniscus(problem, n, { ...given, ...CONSERVATIVE }),
};

/** For a kind whose n counts the cells across its box. */
function partOfTwoFluids<P extends { readonly kind: string; readonly box: Box }>(
  kind: P["kind"],
  convert: (problem: P) => TwoFluidProblem,
  rename: (solution: Solution) => Solution = (solution) => solution,
): Method<P, Options> {
  const perLength = ({ box }: P, n: number): number => n / (box[0][1] - box[0][0]);
  return {
    kind,
    minimumN: 5,
    levels: [16, 32, 64],
    memory: (problem, n) => memoryOf(convert(problem), perLength(problem, n)),
    solve: (problem: P, { n, steps }: Resolution, given: Options) =>
      rename(
        resultsOf(
          march(convert(problem), { n: perLength(problem, n), steps }, { ...given, ...CONSERVATIVE }),
        ),
      ),
  };
}

const electrostatics: Method<ElectrostaticsProblem, Options> = {
  ...partOfTwoFluids<ElectrostaticsProblem>("electrostatics", fromElectrostatics, ({ fields, ...rest }) => ({
    ...rest,
    fields: { V: fields.phi_grid, E: fields.E_grid },
  })),
  unsupported: ({ body }) => (body === undefined ? undefined : "it has no solid bodies"),
};

const interfacePoisson: Method<InterfacePoissonProblem, Options> = {
  ...partOfTwoFluids<InterfacePoissonProblem>("interface-poisson", fromInterfacePoisson),
  unsupported: (problem) => whyNotThisInterface(problem) ?? whyNotTheseFluids(fromInterfacePoisson(problem)),
};

export const vof: Solver = defineSolver({
  id: "vof",
  title: "Charge-conservative volume of fluid",
  citation: CITATION,
  summary:
    "Geometric volume of fluid with height-function curvature and balanced tension, on a stretched staggered " +
    "grid. Charge is marched in flux form, and the electric force is the sum of Maxwell tractions over each cell's faces.",
  options,
  methods: [
    twoFluidMethod(CONSERVATIVE),
    dropMethod,
    meniscusMethod,
    electrostatics,
    interfacePoisson,
    partOfTwoFluids<NavierStokesProblem>("navier-stokes", fromNavierStokes),
  ],
});

export const vofPointwiseForce: Solver = defineSolver({
  id: "vof/pointwise-force",
  title: "Volume of fluid with the electric force taken at points",
  citation: `${CITATION}, Eq. 31`,
  summary: "Wrong on purpose: ρₑE − ½E²∇ε at cell centres, in place of the tractions on the faces.",
  options,
  methods: [twoFluidMethod({ ...CONSERVATIVE, force: "pointwise" })],
});

export const vofBulkRelaxation: Solver = defineSolver({
  id: "vof/bulk-relaxation",
  title: "Volume of fluid with charge that decays where it is",
  citation: `${CITATION}, Eq. 34`,
  summary: "Wrong on purpose: ∂ρₑ/∂t = −(K/ε)ρₑ in every cell, in place of the currents through its faces.",
  options,
  methods: [twoFluidMethod({ ...CONSERVATIVE, charge: "bulk-relaxation" })],
});
