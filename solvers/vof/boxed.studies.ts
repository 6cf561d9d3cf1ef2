/** The free drops of the paper's §4.3, with inertia and charge convection. n = 256 is 25.6 cells per radius. */
import { boxedDrop, mergingDrops } from "../../references/two-fluid/cases.ts";
import type { Check, ValueCheck } from "../../runner/checks.ts";
import type { PublishedFigure, StudyDefinition } from "../../runner/study.ts";
import { near, order, outcome, space } from "../common.studies.ts";
import { KEEPS_VOLUME, withinShareOf, PAPER } from "./checks.studies.ts";
import { vof as solver } from "./solver.ts";

const TABLE = `${PAPER}, Table 3`;
const BASILISK = "Basilisk's taylor test (July 2025), at 51.2 cells per radius";
/** The model's own answer, in all of space and with no inertia. */
const BOUNDARY_INTEGRALS = "Independent computation: bim-axisymmetric with the same Ca and Re_E";

function tabled(value: number, tolerance: number): ValueCheck {
  return { kind: "value", quantity: "D", figure: { value, source: TABLE }, tolerance };
}

function inTable(n: number, value: number): PublishedFigure {
  return { quantity: "D", n, value, source: TABLE };
}

/** The distance from Taylor's flow on the ray at 45°, which includes the error of his theory. */
function fromTaylor(norm: "l2" | "max", tolerance: number): Check {
  return { kind: "value", quantity: "u", norm, tolerance, relative: true };
}

const ROUND: Check = { kind: "invariant", quantity: "D", atLeast: -2e-3, atMost: 2e-3, take: "finest" };
const NEARER: Check = { kind: "trend", quantity: "u", norm: "l2", direction: "falls" };
const ONE_BODY: Check = { kind: "invariant", quantity: "bodies", atLeast: 1, atMost: 1 };
const OBLATE = { R: 1.81 };

export const boxedStudies: readonly StudyDefinition[] = [
  {
    solver,
    case: boxedDrop,
    label: "coarse",
    tier: "quick",
    parameters: OBLATE,
    ladder: space(80),
    checks: [tabled(-0.112, 0.016), outcome("flow", "pole-to-equator"), KEEPS_VOLUME],
    note: "Without charge convection D would be −0.16.",
  },
  {
    solver,
    case: boxedDrop,
    tier: "full",
    compare: "quick",
    ladder: space(64, 128, 256),
    checks: [NEARER, fromTaylor("max", 0.1), ROUND, KEEPS_VOLUME],
    published: [inTable(256, -5.5e-4)],
  },
  {
    solver,
    case: boxedDrop,
    label: "against-basilisk",
    tier: "full",
    ladder: space(512),
    checks: [fromTaylor("l2", 0.072), ROUND, KEEPS_VOLUME],
    published: [inTable(512, 1e-4)],
    note: `The tolerance is the 7.2% of ${BASILISK}, in the same norm on the same ray. Both include the error of Taylor's theory at Re = 1.8 and Re_E = 0.36.`,
  },
  {
    solver,
    case: boxedDrop,
    label: "round-viscous",
    tier: "full",
    parameters: { mu: 1 },
    ladder: space(128, 256),
    checks: [NEARER, tabled(-6.5e-4, 4.5e-3)],
    note: "Our first-order error in D is −2e-3 on this grid, and the tolerance is twice that. It halves on the next.",
    published: [inTable(256, -6.5e-4)],
  },
  ...[
    { label: "prolate", R: 6.5 },
    { label: "oblate", R: 4 },
  ].map(({ label, R }): StudyDefinition => {
    const [Q, Ca] = [10, 1.34 ** 2 / 10];
    const taylor = (9 * Ca * (1 + R * R - 2 * Q + 1.5 * (R - Q))) / (16 * (R + 2) ** 2);
    return {
      solver,
      case: boxedDrop,
      label: `weakly-${label}`,
      tier: "full",
      parameters: { R, mu: 1, K: 100 },
      ladder: space(64, 128, 256),
      checks: [withinShareOf("D", taylor, 0.15, "Taylor 1966"), order("D", "max", 1, 7e-3)],
      note: "Re_E = 0.018. The order is that of successive grids.",
    };
  }),
  {
    solver,
    case: boxedDrop,
    label: "oblate",
    tier: "full",
    parameters: OBLATE,
    ladder: space(256),
    checks: [tabled(-0.112, 0.015), KEEPS_VOLUME],
    published: [inTable(256, -0.112)],
  },
  {
    solver,
    case: boxedDrop,
    label: "oblate-viscous",
    tier: "full",
    parameters: { ...OBLATE, mu: 1 },
    ladder: space(256),
    checks: [
      near("D", 2 * -0.147 + 0.138, `${TABLE}, extrapolated at first order from its two grids`, 0.009),
      withinShareOf("D", -0.15405, 0.03, BOUNDARY_INTEGRALS),
    ],
    published: [inTable(256, -0.138)],
    note:
      "The paper's −0.138 on this grid is not converged: it becomes −0.147 on the next, which points to −0.156, and boundary " +
      "integrals give −0.154. So D is held to that limit, within the paper's own change between its grids.",
  },
  {
    solver,
    case: boxedDrop,
    label: "viscosity",
    tier: "full",
    parameters: OBLATE,
    ladder: { refine: "parameter", name: "mu", values: [1, 0.3, 0.1], n: 128 },
    checks: [{ kind: "trend", quantity: "D", direction: "rises" }],
    note: "A thinner fluid flows faster, sweeps the charge from the poles, and leaves the drop less oblate.",
  },
  {
    solver,
    case: boxedDrop,
    label: "oblate-viscous-fine",
    tier: "long",
    parameters: { ...OBLATE, mu: 1 },
    ladder: space(512),
    checks: [tabled(-0.147, 0.01), withinShareOf("D", -0.15405, 0.015, BOUNDARY_INTEGRALS)],
    published: [inTable(512, -0.147)],
  },
  {
    solver,
    case: boxedDrop,
    label: "oblate-fine",
    tier: "long",
    parameters: OBLATE,
    ladder: space(512),
    checks: [tabled(-0.113, 0.01)],
    published: [inTable(512, -0.113)],
  },
  {
    solver,
    case: boxedDrop,
    label: "round-viscous-fine",
    tier: "long",
    parameters: { mu: 1 },
    ladder: space(512),
    checks: [ROUND, fromTaylor("l2", 0.1)],
    published: [inTable(512, -1.1e-3)],
  },
  {
    solver,
    case: boxedDrop,
    label: "bubble",
    tier: "full",
    parameters: { R: 0, Q: 0.5, lambda: 1e-3, densityRatio: 1e-3, E: 1 },
    ladder: space(64, 128),
    checks: [
      outcome("flow", "pole-to-equator"),
      { kind: "trend", quantity: "u_outer", norm: "l2", direction: "falls" },
      withinShareOf("D", -0.0084, 0.3, "Taylor 1966"),
      KEEPS_VOLUME,
    ],
    note: "The part of the smeared force that falls in the gas drives currents there as fast as the true flow.",
  },
  {
    solver,
    case: mergingDrops,
    tier: "full",
    compare: "quick",
    ladder: space(8, 12, 16),
    checks: [
      ONE_BODY,
      withinShareOf(
        "D",
        0.06267,
        0.08,
        "Independent computation: multipole solution for one drop of that volume",
      ),
      KEEPS_VOLUME,
    ],
    note: "The film between the drops breaks when it is about a cell thick, and traps a pocket of outer fluid. When it does depends on the grid: at n = 7 it outlasts the run.",
  },
];
