/** The potential and the flow with the interface held, against manufactured and closed-form solutions. */
import { mmsInterfaceSpheroid, mmsInterfaceSpheroidRadial } from "../../../mms/cases/interface-spheroid.ts";
import type { Case } from "../../../problems/case.ts";
import { chargedSphere } from "../../../references/debye/cases.ts";
import {
  taylorSphere,
  taylorSphereField,
  translatingDropAxisymmetric,
} from "../../../references/drops/cases.ts";
import type { Ladder, StudyDefinition } from "../../../runner/study.ts";
import { order } from "../../common.studies.ts";
import { nearlySecondOrder, secondOrder } from "../common.studies.ts";
import { iimAxisymmetric as solver } from "./solver.ts";

/** 8 to 64 cells per unit length, for a box two units wide and for a drop. */
const ACROSS_BOX: Ladder = { refine: "space", n: [16, 32, 64, 128] };
const PER_RADIUS: Ladder = { refine: "space", n: [8, 16, 32, 64] };

/** `ceilings` are for φ on the grid and on the interface, for its outer normal slope, and for its mean radial and axial ones. */
function manufactured(source: Case, R: number, ceilings: readonly number[]): StudyDefinition {
  return {
    solver,
    case: source,
    label: `R=${R}`,
    tier: "quick",
    parameters: { R },
    ladder: ACROSS_BOX,
    checks: [
      secondOrder("phi_grid", ceilings[0]),
      nearlySecondOrder("phi_surface", ceilings[1]),
      nearlySecondOrder("dphi_dn_out", ceilings[2]),
      order("phi_x", "l1", 2, ceilings[3], { fit: "all" }),
      order("phi_y", "l1", 2, ceilings[4], { fit: "all" }),
    ],
    note: "The slope on the grid is checked in the mean: in the corners of the box, where the errors of two walls' ghost cells meet, it is first order.",
  };
}

/** `ceilings` are for φ and the traction. */
function spheroid(R: number, aspect: number, ceilings: readonly number[]): StudyDefinition {
  return {
    solver,
    case: taylorSphereField,
    label: `${aspect > 1 ? "prolate" : "oblate"}-R=${R}`,
    tier: aspect > 1 ? "quick" : "full",
    parameters: { R, aspect, offset: 0.13 },
    ladder: PER_RADIUS,
    checks: [secondOrder("phi_grid", ceilings[0]), nearlySecondOrder("traction", ceilings[1])],
  };
}

const potentialStudies: StudyDefinition[] = [
  manufactured(mmsInterfaceSpheroid, 0.1, [5.2e-4, 6.2e-5, 3.4e-5, 1.6e-4, 1.3e-4]),
  manufactured(mmsInterfaceSpheroid, 25, [5.3e-4, 4.3e-4, 1.3e-3, 2.5e-4, 2.1e-4]),
  manufactured(mmsInterfaceSpheroidRadial, 0.1, [1.3e-3, 8.3e-5, 2.8e-5, 3.7e-4, 2.3e-4]),
  manufactured(mmsInterfaceSpheroidRadial, 25, [1.3e-3, 6.5e-5, 4.1e-4, 3.7e-4, 2.2e-4]),
  {
    solver,
    case: chargedSphere,
    tier: "quick",
    compare: "quick",
    ladder: ACROSS_BOX,
    checks: [
      secondOrder("phi", 1.2e-4),
      secondOrder("phi_grid", 2.2e-4),
      nearlySecondOrder("dphi_dn_out", 4.8e-5),
    ],
  },
  {
    solver,
    case: taylorSphereField,
    tier: "quick",
    compare: "quick",
    ladder: PER_RADIUS,
    checks: [
      secondOrder("phi", 3e-5),
      secondOrder("phi_grid", 5.1e-5),
      nearlySecondOrder("E_grid", 4.5e-4),
      nearlySecondOrder("E_in", 8.4e-5),
      nearlySecondOrder("E_out", 2.6e-4),
      nearlySecondOrder("q", 6.7e-5),
      nearlySecondOrder("traction", 4.6e-4),
    ],
  },
  spheroid(0.1, 1.7, [1.3e-4, 4.5e-3]),
  spheroid(25, 1.7, [2.7e-4, 8.9e-3]),
  spheroid(1e-3, 0.6, [1e-4, 8e-3]),
  spheroid(1e3, 0.6, [6e-5, 5e-4]),
];

const flowStudies: StudyDefinition[] = [
  {
    solver,
    case: taylorSphere,
    tier: "quick",
    compare: "quick",
    ladder: PER_RADIUS,
    checks: [
      secondOrder("u", 2.3e-5),
      secondOrder("u_grid", 3.5e-5),
      secondOrder("u_surface", 3.5e-5),
      secondOrder("p_grid", 2.7e-4, 1.7),
    ],
  },
  {
    solver,
    case: taylorSphere,
    label: "oblate-off-centre",
    tier: "full",
    parameters: { R: 0.1, Q: 2, Ca: 1e-4, offset: 0.13 },
    ladder: PER_RADIUS,
    checks: [
      secondOrder("u_grid", 4.5e-4),
      secondOrder("u_surface", 4.5e-4),
      secondOrder("p_grid", 1e-3, 1.7),
    ],
    note: "Tension is ten thousand times the electric stress, and drives no spurious flow.",
  },
  {
    solver,
    case: translatingDropAxisymmetric,
    label: "held",
    tier: "quick",
    parameters: { time: 0 },
    ladder: PER_RADIUS,
    checks: [secondOrder("u_grid", 1.8e-5), secondOrder("u_surface", 1.7e-5), secondOrder("p_grid", 3.9e-5)],
    note: "The flow decays only as 1/ρ, so this tests the ring integrals that give its wall values.",
  },
];

export const heldStudies: readonly StudyDefinition[] = [...potentialStudies, ...flowStudies];
