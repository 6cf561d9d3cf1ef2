import type { BoundaryLaplaceProblem } from "../../../problems/kinds/boundary-laplace.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Drop3dProblem } from "../../../problems/kinds/drop-3d.ts";
import type { LayerPotentialsProblem } from "../../../problems/kinds/layer-potentials.ts";
import type { LogQuadratureProblem } from "../../../problems/kinds/log-quadrature.ts";
import type { RevolutionDirichletProblem } from "../../../problems/kinds/revolution-dirichlet.ts";
import type { RingKernelsProblem } from "../../../problems/kinds/ring-kernels.ts";
import type { TwoPhaseNeumannProblem } from "../../../problems/kinds/two-phase-neumann.ts";
import { defineSolver, type Method, type Solver } from "../../../problems/solver.ts";
import { inMeridianPlane, revolvedDrop } from "../../numerics/revolution.ts";
import { solveOneBody, unsupportedDirichlet } from "./dirichlet.ts";
import { solveConductor, solveHeldDrop, unsupportedConductor, unsupportedDrop } from "./held-bodies.ts";
import { NODES } from "./log-rules.ts";
import { highestForMany, solveManyBodies } from "./many-bodies.ts";
import { solveNeumannMap } from "./neumann-map.ts";
import { type Options, options, truncationOf } from "./options.ts";
import { applyLayers, evaluateKernels, integrateLogarithm } from "./parts.ts";
import { boundaryNodeCount, INCLUSION_NODES } from "./plane-curves.ts";
import { systemBytes } from "./system.ts";

/** With three, a panel's two neighbours on a closed curve are different panels. */
const PANELLED = { minimumN: 3, levels: [4, 6, 8] };
/** Guesses for the memory, where the data will choose the modes: of point charges, and of a uniform field. */
const [USUAL_MODES, FIELD_MODES] = [50, 1];
/** A point of one of many bodies, with its part of the tree and of GMRES's vectors. */
const BYTES_PER_POINT = 600;

function bodyBytes(n: number, given: Options, usual: number, parts: number = 1): number {
  return systemBytes(parts * NODES * n, truncationOf(given, n).highest ?? usual);
}

const heldBytes = (_problem: unknown, n: number, given: Options): number => bodyBytes(n, given, FIELD_MODES);

const dirichlet: Method<RevolutionDirichletProblem, Options> = {
  kind: "revolution-dirichlet",
  ...PANELLED,
  unsupported: unsupportedDirichlet,
  memory: ({ bodies, data }, n, given) => {
    if (bodies.length === 1) return bodyBytes(n, given, USUAL_MODES, data.length);
    const highest = highestForMany(given, n);
    return bodyBytes(n, given, highest) + BYTES_PER_POINT * bodies.length * NODES * n * (2 * highest + 1);
  },
  solve: (problem, { n }, given) =>
    (problem.bodies.length === 1 ? solveOneBody : solveManyBodies)(problem, n, given),
};

const drop3d: Method<Drop3dProblem, Options> = {
  kind: "drop-3d",
  ...PANELLED,
  unsupported: (problem) => unsupportedDrop(problem, problem.unbounded),
  memory: heldBytes,
  solve: (problem, { n }, given) => solveHeldDrop(problem, n, given),
};

const drop: Method<DropProblem, Options> = {
  kind: "drop",
  ...PANELLED,
  unsupported: (problem) =>
    problem.geometry === "planar"
      ? "it needs a body of revolution, and this problem is planar"
      : unsupportedDrop(revolvedDrop(problem), problem.unbounded.potential),
  memory: heldBytes,
  solve: (problem, { n }, given) => inMeridianPlane(solveHeldDrop(revolvedDrop(problem), n, given)),
};

const conductor: Method<BoundaryLaplaceProblem, Options> = {
  kind: "boundary-laplace",
  ...PANELLED,
  unsupported: unsupportedConductor,
  memory: heldBytes,
  solve: (problem, { n }, given) => solveConductor(problem, n, given),
};

const neumannMap: Method<TwoPhaseNeumannProblem, Options> = {
  kind: "two-phase-neumann",
  ...PANELLED,
  memory: ({ sides, inclusions }, n) => {
    const size = boundaryNodeCount(sides.length, n);
    return 8 * ((2 * size + INCLUSION_NODES * n * inclusions.length) ** 2 + size * size);
  },
  solve: (problem, { n }, given) => solveNeumannMap(problem, n, given),
};

const layers: Method<LayerPotentialsProblem, Options> = {
  kind: "layer-potentials",
  ...PANELLED,
  memory: (_problem, n) => BYTES_PER_POINT * NODES * n * USUAL_MODES,
  solve: (problem, { n }, given) => applyLayers(problem, n, given),
};

const kernels: Method<RingKernelsProblem, Options> = {
  kind: "ring-kernels",
  minimumN: 1,
  levels: [50, 100, 200],
  memory: (_problem, n) => 64 * n,
  solve: (problem, { n }) => evaluateKernels(problem, n),
};

const logRules: Method<LogQuadratureProblem, Options> = {
  kind: "log-quadrature",
  minimumN: 1,
  levels: [1, 2, 3],
  memory: (_problem, n) => 64 * NODES * n,
  solve: (problem, { n }, given) => integrateLogarithm(problem, n, given),
};

export const bieFourierNystrom: Solver = defineSolver({
  id: "bie-fourier-nystrom",
  title: "Fourier-Nyström integral equations on bodies of revolution",
  citation: "Young 2011",
  summary:
    "One integral equation on the meridian for each Fourier mode of the data, on ten-point Gauss panels with " +
    "logarithmic rules and kernels by recurrence. Many bodies are coupled by GMRES and a tree code, and a plane " +
    "Neumann-to-Dirichlet operator is compressed to hierarchically semi-separable form.",
  options,
  methods: [dirichlet, drop3d, drop, conductor, neumannMap, layers, kernels, logRules],
});
