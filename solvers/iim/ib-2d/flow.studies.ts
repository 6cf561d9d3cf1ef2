/** The flow solver alone, and then loaded by a held drop. */
import { mmsNavierStokes } from "../../../mms/cases/navier-stokes.ts";
import { taylorCylinder } from "../../../references/drops/cases.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { errorsBelow, order } from "../../common.studies.ts";
import { iimIb2d } from "./solver.ts";

export const flowStudies: readonly StudyDefinition[] = [
  {
    solver: iimIb2d,
    case: mmsNavierStokes,
    label: "space",
    tier: "full",
    parameters: { endTime: 0.1 },
    ladder: { refine: "space", n: [16, 32, 64, 128], steps: [4, 8, 16, 32] },
    checks: [
      { kind: "order", quantity: "u_grid", expected: 2, ceiling: 7e-4 },
      { kind: "order", quantity: "p_grid", expected: 2, ceiling: 6.2e-3 },
    ],
  },
  {
    solver: iimIb2d,
    case: mmsNavierStokes,
    label: "time",
    tier: "quick",
    parameters: { shift: 0.3, endTime: 1 },
    ladder: { refine: "time", n: 16, steps: [40, 80, 160, 320] },
    checks: [
      { kind: "order", quantity: "u", expected: 2, ceiling: 3.2e-5, successive: true },
      ...errorsBelow({ u_grid: 0.033, p_grid: 0.15 }),
    ],
    note: "One projection a step, with fluid crossing and dragging the walls.",
  },
  {
    solver: iimIb2d,
    case: mmsNavierStokes,
    label: "varying-viscosity",
    tier: "full",
    parameters: { shift: 0.3, contrast: 10, endTime: 0.1 },
    ladder: { refine: "space", n: [16, 32, 64, 128], steps: [4, 8, 16, 32] },
    checks: [
      { kind: "order", quantity: "u_grid", expected: 2, ceiling: 1.4e-3 },
      { kind: "order", quantity: "p_grid", norm: "l1", expected: 2, ceiling: 1.8e-3 },
    ],
  },
  {
    solver: iimIb2d,
    case: taylorCylinder,
    tier: "quick",
    compare: "quick",
    ladder: { refine: "space", n: [12, 24, 48] },
    checks: [
      { kind: "order", quantity: "u", expected: 1, atMost: 3.5, ceiling: 7.8e-5 },
      { kind: "order", quantity: "u_grid", expected: 1, atMost: 3.5, ceiling: 5.5e-4, fit: "all" },
      order("u_surface", "max", 1, 8.5e-4, { atMost: 3.5 }),
      { kind: "order", quantity: "p_grid", norm: "l1", expected: 1, ceiling: 0.013 },
    ],
    note:
      "The smeared force is first order at the interface. Away from it, and with one viscosity, the error is " +
      "that of the traction, which falls faster than h². With two, both orders rise to 1 from about 0.85 here.",
  },
  {
    solver: iimIb2d,
    case: taylorCylinder,
    label: "off-centre",
    tier: "full",
    parameters: { R: 0.5, Q: 2, Ca: 0.001, offset: 0.13 },
    ladder: { refine: "space", n: [8, 16, 32, 64] },
    checks: [
      { kind: "order", quantity: "u_grid", expected: 1, atLeast: 0.9, ceiling: 0.012, fit: "all" },
      { kind: "order", quantity: "u_surface", expected: 1, atLeast: 0.9, ceiling: 0.016 },
    ],
  },
  ...[0.2, 5].map(
    (lambda): StudyDefinition => ({
      solver: iimIb2d,
      case: taylorCylinder,
      label: `lambda=${lambda}`,
      tier: "full",
      parameters: { R: 0.5, Q: 2, lambda, offset: 0.13 },
      ladder: { refine: "space", n: [16, 32, 64, 96] },
      checks: [
        { kind: "order", quantity: "u", expected: 1, ceiling: 0.008 },
        { kind: "order", quantity: "u_surface", expected: 1, ceiling: 0.011 },
      ],
      note: "The paper has one viscosity. Smoothing two makes the flow first order away from the interface too.",
    }),
  ),
];
