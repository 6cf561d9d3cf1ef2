/** The integral equations on a surface that is held, with either quadrature. */
import { mmsStokeslets3d } from "../../../mms/cases/closed-surface.ts";
import { mmsStokesletsAxisymmetric } from "../../../mms/cases/unbounded-interface.ts";
import { taylorSphere, taylorSphereField } from "../../../references/drops/cases.ts";
import * as cases from "../../../references/drops-3d/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { below, errorsBelow, near, space } from "../../common.studies.ts";
import { exact, FULL, PATCH, QUICK, spectral } from "./common.studies.ts";

function falls(quantity: string): Check {
  return { kind: "trend", quantity, norm: "max", direction: "falls" };
}

const THIRD_ORDER = { expected: 3, atLeast: 2.7, fit: "all" } as const;

const spectra: StudyDefinition[] = [
  {
    ...FULL,
    case: cases.sphereChargeMode,
    compare: "quick",
    ladder: space(6, 8, 10),
    checks: exact("phi", "E_in", "E_out"),
  },
  {
    ...QUICK,
    case: cases.sphereChargeMode,
    label: "equal-permittivities",
    parameters: { Q: 1, offset: 0.2 },
    ladder: space(8),
    checks: exact("phi", "E_in", "E_out"),
    note: "The paper's equations 22 and 23 divide by 1 − Q.",
  },
  {
    ...FULL,
    case: cases.sphereTwistMode,
    compare: "quick",
    ladder: space(6, 7, 8),
    checks: exact("u", "u_surface"),
  },
  {
    ...QUICK,
    case: cases.sphereTwistMode,
    label: "rigid",
    parameters: { degree: 1, lambda: 1000, offset: 0.2 },
    ladder: space(4),
    checks: exact("u_surface"),
    note: "A torque turns the drop rigidly, which is the motion that deflation takes out and puts back.",
  },
  {
    ...FULL,
    case: cases.sphereChargeMode,
    label: "patch",
    options: PATCH,
    ladder: space(8, 10),
    checks: [falls("E_out"), ...errorsBelow({ phi: 7e-7, E_out: 8e-5 })],
  },
  {
    ...FULL,
    case: cases.sphereTwistMode,
    label: "patch",
    options: PATCH,
    ladder: space(8, 10),
    checks: [falls("u_surface"), ...errorsBelow({ u_surface: 1.5e-4 })],
  },
  ...[cases.sphereChargeMode, cases.sphereTwistMode].map(
    (source): StudyDefinition => ({
      ...FULL,
      case: source,
      label: "fine",
      ladder: space(12, 16),
      checks: exact(source === cases.sphereChargeMode ? "E_out" : "u_surface"),
    }),
  ),
  {
    ...FULL,
    case: cases.sphereTwistMode,
    label: "patch-fine",
    options: PATCH,
    ladder: space(8, 12, 16),
    checks: spectral({ u_surface: 2e-4 }, THIRD_ORDER),
  },
];

const ellipsoids: StudyDefinition[] = [
  {
    ...QUICK,
    case: cases.heldEllipsoid,
    compare: "quick",
    ladder: space(6, 8, 12),
    checks: [
      ...spectral({ phi: 3.8e-8, curvature: 2.1e-3, E_in: 4.4e-5, E_out: 2e-4, q: 5.2e-5, traction: 3.4e-4 }),
      ...exact("normal", "shape"),
    ],
  },
  {
    ...QUICK,
    case: cases.heldEllipsoid,
    label: "uncharged",
    parameters: { charge: "none", Q: 0.3, offset: 0.2 },
    ladder: space(8),
    checks: errorsBelow({ phi: 3.7e-6, E_in: 1.7e-3, traction: 4.9e-4 }),
  },
  {
    ...QUICK,
    case: cases.heldEllipsoid,
    label: "upsampling",
    parameters: { R: 1e9 },
    ladder: space(6),
    checks: [
      near("productRings", 18, "3N", 0.5),
      below("iterations", 10),
      ...errorsBelow({ phi: 1.1e-4, E_out: 0.038 }),
    ],
    note: "The curvature is aliased by more than the tolerance on 2N rings, and by less on 3N. The drop all but conducts, so its net charge must be deflated.",
  },
  {
    ...QUICK,
    case: cases.heldEllipsoid,
    label: "patch-coarse",
    options: PATCH,
    ladder: space(8),
    checks: errorsBelow({ phi: 1.7e-5, E_in: 9.5e-4, E_out: 4.2e-3 }),
  },
  {
    ...QUICK,
    case: cases.taylorSphere3d,
    label: "patch-coarse",
    parameters: { lambda: 3 },
    options: PATCH,
    ladder: space(5),
    checks: errorsBelow({ phi: 3.3e-5, u: 2.3e-5, u_surface: 1.2e-4 }),
  },
  {
    ...FULL,
    case: cases.heldEllipsoid,
    label: "conducting",
    parameters: { R: 1e9, offset: 0.2 },
    ladder: space(8, 12, 16, 20),
    checks: spectral({ phi: 2e-9, E_out: 1.3e-6, q: 1.3e-6, traction: 4e-6 }),
  },
  {
    ...FULL,
    case: cases.heldEllipsoid,
    label: "patch",
    options: PATCH,
    ladder: space(8, 12, 16, 24),
    checks: spectral({ phi: 2e-5, E_out: 1.8e-4 }, THIRD_ORDER),
  },
  {
    ...QUICK,
    case: mmsStokeslets3d,
    compare: "quick",
    ladder: space(6, 8, 10),
    checks: spectral({ u_surface: 7.4e-4, u: 6.3e-3 }),
  },
  {
    ...QUICK,
    case: mmsStokeslets3d,
    label: "bubble",
    parameters: { lambda: 1e-6 },
    ladder: space(8),
    checks: [...errorsBelow({ u_surface: 7.2e-3, u: 0.02 }), below("iterations", 20)],
    note: "Without deflation the equation would be all but singular.",
  },
  {
    ...FULL,
    case: mmsStokeslets3d,
    label: "fine",
    compare: "full",
    ladder: space(8, 16, 24, 32),
    checks: spectral({ u_surface: 2.2e-8, u: 1.3e-7 }),
  },
  {
    ...FULL,
    case: mmsStokeslets3d,
    label: "patch",
    options: PATCH,
    ladder: space(8, 16, 24, 32),
    checks: spectral({ u_surface: 6e-5 }, { ...THIRD_ORDER, atLeast: 3 }),
  },
  {
    ...FULL,
    case: mmsStokeslets3d,
    label: "patch-of-the-paper",
    options: { ...PATCH, patchRadial: 4, patchAngular: 8 },
    ladder: space(16),
    checks: errorsBelow({ u_surface: 7e-3 }),
    note: "The paper's √N by 2√N points in the patch, where the default is 16 by 20.",
  },
];

const axisymmetric: StudyDefinition[] = [
  {
    ...FULL,
    case: taylorSphereField,
    compare: "quick",
    ladder: space(4, 6, 8),
    checks: exact("phi", "E_in", "E_out", "q", "traction"),
  },
  {
    ...FULL,
    case: taylorSphereField,
    label: "prolate",
    parameters: { aspect: 2 },
    ladder: space(8, 12, 16, 20),
    checks: spectral({ phi: 1.5e-7, E_in: 1.8e-5, traction: 1.7e-4 }),
  },
  {
    ...FULL,
    case: taylorSphereField,
    label: "oblate",
    parameters: { aspect: 0.5, R: 0.1, offset: 0.2 },
    ladder: space(8, 12, 16, 20),
    checks: spectral({ phi: 8e-8, E_in: 2.6e-5, traction: 1.8e-4 }),
  },
  {
    ...FULL,
    case: taylorSphere,
    compare: "quick",
    ladder: space(4, 6, 8),
    checks: exact("u", "u_surface", "U", "V"),
  },
  {
    ...QUICK,
    case: taylorSphere,
    label: "thin",
    parameters: { lambda: 0.1, offset: 0.2 },
    ladder: space(4),
    checks: exact("phi", "E_in", "E_out", "q", "traction", "u", "u_surface"),
  },
  {
    ...FULL,
    case: cases.taylorSphere3d,
    compare: "quick",
    ladder: space(4, 6, 8),
    checks: exact("phi", "q", "u", "u_surface"),
  },
  {
    ...FULL,
    case: mmsStokesletsAxisymmetric,
    compare: "quick",
    ladder: space(6, 9, 12),
    checks: spectral({ u_surface: 5e-3, u: 7e-3 }),
    note: "Most of the probes lie a millionth of a radius from the surface.",
  },
];

export const heldStudies: StudyDefinition[] = [...spectra, ...ellipsoids, ...axisymmetric];
