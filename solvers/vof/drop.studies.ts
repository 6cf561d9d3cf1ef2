/** The shared drop cases. The smeared field makes everything first order. */
import { weakDropPlanar } from "../../references/dielectric/cases.ts";
import {
  confinedDropPlanar,
  neutralDropAxisymmetric,
  neutralDropPlanar,
  relaxingDropAxisymmetric,
  relaxingDropPlanar,
  restingDropAxisymmetric,
  steadyDropAxisymmetric,
  steadyDropPlanar,
  taylorCylinder,
  taylorCylinderField,
  taylorSphere,
  taylorSphereField,
  translatingDropAxisymmetric,
} from "../../references/drops/cases.ts";
import type { StudyDefinition } from "../../runner/study.ts";
import { errorsBelow, l2ErrorsBelow, order, outcome, space, within } from "../common.studies.ts";
import { KEEPS_VOLUME } from "./checks.studies.ts";
import { vof as solver } from "./solver.ts";

const GRIDS = space(8, 16, 32);

/** Each geometry's cases, and its ceilings at 32 cells per radius. */
const GEOMETRIES = [
  {
    cases: {
      field: taylorCylinderField,
      flow: taylorCylinder,
      neutral: neutralDropPlanar,
      steady: steadyDropPlanar,
      relaxing: relaxingDropPlanar,
    },
    ceilings: { phi: 0.016, u: 2.6e-3, neutral: 1.6e-3, D: 5e-4 },
  },
  {
    cases: {
      field: taylorSphereField,
      flow: taylorSphere,
      neutral: neutralDropAxisymmetric,
      steady: steadyDropAxisymmetric,
      relaxing: relaxingDropAxisymmetric,
    },
    ceilings: { phi: 0.014, u: 9e-3, neutral: 2.1e-3, D: 3e-3 },
  },
];

const sharedStudies = GEOMETRIES.flatMap(({ cases, ceilings }): StudyDefinition[] => [
  {
    solver,
    case: cases.field,
    tier: "full",
    compare: "quick",
    ladder: GRIDS,
    checks: [order("phi", "max", 1, ceilings.phi), order("E_grid", "l1", 1, 0.012)],
    note: "E does not converge in the max norm, since a cut cell holds a blend of the two sides.",
  },
  {
    solver,
    case: cases.flow,
    tier: "full",
    compare: "quick",
    ladder: GRIDS,
    checks: [
      order("phi", "max", 1, ceilings.phi),
      order("u", "max", 1, ceilings.u, { atLeast: 0.9 }),
      order("u_grid", "l2", 1, 1.2e-3, { atLeast: 0.9 }),
      order("p_grid", "l1", 1, 0.02),
    ],
  },
  {
    solver,
    case: cases.flow,
    label: "viscous-off-centre",
    tier: "full",
    parameters: { lambda: 5, offset: 0.13 },
    ladder: GRIDS,
    checks: [order("u", "max", 1, 3e-3), order("u_surface", "max", 1, 3e-3)],
  },
  {
    solver,
    case: cases.neutral,
    tier: "full",
    compare: "quick",
    ladder: GRIDS,
    checks: [
      order("u", "max", 1, ceilings.neutral, { atLeast: 0.9, fit: "all" }),
      { kind: "value", quantity: "D", tolerance: 2e-3 },
      KEEPS_VOLUME,
    ],
  },
  {
    solver,
    case: cases.steady,
    tier: "full",
    compare: "quick",
    ladder: GRIDS,
    checks: [
      order("D", "max", 1, ceilings.D, { fit: "all" }),
      within("D", 0.03),
      outcome("flow", "equator-to-pole"),
      KEEPS_VOLUME,
    ],
  },
  {
    solver,
    case: cases.steady,
    label: "oblate",
    tier: "full",
    parameters: { R: 1.75 },
    ladder: GRIDS,
    checks: [
      { kind: "trend", quantity: "D", norm: "max", direction: "falls" },
      within("D", 0.03),
      outcome("flow", "pole-to-equator"),
    ],
  },
  {
    solver,
    case: cases.relaxing,
    tier: "full",
    compare: "quick",
    ladder: GRIDS,
    checks: [within("tau", 0.05), within("slope", 0.05), KEEPS_VOLUME],
  },
  {
    solver,
    case: cases.relaxing,
    label: "viscous",
    tier: "full",
    parameters: { R: 3, Q: 2, lambda: 5 },
    ladder: space(16, 32),
    checks: [within("tau", 0.05), within("slope", 0.05), KEEPS_VOLUME],
  },
]);

export const dropStudies: readonly StudyDefinition[] = [
  ...sharedStudies,
  {
    solver,
    case: taylorSphere,
    label: "coarse",
    tier: "quick",
    ladder: space(16),
    checks: [
      ...l2ErrorsBelow({
        phi: 9.5e-3,
        phi_grid: 5e-3,
        E_grid: 0.042,
        u: 6.2e-3,
        u_grid: 1.6e-3,
        u_surface: 7.2e-3,
      }),
      { kind: "value", quantity: "p_grid", norm: "l1", tolerance: 0.02 },
    ],
  },
  {
    solver,
    case: relaxingDropPlanar,
    label: "coarse",
    tier: "quick",
    ladder: space(8),
    checks: [
      within("tau", 0.046),
      within("slope", 0.036),
      ...errorsBelow({ D: 3.7e-4, shape: 2e-3 }),
      KEEPS_VOLUME,
    ],
  },
  {
    solver,
    case: steadyDropPlanar,
    label: "fine",
    tier: "long",
    ladder: space(16, 32, 64),
    checks: [order("D", "max", 1, 1.4e-4, { fit: "all" })],
  },
  {
    solver,
    case: steadyDropPlanar,
    label: "coarse",
    tier: "quick",
    parameters: { R: 3, Q: 2, lambda: 5, Ca: 1 },
    ladder: space(8),
    checks: [
      within("D", 0.085),
      ...errorsBelow({ shape: 0.019 }),
      outcome("flow", "equator-to-pole"),
      KEEPS_VOLUME,
    ],
    note: "The drop outgrows its fine cells, and the run starts again on a larger grid.",
  },
  {
    solver,
    case: translatingDropAxisymmetric,
    label: "coarse",
    tier: "quick",
    parameters: { time: 0.5 },
    ladder: space(10),
    checks: [
      ...errorsBelow({ u: 2.1e-3, u_surface: 5e-3, shape: 3.7e-3, D: 1.6e-3 }),
      ...l2ErrorsBelow({ u_grid: 7e-4, p_grid: 0.069 }),
      KEEPS_VOLUME,
    ],
  },
  {
    solver,
    case: translatingDropAxisymmetric,
    tier: "full",
    compare: "full",
    ladder: GRIDS,
    checks: [order("u", "max", 1, 1.8e-3), order("shape", "max", 1, 2.3e-3), KEEPS_VOLUME],
  },
  {
    solver,
    case: restingDropAxisymmetric,
    tier: "full",
    compare: "quick",
    ladder: GRIDS,
    checks: [order("u", "max", 2, 7e-5), KEEPS_VOLUME],
  },
  {
    solver,
    case: weakDropPlanar,
    tier: "full",
    compare: "full",
    ladder: GRIDS,
    checks: [order("u_outer", "l2", 1, 0.5, { relative: true }), within("D", 0.015)],
    note: "The normal stress is large beside the tangential one here, and the share of it that smearing turns along the interface is a quarter of the flow at 32 cells per radius.",
  },
  {
    solver,
    case: confinedDropPlanar,
    tier: "full",
    compare: "full",
    ladder: GRIDS,
    checks: [order("D", "max", 1, 2e-3), outcome("shape", "prolate"), KEEPS_VOLUME],
  },
];
