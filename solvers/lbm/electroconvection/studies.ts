import { manufacturedConvection } from "../../../mms/cases/electroconvection.ts";
import {
  convectionGrowth,
  convectionHysteresis,
  convectionRolls,
  convectionThreshold,
  diffusiveInjection,
} from "../../../references/electroconvection/cases.ts";
import { planarInjection } from "../../../references/space-charge/cases.ts";
import type { Check, OrderCheck } from "../../../runner/checks.ts";
import type { StudyDefinition, Suite } from "../../../runner/study.ts";
import { lbmElectroconvection as solver } from "./solver.ts";

const PAPER = "Guan and Novosselov 2019";

/** An order of each quantity, with the ceiling on its finest error. */
function orders(ceilings: Readonly<Record<string, number>>, more: Partial<OrderCheck> = {}): Check[] {
  return Object.entries(ceilings).map(([quantity, ceiling]) => ({
    kind: "order",
    quantity,
    expected: 2,
    ceiling,
    ...more,
  }));
}

function grids(...n: number[]): StudyDefinition["ladder"] {
  return { refine: "space", n };
}

const quick = { solver, tier: "quick", ladder: grids(16, 32, 64) } as const;
const channel = {
  ...quick,
  case: manufacturedConvection,
  parameters: { flow: "channel", endTime: 8 },
} as const;

const parts: StudyDefinition[] = [
  {
    ...quick,
    case: manufacturedConvection,
    label: "field",
    parameters: { endTime: 0 },
    ladder: grids(16, 32, 64, 128),
    checks: orders({ phi: 2.1e-5, E: 1.5e-4 }, { atLeast: 1.9 }),
    note: "The Poisson solve alone, from the given charge.",
  },
  {
    ...channel,
    label: "channel-exact",
    options: { magic: 3 / 16 },
    checks: orders({ u: 1e-12 }),
    note: "At Λ = 3/16 bounce-back puts the wall exactly half-way, and the parabola is exact.",
  },
  { ...channel, label: "channel", checks: orders({ u: 2.8e-4 }) },
  {
    ...quick,
    case: manufacturedConvection,
    compare: "quick",
    checks: orders({ u: 1.9e-3, q: 1.5e-3, phi: 9e-5 }),
  },
];

const strong = { solver, tier: "full", options: { timeStep: 0.8 } } as const;

const atRest: StudyDefinition[] = [
  {
    ...quick,
    case: diffusiveInjection,
    compare: "quick",
    checks: [
      ...orders({ current: 2.8e-5 }, { atLeast: 1.9 }),
      ...orders({ rho: 1.1e-4, E: 3.3e-5 }, { atLeast: 1.9, norm: "l2" }),
    ],
  },
  {
    ...quick,
    case: planarInjection,
    compare: "quick",
    checks: orders({ phi: 8e-4, current: 9.4e-3 }, { expected: 1 }),
    note: "This problem has no diffusion, and a lattice must have some. It is made to fall as h, so the order is 1.",
  },
  {
    ...strong,
    case: diffusiveInjection,
    label: "strong",
    parameters: { C: 10, Fe: 4000 },
    ladder: grids(50, 100, 200),
    checks: [
      ...orders({ current: 1.3e-3 }, { atLeast: 1.4 }),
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
      ladder: grids(100),
      checks: [{ kind: "value", quantity: "E", norm: "l2", relative: true, tolerance: 0.0076, model: true }],
      published: [
        { quantity: "E", norm: "l2", value: C < 1 ? 0.0031 : 0.003, source: `${PAPER}, Table II (relative)` },
      ],
      note: "Fe = 4000 against the solution with no diffusion, as in the paper, so most of this is model error. The bound is that of the single-rate method that the paper compares with.",
    }),
  ),
];

const publishedThreshold = { quantity: "Tc", value: 163.4, source: PAPER };

const instability: StudyDefinition[] = [
  { ...quick, case: convectionGrowth, tier: "full", compare: "quick", checks: orders({ sigma: 3.2e-3 }) },
  {
    ...quick,
    case: convectionThreshold,
    label: "smooth",
    tier: "full",
    parameters: { C: 2, Fe: 50, period: 1.25, T: 280 },
    checks: [{ kind: "value", quantity: "Tc", relative: true, take: "every", tolerance: 1e-3 }],
    ladder: grids(16, 32),
    note: "The leading errors in Tc nearly cancel here, at under 0.05% from n = 16, so the growth rate's study gives the order.",
  },
  {
    ...strong,
    case: convectionThreshold,
    ladder: grids(50),
    checks: [{ kind: "value", quantity: "Tc", relative: true, tolerance: 0.03 }],
    published: [publishedThreshold],
    note: "The equations as stated give 160.84. The paper's 163.4 lies nearer the value with no diffusion, 164.1.",
  },
  {
    ...strong,
    case: convectionRolls,
    label: "slight",
    parameters: { stirring: 0.02 },
    ladder: grids(50),
    checks: [{ kind: "outcome", quantity: "state", expected: "rest" }],
    note: "T = 140 lies below the linear threshold, so a slight disturbance dies.",
  },
  {
    ...strong,
    case: convectionRolls,
    parameters: { Fe: 1000 },
    ladder: grids(50),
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
    ladder: grids(50),
    checks: [
      {
        kind: "outcome",
        quantity: "status",
        expected: "completed",
        gap: {
          reason:
            "At Fe = 4000 on 50 cells, ripples in the plume grow faster than they diffuse. The loop's study has these rolls on 100 cells.",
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
    ladder: grids(100),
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
  studies: [...parts, ...atRest, ...instability],
  benchmarks: [{ solver, case: convectionGrowth, n: [16, 32] }],
};
