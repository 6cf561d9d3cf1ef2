/** Convergence to solutions of the diffuse model, and to those of a sharp interface. */
import { mmsMixture } from "../../../mms/cases/mixture.ts";
import {
  diffuseLayers,
  rayleighTaylorGrowth,
  spinodalGrowth,
  staticDiffuseDrop,
} from "../../../references/mixture/cases.ts";
import { intrusion, relaxingDiffuseDrop } from "../../../references/phase-field/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { Ladder, StudyDefinition } from "../../../runner/study.ts";
import { atMost, errorsBelow, l2ErrorsBelow, order, space, within } from "../../common.studies.ts";
import { centredMixture, mixture } from "./solver.ts";

/** δt ∝ h², with this many steps at n = 16. */
function parabolic(stepsAt16: number, ...n: number[]): Ladder {
  return { refine: "space", n, steps: n.map((cells) => stepsAt16 * (cells / 16) ** 2) };
}

/** A wrong matrix leaves the answer as it is, and shows only here. */
const FEW_ITERATIONS: Check = {
  kind: "value",
  quantity: "flowIterations",
  figure: { value: 3, source: "eleven digits, at four an iteration" },
  tolerance: 0.5,
};

function solvedBy(iteration: "newton" | "fixed-point", tolerance: number): Check {
  const source = "the fixed point contracts only while θδtB/(Pe ρ²) is below about α²";
  return {
    kind: "value",
    quantity: "newtonShare",
    figure: { value: iteration === "newton" ? 1 : 0, source },
    tolerance,
  };
}

const AS_PUBLISHED = { iteration: "fixed-point", r: 1e4, aspect: 1.5 };
const IN_TIME = { successive: true, atLeast: 0.85, atMost: 1.15 };

const manufactured: readonly StudyDefinition[] = [
  {
    solver: mixture,
    case: mmsMixture,
    tier: "quick",
    compare: "quick",
    ladder: parabolic(8, 8, 16, 32),
    checks: [
      order("u", "l2", 1, 0.024, { atLeast: 0.9 }),
      order("p", "l2", 1, 0.024),
      order("phi", "l2", 1, 3.8e-3),
      FEW_ITERATIONS,
    ],
  },
  {
    solver: centredMixture,
    case: mmsMixture,
    tier: "quick",
    compare: "quick",
    ladder: parabolic(8, 8, 16, 32),
    checks: [
      order("u", "l2", 2, 4.7e-3, { atLeast: 1.7 }),
      order("p", "l2", 1.6, 0.016),
      order("phi", "l2", 2, 3.9e-3),
      order("mu", "l2", 1.5, 0.1),
    ],
  },
  {
    solver: mixture,
    case: mmsMixture,
    label: "fine",
    tier: "full",
    ladder: parabolic(4, 16, 32, 64, 128),
    checks: [
      order("u", "l2", 1, 8e-3, { atLeast: 0.9 }),
      order("p", "l2", 1, 8e-3),
      order("phi", "l2", 1, 5e-4),
    ],
  },
  {
    solver: centredMixture,
    case: mmsMixture,
    label: "fine",
    tier: "full",
    ladder: parabolic(4, 16, 32, 64, 128),
    checks: [
      order("u", "l2", 2, 8e-4),
      order("p", "l2", 1.6, 4.5e-3),
      order("phi", "l2", 2, 4.6e-4),
      order("mu", "l2", 1.5, 0.03),
    ],
    note: "μ takes second differences of a φ that the limiter has just clipped at its crests, and drives p. Both are near order 1.5 from n = 16 to 128.",
  },
  {
    solver: mixture,
    case: mmsMixture,
    label: "time",
    tier: "quick",
    ladder: { refine: "time", n: 16, steps: [8, 16, 32] },
    checks: [order("u", "l2", 1, 3.5e-3, IN_TIME), order("phi", "l2", 1, 2.3e-3, IN_TIME)],
  },
  {
    solver: centredMixture,
    case: mmsMixture,
    label: "paper-iterations-coarse",
    tier: "quick",
    options: AS_PUBLISHED,
    ladder: space(16),
    checks: [
      ...l2ErrorsBelow({ u: 9.5e-3, p: 0.025, phi: 7.2e-3 }),
      solvedBy("fixed-point", 0),
      FEW_ITERATIONS,
    ],
  },
  {
    solver: centredMixture,
    case: mmsMixture,
    label: "paper-iterations",
    tier: "full",
    options: AS_PUBLISHED,
    ladder: space(16, 24, 32),
    checks: [
      order("u", "l2", 2, 4e-3, { atLeast: 1.7 }),
      order("phi", "l2", 2, 2.6e-3, { atLeast: 1.7 }),
      solvedBy("fixed-point", 0),
      FEW_ITERATIONS,
    ],
    note: "The paper's fixed point and its largest r, 10⁵/Re, on oblong cells and with the solver's own steps.",
  },
];

const oneDimensional: readonly StudyDefinition[] = [
  {
    solver: mixture,
    case: spinodalGrowth,
    tier: "quick",
    compare: "quick",
    ladder: parabolic(8, 16, 32, 64),
    checks: [order("growthRate", "max", 2, 4.3e-4), atMost("phaseDrift", 1e-13)],
    note: "With a mean φ and a density contrast, the rate depends on both divisions by ρ.",
  },
  {
    solver: mixture,
    case: spinodalGrowth,
    label: "matched",
    tier: "quick",
    parameters: { eps: 0 },
    options: { iteration: "fixed-point" },
    ladder: parabolic(8, 16, 32, 64),
    checks: [order("growthRate", "max", 2, 7.8e-4), solvedBy("fixed-point", 0)],
  },
  {
    solver: mixture,
    case: diffuseLayers,
    tier: "quick",
    compare: "quick",
    ladder: { refine: "space", n: [32, 64, 128], steps: [80, 80, 80] },
    checks: [
      order("phi", "l2", 2, 4.6e-4),
      order("u", "l2", 2, 1.1e-4),
      order("p", "l2", 2, 4.2e-6),
      atMost("phaseDrift", 1e-12),
    ],
  },
  {
    solver: mixture,
    case: diffuseLayers,
    label: "at-rest",
    tier: "quick",
    parameters: { U: 0, eps: 0.9 },
    options: { iteration: "fixed-point" },
    ladder: { refine: "space", n: [24, 36, 54], steps: [80, 80, 80] },
    checks: [
      order("phi", "l2", 2, 2.6e-3),
      order("p", "l2", 2, 4.2e-5),
      { kind: "invariant", quantity: "u", norm: "max", atMost: 1e-10 },
      solvedBy("newton", 0.1),
    ],
    note: "These steps are too long for the fixed point, which must hand them to Newton's method.",
  },
];

const ELEMENTS = {
  value: 3.322e-3,
  source: "phase-field-fem at n = 20, 30 and 45, by Richardson's extrapolation",
};

function agreesWithElements(tolerance: number): Check {
  return { kind: "value", quantity: "moment", take: "limit", figure: ELEMENTS, tolerance, relative: true };
}

const shared: readonly StudyDefinition[] = [
  {
    solver: mixture,
    case: relaxingDiffuseDrop,
    tier: "full",
    compare: "quick",
    ladder: space(40, 60, 90),
    checks: [agreesWithElements(0.003), atMost("phaseDrift", 1e-12)],
    published: [{ quantity: "moment", ...ELEMENTS }],
    note: "With one density and a constant mobility the two models are the same. The finite element limit is known to 0.15%, and twice that is allowed.",
  },
  {
    solver: centredMixture,
    case: relaxingDiffuseDrop,
    tier: "full",
    compare: "quick",
    ladder: parabolic(16, 32, 48, 72),
    checks: [agreesWithElements(0.003), order("moment", "max", 2, 2e-5), atMost("phaseDrift", 1e-12)],
    published: [{ quantity: "moment", ...ELEMENTS }],
  },
  {
    solver: centredMixture,
    case: relaxingDiffuseDrop,
    label: "coarse",
    tier: "quick",
    ladder: space(32),
    checks: [{ kind: "value", quantity: "moment", figure: ELEMENTS, tolerance: 0.017, relative: true }],
  },
  {
    solver: mixture,
    case: intrusion,
    tier: "quick",
    compare: "quick",
    ladder: { refine: "space", n: [256, 512, 1024], steps: [4, 8, 16] },
    checks: [order("phi", "l2", 2, 1.45e-5)],
  },
];

const sharp: readonly StudyDefinition[] = [
  {
    solver: mixture,
    case: staticDiffuseDrop,
    label: "coarse",
    tier: "quick",
    parameters: { alpha: 0.1, t: 8 },
    ladder: { refine: "space", n: [24], steps: [16] },
    checks: [...errorsBelow({ laplace: 6.8e-3 }), atMost("phaseDrift", 1e-12)],
  },
  {
    solver: mixture,
    case: staticDiffuseDrop,
    tier: "full",
    parameters: { t: 20 },
    ladder: {
      refine: "parameter",
      name: "alpha",
      values: [0.08, 0.04, 0.02],
      n: [38, 75, 150],
      steps: [50, 50, 50],
    },
    checks: [
      { kind: "value", quantity: "laplace", take: "every", tolerance: 0.006 },
      { kind: "outcome", quantity: "flow", expected: "dies away", take: "every" },
      atMost("phaseDrift", 1e-12),
    ],
    note: "h = α/2 on every level, which leaves σ 0.3% low.",
  },
  {
    solver: mixture,
    case: rayleighTaylorGrowth,
    tier: "full",
    options: { aspect: 5 },
    ladder: {
      refine: "parameter",
      name: "alpha",
      values: [0.02, 0.01, 0.005],
      n: [8, 16, 32],
      steps: [50, 100, 200],
    },
    checks: [
      { kind: "trend", quantity: "growthRate", norm: "max", direction: "falls", model: true },
      { ...within("growthRate", 0.007), model: true },
    ],
    note: "The cells are α/1.6 high. Along the interface they need only resolve the wave, so they are five times as wide.",
  },
  {
    solver: mixture,
    case: rayleighTaylorGrowth,
    label: "coarse",
    tier: "quick",
    parameters: { alpha: 0.02 },
    options: { aspect: 5 },
    ladder: space(8),
    checks: [{ ...within("growthRate", 0.036), model: true }],
  },
];

export const exactStudies: readonly StudyDefinition[] = [
  ...manufactured,
  ...oneDimensional,
  ...shared,
  ...sharp,
];
