/** The free drop against exact and multipole solutions. */
import { neutralDropPlanar, relaxingDropPlanar, steadyDropPlanar } from "../../../references/drops/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { meanErrorBelow, plainWallRatio } from "../common.studies.ts";
import { atMost, errorsBelow, order, outcome, space } from "../../common.studies.ts";
import { iimIb2d } from "./solver.ts";

/** The smeared force promises first order. With one viscosity the shape does better, at two or more. */
function converges(quantity: string, ceiling: number): Check {
  return { kind: "order", quantity, expected: 1, atMost: 3.5, relative: true, ceiling };
}

const neutralStudies: StudyDefinition[] = [
  {
    solver: iimIb2d,
    case: neutralDropPlanar,
    label: "settled",
    tier: "quick",
    parameters: { R: 0.4, lambda: 3, steady: true, halfWidth: 2.5, offset: 0.13 },
    ladder: space(8),
    checks: [
      ...errorsBelow({
        u: 7.5e-4,
        u_grid: 2.7e-3,
        u_surface: 3.4e-3,
        phi: 1.7e-3,
        traction: 3.6e-3,
        shape: 4.3e-4,
      }),
      meanErrorBelow("p_grid", 0.14),
    ],
    note: "A drop that settles takes its wall data from its own layer potentials, so the exact flow checks those too.",
  },
  {
    solver: iimIb2d,
    case: neutralDropPlanar,
    tier: "full",
    compare: "quick",
    ladder: { refine: "space", n: [8, 16, 32] },
    checks: [
      { kind: "order", quantity: "u", expected: 1, atMost: 3.5, ceiling: 1e-4 },
      { kind: "order", quantity: "u_surface", expected: 1, ceiling: 6e-3 },

      { kind: "value", quantity: "D", tolerance: 2e-3 },
      { kind: "invariant", quantity: "volumeDrift", atMost: 2e-4 },
    ],
    note: "The largest error on the grid depends on how near its points fall to the kink: its order is 0.81 on these centred grids, and 0.91 in the off-centre study, which checks it.",
  },
  {
    solver: iimIb2d,
    case: neutralDropPlanar,
    label: "off-centre",
    tier: "full",
    parameters: { offset: 0.13 },
    ladder: { refine: "space", n: [8, 12, 18, 27] },
    checks: [
      { kind: "order", quantity: "u_grid", expected: 1, atLeast: 0.9, ceiling: 5e-3, fit: "all" },
      { kind: "order", quantity: "shape", expected: 2, ceiling: 3e-4, fit: "all" },
    ],
  },
];

const steadyStudies: StudyDefinition[] = [
  {
    solver: iimIb2d,
    case: steadyDropPlanar,
    tier: "full",
    compare: "quick",
    ladder: { refine: "space", n: [8, 16, 32] },
    checks: [converges("D", 0.005), outcome("shape", "prolate"), outcome("flow", "equator-to-pole")],
  },
  {
    solver: iimIb2d,
    case: steadyDropPlanar,
    label: "oblate",
    tier: "full",
    parameters: { R: 1.75, offset: 0.13 },
    ladder: { refine: "space", n: [8, 16, 32] },
    checks: [converges("D", 0.003), outcome("shape", "oblate"), outcome("flow", "pole-to-equator")],
  },
  {
    solver: iimIb2d,
    case: steadyDropPlanar,
    label: "coarse",
    tier: "quick",
    parameters: { R: 0.5, Q: 2, Ca: 0.1, halfWidth: 2.5, offset: 0.13 },
    ladder: space(8),
    checks: [
      ...errorsBelow({ D: 1.3e-3, shape: 1.6e-3 }),
      atMost("volumeDrift", 7.6e-5),
      atMost("spacingRatio", 1.002),
    ],
  },
  {
    solver: iimIb2d,
    case: steadyDropPlanar,
    label: "strong-oblate",
    tier: "full",
    parameters: { R: 0.5, Q: 2, Ca: 0.1 },
    ladder: space(6, 9, 12),
    checks: [converges("D", 0.01)],
  },
  {
    solver: iimIb2d,
    case: steadyDropPlanar,
    label: "plain-walls",
    tier: "full",
    parameters: { Ca: 0.01, walls: "plain" },
    ladder: { refine: "parameter", name: "halfWidth", values: [4, 8], n: 12 },
    checks: [plainWallRatio],
    note: "Electrodes and no-slip walls four radii away raise D/Ca by 5.9%, and at eight radii by 1.4%.",
  },
  {
    solver: iimIb2d,
    case: steadyDropPlanar,
    label: "inertia",
    tier: "full",
    ladder: { refine: "parameter", name: "Re", values: [0.2, 0.1], n: 12 },
    checks: [
      {
        kind: "value",
        quantity: "D",
        take: "ratio",
        model: true,
        tolerance: 2e-4,
        figure: { value: 1, source: "no effect of inertia" },
      },
    ],
    note: "Halving the Reynolds number does not move the steady D.",
  },
  {
    solver: iimIb2d,
    case: steadyDropPlanar,
    label: "runaway",
    tier: "full",
    parameters: { R: 0.1, Q: 2, Ca: 0.25 },
    ladder: { refine: "space", n: [8, 16] },
    checks: [{ kind: "outcome", quantity: "status", expected: "no-steady-state", take: "every" }],
    note: "The drop flattens until it reaches the walls, and the solver gives no D.",
  },
  {
    solver: iimIb2d,
    case: steadyDropPlanar,
    label: "pinch-off",
    tier: "full",
    parameters: { R: 0.1, Q: 2, Ca: 0.17, halfWidth: 5 },
    ladder: { refine: "space", n: [10, 16] },
    checks: [{ kind: "outcome", quantity: "status", expected: "pinch-off", take: "every" }],
    note: "The drop that Xu, Shi, Hu and Huang (2020) see become a dumbbell and break.",
  },
];

const relaxingStudies: StudyDefinition[] = [
  {
    solver: iimIb2d,
    case: relaxingDropPlanar,
    label: "coarse",
    tier: "quick",
    parameters: { R: 0.5, Q: 2, lambda: 0.6, Ca: 0.06, duration: 1, halfWidth: 2.5 },
    ladder: { refine: "time", n: 7, steps: [5, 10, 20] },
    checks: [
      order("D", "max", 2, 4.2e-5, { successive: true }),
      ...errorsBelow({ D: 5e-4, tau: 2.7e-3, slope: 3.8e-3, shape: 5.3e-4 }),
    ],
  },
  {
    solver: iimIb2d,
    case: relaxingDropPlanar,
    tier: "full",
    compare: "quick",
    ladder: { refine: "space", n: [8, 16, 32] },
    checks: [converges("tau", 0.01), converges("slope", 0.004)],
  },
  {
    solver: iimIb2d,
    case: relaxingDropPlanar,
    label: "viscous",
    tier: "full",
    parameters: { R: 3, Q: 2, lambda: 5 },
    ladder: { refine: "space", n: [8, 16, 24] },
    checks: [{ kind: "value", quantity: "tau", tolerance: 0.05, relative: true }, converges("slope", 0.007)],
    note: "The steady D of a planar drop hardly depends on λ. Its relaxation time does.",
  },
  {
    solver: iimIb2d,
    case: steadyDropPlanar,
    label: "slope",
    tier: "full",
    ladder: { refine: "parameter", name: "Ca", values: [0.1, 0.05], n: 24 },
    checks: [
      {
        kind: "value",
        quantity: "slope",
        take: "limit",
        relative: true,
        tolerance: 0.008,
        figure: { value: 0.179584, source: "Feng 2002" },
      },
    ],
  },
  {
    solver: iimIb2d,
    case: relaxingDropPlanar,
    label: "time",
    tier: "full",
    parameters: { R: 0.5, Q: 2, Ca: 0.1, duration: 1 },
    ladder: { refine: "time", n: 10, steps: [8, 16, 32, 64] },
    checks: [{ kind: "order", quantity: "D", expected: 2, ceiling: 4e-6, successive: true }],
  },
];

export const dropStudies: readonly StudyDefinition[] = [
  ...neutralStudies,
  ...steadyStudies,
  ...relaxingStudies,
];
