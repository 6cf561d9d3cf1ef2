/** The leaky-dielectric drop that stays round, against the sharp Stokes solutions. */
import { weakDropPlanar } from "../../../references/dielectric/cases.ts";
import { neutralDropPlanar, taylorCylinder } from "../../../references/drops/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { errorsBelow, order, space } from "../../common.studies.ts";
import { firstOrder, KEEPS_PHASE } from "./checks.studies.ts";
import { lbmDielectric as solver, lbmDielectricScalar } from "./solver.ts";

const NEUTRAL = { R: 4, Q: 7, Ca: 0.2 };
const ROUND: Check = { kind: "value", quantity: "D", tolerance: 4e-4 };
const OTHER_LATTICE = "Independent computation: lattice Boltzmann, linear blend, Mμ = a/32";

const heldStudies: StudyDefinition[] = [
  {
    solver,
    case: taylorCylinder,
    tier: "full",
    compare: "quick",
    ladder: space(8, 16, 32),
    checks: [
      order("u", "max", 1, 3e-4, { atLeast: 0.9, fit: "all" }),
      order("u_grid", "max", 1, 1e-3, { atLeast: 0.9 }),
      order("p_grid", "l1", 1, 0.08),
    ],
    note: "The lattice's tension is not quite isotropic, so a drop held round drives a current of 1.6e-5/Ca at the probes on any lattice. The finest level is near that floor.",
  },
  {
    solver,
    case: taylorCylinder,
    label: "viscous",
    tier: "full",
    parameters: { lambda: 5 },
    ladder: space(8, 12, 18),
    checks: [firstOrder("u", "max", 0.055), firstOrder("u_grid", "max", 0.15)],
  },
  {
    solver,
    case: taylorCylinder,
    label: "coarse",
    tier: "quick",
    ladder: space(6, 9, 13),
    checks: [
      firstOrder("u_grid", "max", 0.024),
      order("p_grid", "l1", 1, 0.14),
      ...errorsBelow({ u: 4e-4, u_surface: 2.3e-3, U: 9e-4, V: 2.4e-3 }),
    ],
  },
];

const neutralStudies: StudyDefinition[] = [
  {
    solver,
    case: neutralDropPlanar,
    tier: "full",
    compare: "quick",
    ladder: space(12, 16, 24),
    checks: [
      firstOrder("u", "max", 0.12),
      firstOrder("u_grid", "l2", 0.13),
      ROUND,
      { kind: "invariant", quantity: "volumeDrift", atMost: 8e-5 },
      KEEPS_PHASE,
    ],
  },
  {
    solver,
    case: weakDropPlanar,
    label: "neutral",
    tier: "full",
    parameters: NEUTRAL,
    ladder: space(12, 16, 24),
    checks: [firstOrder("u_outer", "l2", 0.05), ROUND],
    published: [{ quantity: "u_outer", norm: "l2", n: 24, value: 2.2e-4, source: OTHER_LATTICE }],
  },
  {
    solver,
    case: weakDropPlanar,
    label: "neutral-fine",
    tier: "long",
    parameters: NEUTRAL,
    ladder: space(12, 24, 48),
    checks: [firstOrder("u_outer", "l2", 0.04), ROUND],
  },
  {
    solver,
    case: neutralDropPlanar,
    label: "widening-layer",
    tier: "full",
    options: { widthExponent: 0.5 },
    ladder: space(16, 20, 25),
    checks: [order("u", "l2", 0.5, 0.12, { relative: true })],
    note: "With ℓ ∝ √h the lattice's own errors in the layer vanish too, but the flow is first order in ℓ, and so of order ½ in h.",
  },
  {
    solver: lbmDielectricScalar,
    case: weakDropPlanar,
    label: "neutral",
    tier: "full",
    parameters: NEUTRAL,
    options: { blend: "linear" },
    ladder: space(8, 12, 16),
    checks: [order("u_outer", "l2", 1, 0.6, { relative: true })],
    note: "The scalar conductivity converges too, with about four times the error.",
  },
];

export const dropStudies: StudyDefinition[] = [...heldStudies, ...neutralStudies];
