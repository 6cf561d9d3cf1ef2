/** Taylor's two conductors: the cone, and the drop up to its fold. */
import { conductingDrop, conductingDropFold, taylorCone } from "../../../references/boundary/cases.ts";
import { steadyDropAxisymmetric } from "../../../references/drops/cases.ts";
import type { Check, OrderCheck } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { space } from "../../common.studies.ts";
import { type Ceilings, orders } from "./common.studies.ts";
import { bimAxisymmetric, bimPlanar } from "./solver.ts";

const full = { solver: bimAxisymmetric, tier: "full", ladder: space(8, 16, 32, 64) } as const;
const SOURCE = "Independent computation: fitted separated solutions";

function converges(quantity: string, ceiling: number, overrides: Partial<OrderCheck> = {}): Check[] {
  const ceilings: Ceilings = { [quantity]: [ceiling, ceiling] };
  return orders("axisymmetric", ceilings, overrides);
}

const cone = (imbalance: number, phi: number): Pick<StudyDefinition, "case" | "checks" | "note"> => ({
  case: taylorCone,
  checks: [...converges("imbalance", imbalance, { expected: 2, atLeast: 1.9 }), ...converges("phi", phi)],
  note: "The stress is worst at the corners, where the flux approaches second order from below.",
});

/** Conducting enough that the finite R moves the fold by under a millionth. */
const CONDUCTOR = { R: 1e8, Q: 1 };

export const conductorStudies: StudyDefinition[] = [
  { ...full, tier: "quick", compare: "quick", ...cone(1.5e-5, 9.1e-10) },
  { ...full, label: "neumann-arcs", parameters: { arcs: "neumann" }, ...cone(4e-5, 1.4e-8) },
  { ...full, case: conductingDrop, compare: "quick", checks: converges("Ca", 2e-7) },
  {
    ...full,
    case: conductingDrop,
    label: "aspect-1.2",
    parameters: { aspect: 1.2 },
    checks: converges("Ca", 1.5e-8),
  },
  {
    ...full,
    case: conductingDrop,
    label: "beyond-fold",
    parameters: { aspect: 2.2 },
    ladder: space(12, 24, 48, 96),
    checks: converges("Ca", 1.2e-6),
    note: "On the unstable part of the branch, which continuation in Ca cannot reach.",
  },
  {
    ...full,
    case: conductingDropFold,
    compare: "quick",
    checks: [
      ...converges("Ca", 5.9e-6, { successive: true }),
      { kind: "value", quantity: "Ca", tolerance: 1e-5 },
      { kind: "value", quantity: "aspect", tolerance: 5e-3 },
    ],
    published: [
      { quantity: "Ca", value: 0.21, source: "Taylor 1964, for a spheroid" },
      { quantity: "aspect", value: 1.9, source: "Taylor 1964, for a spheroid" },
    ],
  },
  {
    ...full,
    solver: bimPlanar,
    case: conductingDropFold,
    parameters: { geometry: "planar" },
    ladder: space(16, 32, 64, 128),
    checks: converges("Ca", 3e-5),
  },
  {
    ...full,
    case: steadyDropAxisymmetric,
    label: "conductor",
    parameters: { ...CONDUCTOR, Ca: 0.189719625058 },
    ladder: space(32, 64),
    checks: [{ kind: "value", quantity: "D", tolerance: 1e-6, figure: { value: 0.2, source: SOURCE } }],
    note: "The flowing drop settles on the static branch: an aspect ratio of 1.5, and not the unstable one at the same Ca.",
  },
  {
    ...full,
    case: steadyDropAxisymmetric,
    label: "below-fold",
    parameters: { ...CONDUCTOR, Ca: 0.2044 },
    ladder: space(32, 64),
    checks: [{ kind: "outcome", quantity: "status", expected: "completed", take: "every" }],
    note: "The fold is at Ca = 0.204407.",
  },
  {
    ...full,
    case: steadyDropAxisymmetric,
    label: "beyond-fold",
    parameters: { ...CONDUCTOR, Ca: 0.20442 },
    ladder: space(32, 64),
    checks: [{ kind: "outcome", quantity: "status", expected: "no-steady-state", take: "every" }],
    note: "The drop all but stops where the steady states end, and then draws out conical tips.",
  },
];
