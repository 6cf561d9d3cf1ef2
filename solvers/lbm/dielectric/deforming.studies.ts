/** The leaky-dielectric drop that deforms, against the sharp Stokes solutions. */
import { weakDropPlanar } from "../../../references/dielectric/cases.ts";
import { relaxingDropPlanar, steadyDropPlanar } from "../../../references/drops/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { atMost, errorsBelow, order, outcome, space, within } from "../../common.studies.ts";
import { firstOrder, KEEPS_PHASE } from "./checks.studies.ts";
import { lbmDielectric as solver } from "./solver.ts";

/** First order is missed between 24 and 48 cells per radius. */
function levelsOff(quantity: string, norm: "l2" | "max", ceiling: number): Check {
  const reason =
    "The error levels off at 1 to 1.5%. With ℓ fixed at 1.6 cells, errors of order (h/ℓ)² in the layer do not fall; they are the likely cause. " +
    "With width=2, D stays first order, down to 0.8%, and u falls at 0.78 between the finest lattices.";
  return order(quantity, norm, 1, ceiling, {
    atLeast: 0.9,
    relative: true,
    gap: { reason, holds: { atLeast: 0.6, fit: "all" } },
  });
}

/** Halving Re changes the quantity by less than this share. */
function unmoved(quantity: string, tolerance: number): Check {
  return { kind: "value", quantity, take: "ratio", figure: { value: 1, source: "Stokes flow" }, tolerance };
}

/** One lattice of 24 cells per radius, where D is within 5%. */
function atFullSize(label: string, parameters: Record<string, number>, checks: Check[]): StudyDefinition {
  return { solver, case: weakDropPlanar, label, tier: "full", parameters, ladder: space(24), checks };
}

const steadyStudies: StudyDefinition[] = [
  {
    solver,
    case: steadyDropPlanar,
    label: "coarse",
    tier: "quick",
    parameters: { R: 3, Q: 2, lambda: 2, Ca: 0.6 },
    ladder: space(8),
    checks: [
      ...errorsBelow({ D: 5.3e-3, shape: 6.3e-3 }),
      outcome("flow", "equator-to-pole"),
      atMost("volumeDrift", 4e-3),
    ],
  },
  {
    solver,
    case: weakDropPlanar,
    tier: "full",
    ladder: space(12, 16, 24),
    checks: [
      { kind: "value", quantity: "D", tolerance: 0.05, relative: true, take: "every" },
      within("D", 0.02),
      firstOrder("u_outer", "l2", 0.04),
    ],
  },
  {
    solver,
    case: weakDropPlanar,
    label: "fine",
    tier: "long",
    ladder: space(12, 24, 48),
    checks: [within("D", 0.02), levelsOff("D", "max", 0.02), levelsOff("u_outer", "l2", 0.03)],
  },
  atFullSize("oblate", { R: 0.5, Q: 2 }, [within("D", 0.05), outcome("flow", "pole-to-equator")]),
  atFullSize("thin", { lambda: 0.2 }, [within("D", 0.05), outcome("flow", "equator-to-pole")]),
  atFullSize("viscous", { lambda: 5 }, [within("D", 0.05), outcome("flow", "equator-to-pole")]),
  {
    ...atFullSize("perfect", { R: 3, Q: 3 }, [
      within("D", 0.05),
      { kind: "invariant", quantity: "u_outer", norm: "l2", atMost: 3.1e-4 },
      outcome("flow", "still"),
    ]),
    note: "Perfect dielectrics have no steady flow. The bound is 1% of the surface speed of the case's default drop.",
  },
  {
    solver,
    case: steadyDropPlanar,
    tier: "full",
    compare: "quick",
    ladder: space(8, 12, 18),
    checks: [firstOrder("D", "max", 0.03), outcome("shape", "prolate"), outcome("flow", "equator-to-pole")],
  },
  {
    solver,
    case: steadyDropPlanar,
    label: "oblate",
    tier: "full",
    parameters: { R: 1.75 },
    ladder: space(8, 12, 18),
    checks: [
      { kind: "trend", quantity: "D", norm: "max", direction: "falls" },
      within("D", 0.01),
      outcome("shape", "oblate"),
      outcome("flow", "pole-to-equator"),
    ],
  },
  {
    solver,
    case: steadyDropPlanar,
    label: "strong",
    tier: "full",
    parameters: { R: 10, Q: 0.5, Ca: 0.5, lambda: 2 },
    ladder: space(16),
    checks: [within("D", 0.05)],
  },
  {
    solver,
    case: steadyDropPlanar,
    label: "half-inertia",
    tier: "full",
    ladder: { refine: "option", name: "inertia", values: [1, 0.5], n: 12 },
    checks: [unmoved("D", 2e-4)],
  },
  {
    solver,
    case: steadyDropPlanar,
    label: "slope",
    tier: "full",
    ladder: { refine: "parameter", name: "Ca", values: [0.1, 0.05], n: 16 },
    checks: [
      {
        kind: "value",
        quantity: "slope",
        take: "limit",
        relative: true,
        figure: { value: 0.179584, source: "Feng 2002" },
        tolerance: 0.04,
      },
    ],
  },
  {
    solver,
    case: steadyDropPlanar,
    label: "plain-walls",
    tier: "long",
    parameters: { walls: "plain", Ca: 0.02 },
    ladder: { refine: "parameter", name: "halfWidth", values: [4, 8], n: 12 },
    checks: [
      {
        kind: "value",
        quantity: "D",
        take: "ratio",
        figure: { value: 1.045, source: "Independent computation: multipole solution in the two boxes" },
        model: true,
        tolerance: 0.01,
      },
    ],
  },
  {
    solver,
    case: steadyDropPlanar,
    label: "pinches",
    tier: "full",
    parameters: { R: 0.2, Q: 2, Ca: 0.3 },
    ladder: space(12),
    checks: [outcome("status", "pinch-off")],
  },
];

const relaxingStudies: StudyDefinition[] = [
  {
    solver,
    case: relaxingDropPlanar,
    label: "coarse",
    tier: "quick",
    ladder: space(10),
    checks: [
      within("tau", 0.03),
      within("slope", 0.06),
      ...errorsBelow({ D: 5.4e-4, shape: 1.7e-3 }),
      KEEPS_PHASE,
    ],
  },
  {
    solver,
    case: relaxingDropPlanar,
    tier: "full",
    compare: "quick",
    ladder: space(12, 16, 24),
    checks: [
      { kind: "value", quantity: "tau", relative: true, tolerance: 0.07, take: "every" },
      order("slope", "max", 1, 0.03, { relative: true }),
    ],
    note: "The lattice's inertia shortens τ by a few percent, and the width of the layer lengthens it, so τ has no clean order.",
  },
  {
    solver,
    case: relaxingDropPlanar,
    label: "viscous",
    tier: "full",
    parameters: { R: 3, Q: 2, lambda: 5 },
    ladder: space(16),
    checks: [within("tau", 0.1), within("slope", 0.025)],
  },
  {
    solver,
    case: relaxingDropPlanar,
    label: "half-inertia",
    tier: "full",
    ladder: { refine: "option", name: "inertia", values: [1, 0.5], n: 16 },
    checks: [unmoved("D", 0.01), unmoved("tau", 0.06)],
  },
];

export const deformingStudies: StudyDefinition[] = [...steadyStudies, ...relaxingStudies];
