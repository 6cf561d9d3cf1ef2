/** Quincke rotation: of a rigid sphere, of a drop that is all but rigid, and of the paper's drop. */
import { quinckeRotation, quinckeSphere, steadyDrop3d } from "../../../references/drops-3d/cases.ts";
import { steadyRotation } from "../../../references/drops-3d/quincke-cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { below, errorsBelow, near, outcome, space } from "../../common.studies.ts";
import { FULL, IN_SPACE_AND_TIME, PAPER, QUICK, spectral } from "./common.studies.ts";

const RIGID = "Rigid sphere (Jones 1984)";
/** At t = 2τ, as `ehd-verify exact quincke-sphere --set duration=2` gives them. */
const RIGID_AT_TWO = { rotation: 0.45424674, chargeTilt: 13.728059 };
/** A steady rotation does not feel the time step. */
const LONG_STEPS = { courant: 1.2 };

/** Relative distances from the steadily turning rigid sphere, which are model error. */
function asRigid(field: number, tolerances: Readonly<Record<string, number>>): Check[] {
  const { rotation, chargeTilt } = steadyRotation(field);
  const figures: Record<string, number> = { rotation, chargeTilt, tilt: chargeTilt, threshold: 1 };
  return Object.entries(tolerances).map(([quantity, tolerance]) => ({
    kind: "value",
    quantity,
    relative: true,
    tolerance,
    figure: { value: figures[quantity], source: RIGID },
    model: true,
  }));
}

function allButRigid(field: number, checks: Check[]): StudyDefinition {
  return {
    ...FULL,
    case: quinckeRotation,
    label: `viscous-${field}`,
    parameters: { field, lambda: 1000, criticalCa: 0.01 / field ** 2, duration: 20 },
    options: LONG_STEPS,
    ladder: space(6, 8),
    checks,
  };
}

/** A rigid sphere of these fluids begins to turn at electricRe = 2(R + 2)²/(3(Q − R)) = 2.1. */
function steadyState(label: string, field: number, status: string): StudyDefinition {
  return {
    ...QUICK,
    case: steadyDrop3d,
    label,
    parameters: { R: 0.1, Q: 1.5, lambda: 100, Ca: 0.02, electricRe: 2.1 * field ** 2 },
    ladder: space(4),
    checks: [outcome("status", status)],
    note: `At ${field} times the threshold field. Above the threshold the symmetric state is steady but unstable.`,
  };
}

const publishedTilt = [
  {
    quantity: "tilt",
    value: steadyRotation(1.5).chargeTilt,
    source: `${PAPER}, equation 56`,
  },
];

export const quinckeStudies: StudyDefinition[] = [
  {
    ...QUICK,
    case: quinckeSphere,
    label: "onset",
    parameters: { duration: 3, offset: 0.2 },
    ladder: space(4),
    checks: errorsBelow({ rotation: 2.2e-3, chargeTilt: 0.014, q: 1.2e-3 }),
  },
  {
    ...FULL,
    case: quinckeSphere,
    compare: "quick",
    ladder: space(4, 6, 9),
    checks: [...spectral({ q: 7e-5 }, IN_SPACE_AND_TIME), ...errorsBelow({ rotation: 2e-4 })],
  },
  {
    ...QUICK,
    case: quinckeRotation,
    label: "onset",
    parameters: { lambda: 1000, criticalCa: 0.005, duration: 2, offset: 0.2 },
    ladder: space(4),
    checks: [
      near("rotation", RIGID_AT_TWO.rotation, RIGID, 2.6e-3),
      near("chargeTilt", RIGID_AT_TWO.chargeTilt, RIGID, 0.099),
      below("iterations", 12),
      below("steps", 24),
    ],
    note: "Every part of the scheme at once, on a drop viscous enough to start turning as a rigid sphere does.",
  },
  steadyState("below-quincke", 0.9, "completed"),
  steadyState("above-quincke", 1.1, "no-steady-state"),
  allButRigid(0.8, [outcome("motion", "upright", "every"), near("rotation", 0, RIGID, 1e-4)]),
  ...[1.2, 1.5].map((field) =>
    allButRigid(field, [
      outcome("motion", "rotating", "every"),
      ...asRigid(field, { rotation: 3e-3, chargeTilt: 7e-3, threshold: 1e-3 }),
    ]),
  ),
  {
    ...FULL,
    case: quinckeRotation,
    compare: "quick",
    options: { courant: 1 },
    ladder: space(4, 6, 8),
    checks: [
      ...spectral({ q_rays: 1e-3 }, { ...IN_SPACE_AND_TIME, successive: true }),
      outcome("motion", "rotating", "every"),
      ...asRigid(1.5, { rotation: 0.03 }),
    ],
    published: publishedTilt,
  },
  {
    ...FULL,
    case: quinckeRotation,
    label: "steady-tilt",
    parameters: { duration: 18 },
    options: LONG_STEPS,
    ladder: space(10),
    checks: [
      outcome("motion", "rotating", "every"),
      below("unrest", 6e-5),
      ...asRigid(1.5, { tilt: 0.03, rotation: 0.03 }),
    ],
    published: publishedTilt,
    note: "The paper's system S3 at Ca_MW = 0.44. The unrest is the range of D over the last Maxwell–Wagner time.",
  },
];
