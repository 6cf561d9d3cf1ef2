/** The examples of Liu, Wang, Zhao and Zhou (2021, §4). The paper has plots and no tables. */
import { meetingClouds, planarClouds, settledClouds } from "../../../references/ionic/cases.ts";
import type { Settings } from "../../../problems/settings.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { atMost, errorsBelow, order, space } from "../../common.studies.ts";
import { diffusive, INVARIANTS } from "./exact.studies.ts";
import { ionicFieldFv as solver, ionicFieldScharfetterGummel as fitted } from "./solver.ts";

const RECOMPUTED = "An independent computation by the paper's scheme";
const PAPER_ERRORS = { 128: 1.21e-2, 256: 6.18e-3, 512: 3.13e-3, 1024: 1.59e-3, 2048: 7.99e-4 };
const FIRST_ORDER = { atLeast: 0.9, atMost: 1.1 };

const convergence: StudyDefinition[] = [
  {
    solver,
    case: meetingClouds,
    tier: "full",
    compare: "quick",
    options: { step: "paper" },
    ladder: space(128, 256, 512, 1024, 2048),
    checks: [
      order("C_1", "max", 1, 1e-3, FIRST_ORDER),
      // The paper's l1 norm sums both species over a box of length 40: 80 times this mean.
      order("C_1", "l1", 1, (1.1 * 5.71e-3) / 80, FIRST_ORDER),
      order("C_1", "l2", 1, 3e-4, FIRST_ORDER),
      {
        kind: "published",
        quantity: "C_1",
        norm: "max",
        source: RECOMPUTED,
        errors: PAPER_ERRORS,
        factor: 1.1,
      },
      ...INVARIANTS.slice(0, 3),
    ],
    note: "The paper claims first order in all three norms. Its own step lets the energy rise slightly, so that is not asked here.",
  },
  {
    solver: fitted,
    case: meetingClouds,
    tier: "full",
    compare: "quick",
    ladder: diffusive(40, 1, 256, 512, 1024),
    checks: [order("C_1", "max", 2, 1.5e-5), ...INVARIANTS],
  },
];

function settled(...quantities: string[]): Check[] {
  return quantities.map((quantity) => ({ kind: "value", quantity, tolerance: 1e-4, take: "every" }));
}

const FLAT = atMost("psiSpread", 1e-3);
const PAPER_MASS = { mass: Math.SQRT1_2 };
const PEAKS_FALL: Check = { kind: "trend", quantity: "centre_1", direction: "falls" };

function sweep(
  label: string,
  parameters: Settings,
  name: string,
  values: number[],
  checks: Check[],
): StudyDefinition {
  const ladder = { refine: "parameter", name, values, n: 1024 } as const;
  return {
    solver,
    case: settledClouds,
    label,
    tier: "full",
    parameters,
    ladder,
    checks: [...checks, ...INVARIANTS],
  };
}

const steadyStates: StudyDefinition[] = [
  {
    solver,
    case: settledClouds,
    label: "coarse",
    tier: "quick",
    options: { step: "paper" },
    parameters: { eps: 1, start: "inflow", field: 1 },
    ladder: space(160),
    checks: [
      ...errorsBelow({
        C_1: 6.2e-4,
        C_2: 5.9e-4,
        energy: 2e-3,
        psi_1: 1.5e-3,
        psi_2: 1.8e-3,
        x_1: 1.4e-3,
        x_2: 1.4e-3,
        mass_1: 1e-4,
      }),
      FLAT,
    ],
  },
  {
    solver,
    case: settledClouds,
    label: "stiff",
    tier: "quick",
    parameters: { t: 20 },
    ladder: space(96),
    checks: INVARIANTS,
    note: "The cells are wider than the steric kernel, which then limits the step more than diffusion does.",
  },
  {
    solver,
    case: settledClouds,
    tier: "full",
    parameters: { ...PAPER_MASS, t: 36 },
    ladder: space(1024),
    checks: [...settled("energy", "centre_1", "centre_2", "psi_1", "psi_2"), FLAT, ...INVARIANTS],
    published: Object.entries({
      energy: 5.604778,
      centre_1: 0.118711,
      centre_2: 0.163194,
      psi_1: 7.39388,
      psi_2: 7.87715,
    }).map(([quantity, value]) => ({ quantity, value, source: RECOMPUTED })),
    note: "The paper shows each ψ flat by t = 23. It then still spans 0.01, on 256 cells as on 1,024: crowded ions mix at a rate of only 0.3. So this runs to t = 36.",
  },
  sweep("finite-size", {}, "eta", [0, 0.25, 1], [...settled("centre_1"), PEAKS_FALL]),
  sweep(
    "applied-field",
    { field: 2 },
    "eta",
    [0, 0.25, 1],
    [...settled("x_1"), FLAT, { kind: "trend", quantity: "x_1", direction: "falls" }],
  ),
  sweep(
    "correlated",
    { ...PAPER_MASS, eta: 0 },
    "correlation",
    [7.44, 1, 1 / 64],
    [...settled("centre_1", "centre_2"), FLAT],
  ),
  {
    solver,
    case: settledClouds,
    label: "inflow",
    tier: "full",
    parameters: { start: "inflow", t: 42 },
    ladder: space(1024),
    checks: [...settled("mass_1", "centre_1"), FLAT, INVARIANTS[0]],
  },
];

const inPlane: StudyDefinition[] = [
  {
    solver,
    case: planarClouds,
    tier: "full",
    ladder: { refine: "parameter", name: "eta", values: [0, 1 / 16, 1], n: 128 },
    checks: [{ ...PEAKS_FALL, quantity: "peak" }, ...INVARIANTS],
    note: "The paper's sweep, on its grid. The cells are wider than ε, so only the trend has meaning.",
  },
  { solver, case: planarClouds, label: "fine", tier: "long", ladder: space(256), checks: INVARIANTS },
];

export const exampleStudies: StudyDefinition[] = [...convergence, ...steadyStates, ...inPlane];
