/** The potential on the elliptic cases that other methods share, and round held drops. */
import {
  mmsInterfaceCircle,
  mmsInterfaceEllipse,
  mmsInterfaceScreened,
} from "../../../mms/cases/interface-poisson.ts";
import { mmsInterfaceSpheroid, mmsInterfaceSpheroidRadial } from "../../../mms/cases/interface-spheroid.ts";
import {
  mmsUnboundedPoissonAxisymmetric,
  mmsUnboundedPoissonPlanar,
} from "../../../mms/cases/unbounded-interface.ts";
import type { Case } from "../../../problems/case.ts";
import { chargedDisc, chargedSphere } from "../../../references/debye/cases.ts";
import { taylorCylinderField, taylorSphereField } from "../../../references/drops/cases.ts";
import { heldEllipsoid } from "../../../references/drops-3d/cases.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { errorsBelow, order, space } from "../../common.studies.ts";
import { nearlySecondOrder, secondOrder } from "../common.studies.ts";
import { iimLevelSet as solver } from "./solver.ts";

/** `ceilings` are for φ at the probes and for its outer normal slope. */
function shared(
  problem: Case,
  n: number[],
  ceilings: [number, number],
  tier: "quick" | "full" = "full",
): StudyDefinition {
  return {
    solver,
    case: problem,
    tier,
    compare: "quick",
    ladder: space(...n),
    checks: [secondOrder("phi", ceilings[0]), nearlySecondOrder("dphi_dn_out", ceilings[1])],
  };
}

const sharedCases: StudyDefinition[] = [
  shared(mmsInterfaceEllipse, [64, 128, 256, 512], [3.3e-6, 4.8e-5]),
  shared(mmsInterfaceCircle, [32, 64, 128, 256], [1.1e-4, 1.1e-5]),
  shared(mmsInterfaceScreened, [32, 64, 128, 256], [1.5e-5, 5.6e-5]),
  shared(mmsInterfaceSpheroid, [16, 32, 64, 128], [5.7e-4, 5.4e-5]),
  shared(mmsInterfaceSpheroidRadial, [16, 32, 64], [3.1e-3, 1.2e-4], "quick"),
  shared(mmsUnboundedPoissonPlanar, [32, 64, 128, 256], [1.8e-4, 0.0015]),
  shared(mmsUnboundedPoissonAxisymmetric, [16, 32, 64, 128], [3.9e-4, 0.0019]),
  shared(chargedDisc, [32, 64, 128, 256], [2.1e-4, 5.8e-5]),
  shared(chargedSphere, [16, 32, 64, 128], [1.6e-4, 8.2e-5]),
];

const heldDrops: StudyDefinition[] = [
  {
    solver,
    case: taylorCylinderField,
    tier: "full",
    compare: "quick",
    ladder: space(8, 16, 32),
    checks: [
      secondOrder("phi", 4.2e-4),
      secondOrder("phi_grid", 7.9e-4),
      nearlySecondOrder("E_grid", 1.8e-3),
      nearlySecondOrder("E_in", 1.1e-3),
      nearlySecondOrder("E_out", 4e-3),
      nearlySecondOrder("q", 1.1e-3),
      nearlySecondOrder("traction", 5.4e-3),
    ],
  },
  {
    solver,
    case: taylorCylinderField,
    label: "extension",
    tier: "quick",
    parameters: { R: 0.5, Q: 2, aspect: 1.3, offset: 0.13 },
    options: { traction: "extension" },
    ladder: space(8, 16, 32),
    checks: [order("traction", "max", 1, 0.029, { atLeast: 0.9, fit: "all" })],
    note: "The paper's traction: the stress on the grid, carried along normals from either side.",
  },
  {
    solver,
    case: taylorSphereField,
    tier: "full",
    compare: "quick",
    ladder: space(8, 12, 18),
    checks: [
      secondOrder("phi", 0.0061),
      nearlySecondOrder("E_grid", 0.028),
      nearlySecondOrder("traction", 0.13),
    ],
  },
  {
    solver,
    case: taylorSphereField,
    label: "extension",
    tier: "full",
    parameters: { R: 0.5, Q: 2, aspect: 0.7, offset: 0.13, halfWidth: 2.5 },
    options: { traction: "extension" },
    ladder: space(12, 18, 27),
    checks: [secondOrder("phi_grid", 2.4e-4), order("traction", "max", 1, 0.095, { fit: "all" })],
  },
  {
    solver,
    case: heldEllipsoid,
    tier: "full",
    compare: "quick",
    ladder: space(10, 15, 22),
    checks: [
      secondOrder("phi", 0.0067),
      nearlySecondOrder("traction", 0.24),
      order("normal", "max", 3, 1.3e-4, { fit: "all" }),
      order("curvature", "max", 1, 0.0035, { fit: "all" }),
    ],
  },
  {
    solver,
    case: heldEllipsoid,
    label: "coarse",
    tier: "quick",
    parameters: { R: 0.3, Q: 2, offset: 0.1 },
    ladder: space(5),
    checks: errorsBelow({
      phi: 3.1e-3,
      E_in: 0.032,
      E_out: 0.037,
      q: 0.048,
      traction: 0.073,
      normal: 0.033,
      curvature: 0.35,
    }),
  },
];

export const potentialStudies: readonly StudyDefinition[] = [...sharedCases, ...heldDrops];
