/** The rules, the kernels and the layers, each alone; and held bodies in a uniform field. */
import { conductingSpheroid } from "../../../references/boundary/cases.ts";
import { taylorSphereField } from "../../../references/drops/cases.ts";
import { heldEllipsoid, sphereChargeMode } from "../../../references/drops-3d/cases.ts";
import { logIntegrals, ringModes, sphereLayers } from "../../../references/revolution/cases.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { space, within } from "../../common.studies.ts";
import { alwaysWithin, FULL, highOrder, QUICK } from "./common.studies.ts";

export const partStudies: StudyDefinition[] = [
  {
    ...QUICK,
    case: logIntegrals,
    ladder: { refine: "parameter", name: "growth", values: [1, 8, 50], n: [3, 2, 2] },
    checks: [alwaysWithin("integral", 1e-14)],
    note: "Every table is exact to degree 19. Unequal panels reach the third table for a neighbour, and then the graded rule.",
  },
  {
    ...QUICK,
    case: ringModes,
    ladder: { refine: "parameter", name: "excess", values: [1e3, 0.1, 0.01, 2e-4, 1e-4, 1e-8], n: 200 },
    checks: [alwaysWithin("s", 1e-13), alwaysWithin("d", 1e-13)],
    note: "Errors are relative to mode 0. The recurrence turns from backward to forward between 2e-4 and 1e-4.",
  },
  {
    ...QUICK,
    case: sphereLayers,
    compare: "quick",
    ladder: space(3, 6, 12),
    checks: [highOrder("single", 1.2e-11), highOrder("double", 1.2e-11)],
  },
  {
    ...QUICK,
    case: sphereLayers,
    label: "graded",
    parameters: { degree: 1 },
    options: { quadrature: "graded" },
    ladder: space(3),
    checks: [within("single", 1e-13), within("double", 1e-13)],
    note: "Composite Gauss, graded toward the singularity, in place of the tables.",
  },
  {
    ...QUICK,
    case: sphereLayers,
    label: "helmholtz",
    parameters: { k: 2.5, degree: 4 },
    ladder: space(4),
    checks: [within("single", 3.5e-10), within("double", 7e-10)],
  },
  {
    ...FULL,
    case: sphereLayers,
    label: "short-waves",
    parameters: { k: 20, degree: 15 },
    ladder: space(3, 6, 12, 24),
    checks: [highOrder("single", 6e-12), highOrder("double", 6e-12)],
  },
];

const OBLIQUE =
  "The panel at a sharp pole spans more of the curve's parameter than the rest, so the order nears 10 from below.";

export const heldStudies: StudyDefinition[] = [
  {
    ...QUICK,
    case: heldEllipsoid,
    label: "prolate",
    parameters: { a: 1, b: 1, c: 2, halfWidth: 3 },
    ladder: space(4, 8, 16),
    checks: [
      highOrder("q", 2.5e-12, { atLeast: 7 }),
      within("phi", 1e-13),
      within("E_in", 1.7e-9),
      within("E_out", 3.6e-10),
      within("traction", 2.9e-10),
    ],
    note: `A dielectric spheroid in an oblique field, which excites the modes 0 and ±1. ${OBLIQUE}`,
  },
  {
    ...QUICK,
    case: heldEllipsoid,
    label: "conducting-oblate",
    parameters: { a: 0.6, b: 1, c: 1, R: 1e9, offset: 0.2 },
    ladder: space(8),
    checks: [within("phi", 1e-12), within("E_out", 1.7e-9), within("q", 8e-12), within("traction", 3.2e-9)],
    note: "Its axis is x, and it all but conducts, so that its net charge must be imposed.",
  },
  {
    ...QUICK,
    case: sphereChargeMode,
    compare: "quick",
    ladder: space(3, 4, 6),
    checks: [within("phi", 1e-12), highOrder("E_out", 4e-9, { expected: 9 })],
    note: "The field along the meridian is the slope of each panel's polynomial, which costs one order.",
  },
  {
    ...QUICK,
    case: sphereChargeMode,
    label: "low-contrast",
    parameters: { Q: 0.5 },
    ladder: space(4),
    checks: [within("E_in", 2e-7), within("q", 1e-12)],
  },
  {
    ...QUICK,
    case: taylorSphereField,
    compare: "quick",
    ladder: space(3, 4, 6),
    checks: [within("phi", 1e-12), within("E_out", 1e-12), within("q", 1e-12), within("traction", 1e-12)],
  },
  {
    ...FULL,
    case: conductingSpheroid,
    compare: "quick",
    ladder: space(4, 8, 16),
    checks: [highOrder("dphi_dn", 4e-12, { atLeast: 7 }), within("phi", 1e-13)],
    note: OBLIQUE,
  },
  {
    ...QUICK,
    case: conductingSpheroid,
    label: "charged",
    parameters: { charge: 3 },
    ladder: space(8),
    checks: [within("dphi_dn", 7e-10), within("potential", 1.1e-11), within("phi", 1e-12)],
  },
];
