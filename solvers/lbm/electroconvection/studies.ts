import { manufacturedConvection } from "../../../mms/cases/electroconvection.ts";
import {
  convectionGrowth,
  convectionHysteresis,
  convectionRolls,
  convectionThreshold,
  diffusiveInjection,
} from "../../../references/electroconvection/cases.ts";
import { planarInjection } from "../../../references/space-charge/cases.ts";
import type { StudyDefinition, Suite } from "../../../runner/study.ts";
import { near, order, orders, outcome, space, within } from "../../common.studies.ts";
import { paper } from "./paper.studies.ts";
import { lbmElectroconvection as solver } from "./solver.ts";

const PAPER = paper.citation;

const quick = { solver, tier: "quick" } as const;
const channel = {
  ...quick,
  case: manufacturedConvection,
  parameters: { flow: "channel", endTime: 8 },
  ladder: space(16, 20, 24),
} as const;

/** Bounce-back slips by (1 − 16Λ/3)h² of the parabola's peak; here at the default Λ = 1/12 and n = 24. */
const SLIP = (1 - 16 / 36) / 24 ** 2;

const parts: StudyDefinition[] = [
  {
    ...quick,
    case: manufacturedConvection,
    label: "field",
    parameters: { endTime: 0 },
    ladder: space(16, 32, 64, 128),
    checks: orders("max", 2, { phi: 1.6e-5, E: 1.1e-4 }, { atLeast: 1.9 }),
    note: "The Poisson solve alone, from the given charge.",
  },
  {
    ...channel,
    label: "channel-exact",
    options: { magic: 3 / 16 },
    checks: [order("u", "max", 2, 1e-12)],
    note: "At Λ = 3/16 bounce-back puts the wall exactly half-way, and the parabola is exact.",
  },
  {
    ...channel,
    label: "channel",
    checks: [
      order("u", "max", 2, 1.01 * SLIP),
      { kind: "invariant", quantity: "u", norm: "max", take: "finest", atLeast: 0.99 * SLIP },
    ],
    note: "The whole error is the slip of bounce-back, (1 − 16Λ/3)h².",
  },
  {
    ...quick,
    case: manufacturedConvection,
    label: "coarse",
    parameters: { C: 1.7, Fe: 14, T: 61, M: 7 },
    options: { timeStep: 0.8 },
    ladder: space(16, 24, 36),
    checks: orders("l2", 2, { u: 2.4e-3, q: 5.3e-4, phi: 9.6e-5, E: 7.3e-4 }),
    note: "No coefficient of the equations is 1.",
  },
  {
    solver,
    tier: "full",
    case: manufacturedConvection,
    compare: "quick",
    ladder: space(16, 32, 64),
    checks: orders("max", 2, { u: 1.4e-3, q: 1.1e-3, phi: 7e-5, E: 4.8e-4 }),
  },
];

const strong = { solver, tier: "full", options: { timeStep: 0.8 } } as const;

const atRest: StudyDefinition[] = [
  {
    ...quick,
    case: diffusiveInjection,
    compare: "quick",
    ladder: space(16, 24, 36),
    checks: [
      ...orders("max", 2, { current: 6.6e-5, E_a: 4.4e-5, phi: 1.45e-4 }, { atLeast: 1.9 }),
      ...orders("l2", 2, { rho: 2.7e-4, E: 7.8e-5 }, { atLeast: 1.9 }),
    ],
  },
  {
    ...quick,
    case: planarInjection,
    compare: "quick",
    ladder: space(16, 24, 36),
    checks: orders("max", 1, { phi: 1.1e-3, current: 0.0125 }),
    note: "This problem has no diffusion, and a lattice must have some. It is made to fall as h, so the order is 1.",
  },
  {
    ...quick,
    case: planarInjection,
    label: "with-units",
    parameters: { C: 0.6, d: 1.7, V: 2.9, epsilon: 2.3, mu: 0.4 },
    ladder: space(16, 24, 36),
    checks: orders("max", 1, { phi: 1e-3, rho: 6.7e-3, E: 1.9e-3, E_a: 1.5e-3, current: 7e-3 }),
  },
  {
    ...strong,
    case: diffusiveInjection,
    label: "strong",
    parameters: { C: 10, Fe: 4000 },
    ladder: space(50, 100, 200),
    checks: [
      order("current", "max", 2, 1.3e-3, { atLeast: 1.4 }),
      { kind: "invariant", quantity: "leastDensity", atLeast: 1e-6 },
    ],
    note: "The injection layer is 0.0055 thick, thinner than a cell on the first two grids, so the order is still rising toward 2.",
  },
  ...[0.1, 10].map(
    (C): StudyDefinition => ({
      ...strong,
      case: planarInjection,
      label: `C=${C}`,
      parameters: { C },
      options: { ...strong.options, cellPeclet: 40 },
      ladder: space(100),
      checks: [{ kind: "value", quantity: "E", norm: "l2", relative: true, tolerance: 0.0076, model: true }],
      published: [
        { quantity: "E", norm: "l2", value: C < 1 ? 0.0031 : 0.003, source: `${PAPER}, Table II (relative)` },
      ],
      note: "Fe = 4000 against the solution with no diffusion, as in the paper, so most of this is model error. The bound is that of the single-rate method that the paper compares with.",
    }),
  ),
];

const publishedThreshold = { quantity: "Tc", value: 163.4, source: PAPER };

/** Injection so weak and diffusion so strong that 16 cells resolve the layer. */
const SMOOTH = { C: 2, Fe: 50, period: 1.25 };

const smooth: StudyDefinition[] = [
  {
    ...quick,
    case: convectionGrowth,
    label: "coarse",
    ladder: space(16, 20, 24),
    checks: [order("sigma", "max", 2, 0.019)],
  },
  {
    solver,
    tier: "full",
    case: convectionGrowth,
    compare: "quick",
    ladder: space(16, 32, 64),
    checks: [order("sigma", "max", 2, 3.2e-3)],
  },
  {
    ...quick,
    case: convectionThreshold,
    label: "coarse",
    parameters: { ...SMOOTH, T: 310 },
    ladder: space(16),
    checks: [within("Tc", 7e-4)],
  },
  {
    solver,
    tier: "full",
    case: convectionThreshold,
    label: "smooth",
    parameters: { ...SMOOTH, T: 280 },
    ladder: space(16, 32),
    checks: [{ kind: "value", quantity: "Tc", relative: true, take: "every", tolerance: 1e-3 }],
    note: "The leading errors in Tc nearly cancel here, at under 0.05% from n = 16, so the growth rate's study gives the order.",
  },
  {
    ...quick,
    case: convectionRolls,
    label: "smooth",
    parameters: { ...SMOOTH, T: 300 },
    ladder: space(20),
    checks: [
      outcome("state", "rolls"),
      near("speed", 2.0642, "This method at n = 48", 0.012),
      near("Ne", 1.11144, "This method at n = 48", 5e-4),
    ],
  },
  {
    ...quick,
    case: convectionHysteresis,
    label: "smooth",
    parameters: { ...SMOOTH, T: 280 },
    ladder: space(16),
    checks: [within("Tc", 5e-4), near("Tf", 242.5, "This method at n = 32", 2.5)],
    note: "Tf is bracketed to 2%, and half of that is allowed.",
  },
];

const asPublished: StudyDefinition[] = [
  {
    ...strong,
    case: convectionThreshold,
    ladder: space(50),
    checks: [{ kind: "value", quantity: "Tc", relative: true, tolerance: 0.03 }],
    published: [publishedThreshold],
    note: "The equations as stated give 160.84. The paper's 163.4 lies nearer the value with no diffusion, 164.1.",
  },
  {
    ...strong,
    case: convectionRolls,
    label: "slight",
    parameters: { stirring: 0.02 },
    ladder: space(50),
    checks: [{ kind: "outcome", quantity: "state", expected: "rest" }],
    note: "T = 140 lies below the linear threshold, so a slight disturbance dies.",
  },
  {
    ...strong,
    case: convectionRolls,
    parameters: { Fe: 1000 },
    ladder: space(50),
    checks: [
      { kind: "outcome", quantity: "state", expected: "rolls" },
      { kind: "invariant", quantity: "Ne", atLeast: 1.01 },
    ],
    note: "T = 140 lies below the threshold at this diffusivity too, 154.9. A vigorous disturbance leaves rolls, which raise the current.",
  },
  {
    ...strong,
    case: convectionRolls,
    label: "under-resolved",
    ladder: space(50),
    checks: [
      {
        kind: "outcome",
        quantity: "status",
        expected: "completed",
        gap: {
          reason:
            "At Fe = 4000 on 50 cells, ripples in the plume grow faster than they diffuse. A larger Λ for the charge does not help: 1e-4 diverges too, and at 1e-3 the charge at rest never settles. The loop's study has these rolls on 100 cells.",
          holds: { expected: "diverged" },
        },
      },
    ],
  },
  {
    solver,
    case: convectionHysteresis,
    tier: "long",
    options: { timeStep: 2 },
    ladder: space(100),
    checks: [
      {
        kind: "value",
        quantity: "Tf",
        relative: true,
        figure: { value: 108.7, source: PAPER },
        tolerance: 0.04,
      },
      { kind: "value", quantity: "Tc", relative: true, tolerance: 0.015 },
      {
        kind: "value",
        quantity: "Tc",
        relative: true,
        figure: { value: 163.4, source: PAPER },
        tolerance: 0.03,
      },
    ],
    published: [publishedThreshold, { quantity: "Tf", value: 108.7, source: PAPER }],
    note: "The paper's grid, 122 × 100. Both thresholds belong to steady states, so the time step is 2.5 times the paper's. Tf is bracketed to 2%.",
  },
];

export const suite: Suite = {
  studies: [...parts, ...atRest, ...smooth, ...asPublished],
  benchmarks: [{ solver, case: convectionGrowth, n: [16, 32] }],
  paper,
};
