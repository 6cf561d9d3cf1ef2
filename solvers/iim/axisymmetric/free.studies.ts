/** The free drop against exact and multipole solutions. */
import {
  neutralDropAxisymmetric,
  relaxingDropAxisymmetric,
  restingDropAxisymmetric,
  steadyDropAxisymmetric,
  translatingDropAxisymmetric,
} from "../../../references/drops/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { Ladder, StudyDefinition } from "../../../runner/study.ts";
import { nearlySecondOrder, secondOrder } from "../common.studies.ts";
import { atMost, errorsBelow, order, outcome, space, within } from "../../common.studies.ts";
import { iimAxisymmetric as solver } from "./solver.ts";

const LADDER: Ladder = { refine: "space", n: [8, 16, 32] };

function alwaysWithin(quantity: string, tolerance: number): Check {
  return { kind: "value", quantity, relative: true, tolerance, take: "every" };
}

const roundStudies: StudyDefinition[] = [
  {
    solver,
    case: restingDropAxisymmetric,
    tier: "quick",
    parameters: { offset: 0.13 },
    ladder: { refine: "space", n: [8, 16] },
    checks: ["u_grid", "p_grid", "shape"].map((quantity) => ({
      kind: "invariant",
      quantity,
      norm: "max",
      atMost: 1e-8,
    })),
    note: "The curvature is spectral and a uniform jump in pressure is exact on the grid, so there are no spurious currents.",
  },
  {
    solver,
    case: translatingDropAxisymmetric,
    tier: "quick",
    ladder: LADDER,
    checks: [
      secondOrder("u_grid", 7.2e-5, 1.7),
      secondOrder("u_surface", 6.7e-5, 1.7),
      secondOrder("shape", 2.9e-5, 1.7),
      order("p_grid", "l1", 2, 1.1e-5, { atLeast: 1.7, fit: "all" }),
      { kind: "invariant", quantity: "volumeDrift", atMost: 6.2e-5 },
    ],
    note: "The sphere crosses 17 rows of the finest grid. `shape` is measured from where it started, and so tests its position.",
  },
  {
    solver,
    case: neutralDropAxisymmetric,
    tier: "full",
    compare: "quick",
    ladder: LADDER,
    checks: [
      secondOrder("u", 5e-5, 1.7),
      secondOrder("u_grid", 1.2e-4, 1.7),
      secondOrder("u_surface", 1.2e-4, 1.7),
      secondOrder("shape", 4.2e-5, 1.5),
      { kind: "value", quantity: "D", tolerance: 2.5e-5 },
      { kind: "invariant", quantity: "volumeDrift", atMost: 1e-3, take: "finest" },
    ],
    note:
      "The shape shows order 1.6 on these grids, because a third-order term hides part of the error on the coarse " +
      "ones. With the drop held round, the velocity of a pole errs by about (1.5h − 0.085)h² from n = 32 to 256. " +
      "The study on finer grids holds the shape to 1.7.",
  },
  {
    solver,
    case: neutralDropAxisymmetric,
    label: "fine",
    tier: "long",
    ladder: { refine: "space", n: [32, 64, 128] },
    checks: [
      secondOrder("shape", 3.6e-6, 1.7),
      secondOrder("u_grid", 7e-6),
      secondOrder("p_grid", 8e-5, 1.7),
    ],
  },
];

const steadyStudies: StudyDefinition[] = [
  {
    solver,
    case: steadyDropAxisymmetric,
    tier: "full",
    compare: "quick",
    ladder: LADDER,
    checks: [
      nearlySecondOrder("shape", 1e-5),
      within("D", 1e-3),
      outcome("shape", "prolate"),
      outcome("flow", "equator-to-pole"),
    ],
    note: "The order is that of the whole shape. In D the errors of the field and of the flow nearly cancel, so it shows none.",
  },
  {
    solver,
    case: steadyDropAxisymmetric,
    label: "oblate",
    tier: "full",
    parameters: { R: 1.75, offset: 0.13 },
    ladder: LADDER,
    checks: [
      nearlySecondOrder("shape", 6e-5),
      within("D", 1.1e-3),
      outcome("shape", "oblate"),
      outcome("flow", "pole-to-equator"),
    ],
  },
  {
    solver,
    case: steadyDropAxisymmetric,
    label: "slope",
    tier: "full",
    ladder: { refine: "parameter", name: "Ca", values: [0.1, 0.05], n: 16 },
    checks: [
      {
        kind: "value",
        quantity: "slope",
        take: "limit",
        relative: true,
        tolerance: 2e-3,
        figure: { value: 0.227624, source: "Taylor 1966" },
      },
    ],
    note: "Extrapolating D/Ca from these two values is itself 0.11% short.",
  },
];

const relaxingStudies: StudyDefinition[] = [
  {
    solver,
    case: relaxingDropAxisymmetric,
    tier: "full",
    compare: "quick",
    ladder: LADDER,
    checks: [alwaysWithin("tau", 3e-3), alwaysWithin("slope", 2e-3), nearlySecondOrder("shape", 2.8e-6)],
    note: "The errors that space and time make in τ are of one size and partly cancel, so the order is that of the final shape.",
  },
  {
    solver,
    case: relaxingDropAxisymmetric,
    label: "time",
    tier: "full",
    parameters: { R: 10, Q: 0.1, Ca: 0.1, duration: 1 },
    ladder: { refine: "time", n: 16, steps: [12, 24, 48, 96] },
    checks: ["D", "shape"].map((quantity) => ({
      kind: "order",
      quantity,
      expected: 2,
      ceiling: 1.4e-6,
      successive: true,
    })),
    note: "The potential on the walls follows the drop, so its extrapolation in time is part of what is tested.",
  },
];

const coarseStudies: StudyDefinition[] = [
  {
    solver,
    case: neutralDropAxisymmetric,
    label: "coarse",
    tier: "quick",
    parameters: { R: 0.4, halfWidth: 2.5, offset: 0.13 },
    ladder: space(10),
    checks: [
      ...errorsBelow({
        u: 8.5e-5,
        u_surface: 1.9e-4,
        p_grid: 1.2e-3,
        phi: 6.5e-4,
        traction: 2.7e-3,
        shape: 9.2e-5,
      }),
      atMost("volumeDrift", 4e-5),
    ],
    note: "After the first step the walls take their potential from the drop's own layer, so the exact field checks that too.",
  },
  {
    solver,
    case: steadyDropAxisymmetric,
    label: "coarse",
    tier: "quick",
    parameters: { R: 0.5, Q: 2, halfWidth: 2.5 },
    ladder: space(8),
    checks: [...errorsBelow({ D: 1.7e-3, shape: 1.8e-3 }), outcome("flow", "pole-to-equator")],
  },
  {
    solver,
    case: relaxingDropAxisymmetric,
    label: "elongating",
    tier: "quick",
    parameters: { R: 10, Q: 0.1, Ca: 0.3, duration: 6, offset: 0.13 },
    ladder: space(8),
    checks: [
      ...errorsBelow({ D: 2.9e-3, tau: 0.032, slope: 5.7e-3, shape: 7.4e-3 }),
      atMost("volumeDrift", 6.4e-3),
      { kind: "invariant", quantity: "respacings", atLeast: 1 },
    ],
    note: "The drop stretches until its markers are laid afresh.",
  },
];

export const freeStudies: readonly StudyDefinition[] = [
  ...coarseStudies,
  ...roundStudies,
  ...steadyStudies,
  ...relaxingStudies,
];
