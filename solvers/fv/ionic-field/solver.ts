import { z } from "zod";
import type { ElectrolyteProblem } from "../../../problems/kinds/electrolyte.ts";
import type { IonicFieldProblem } from "../../../problems/kinds/ionic-field.ts";
import { defineSolver, type Method } from "../../../problems/solver.ts";
import { whyNoTransport } from "../reservoirs.ts";
import { solveFreeSpace } from "./free-space.ts";
import type { Flux } from "./ions.ts";
import { solveLayer } from "./layer.ts";

const options = z.object({
  step: z
    .enum(["stable", "paper"])
    .default("stable")
    .describe("paper keeps c positive, but ignores the limit of diffusion"),
});
type Options = z.output<typeof options>;

/** The padded transforms, four times the grid in the plane, and the fields. */
const BYTES_PER_CELL = 900;

function whyNoLayer(problem: ElectrolyteProblem): string | undefined {
  if (problem.box.length > 1) return "its kernels know walls on a line only";
  const { closure } = problem;
  return closure.type === "boltzmann" && closure.packing > 0
    ? "its ions have size through a kernel, and not by Bikerman's lattice"
    : whyNoTransport(problem);
}

function methodsWith(flux: Flux): [Method<IonicFieldProblem, Options>, Method<ElectrolyteProblem, Options>] {
  const memory = ({ box }: IonicFieldProblem | ElectrolyteProblem, n: number): number =>
    BYTES_PER_CELL * n ** box.length;
  return [
    {
      kind: "ionic-field",
      minimumN: 8,
      levels: [48, 72, 108],
      memory,
      solve: (problem, resolution, { step }) => solveFreeSpace(problem, resolution, flux, step),
    },
    {
      kind: "electrolyte",
      minimumN: 8,
      levels: [16, 32, 64],
      unsupported: whyNoLayer,
      memory,
      solve: (problem, resolution) => solveLayer(problem, resolution, flux),
    },
  ];
}

const citation = "Liu, Wang, Zhao and Zhou 2021";
const COMMON =
  "Explicit finite volumes that keep mass and positivity and lower the energy, with convolutions by a zero-padded FFT.";

export const ionicFieldFv = defineSolver({
  id: "ionic-field-fv",
  title: "Upwind finite volumes for ions of finite size",
  citation,
  summary: `${COMMON} The flux is upwind in the gradient of the whole chemical potential.`,
  options,
  methods: methodsWith("upwind"),
});

export const ionicFieldScharfetterGummel = defineSolver({
  id: "ionic-field-fv/scharfetter-gummel",
  title: "Second-order finite volumes for ions of finite size",
  citation: `${citation}; Scharfetter and Gummel 1969`,
  summary: `${COMMON} The flux is Scharfetter and Gummel's, which has the steady states of the upwind one.`,
  options: z.object({
    step: z.literal("stable").default("stable").describe("The paper's step serves its own flux only"),
  }),
  methods: methodsWith("scharfetter-gummel"),
});
