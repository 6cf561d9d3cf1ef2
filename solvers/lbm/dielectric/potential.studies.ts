/** The potential lattice alone: electrodes, and fixed diffuse layers. */
import { mmsElectrostatics } from "../../../mms/cases/dielectric.ts";
import { mmsInterfaceCircle } from "../../../mms/cases/interface-poisson.ts";
import { chargedDisc } from "../../../references/debye/cases.ts";
import {
  interdigitatedElectrodes,
  layeredCapacitor,
  roundBody,
} from "../../../references/dielectric/cases.ts";
import { taylorCylinderField } from "../../../references/drops/cases.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { errorsBelow, l2ErrorsBelow, order, orders, space } from "../../common.studies.ts";
import { lbmDielectric as solver, lbmDielectricScalar } from "./solver.ts";

const electrodeStudies: StudyDefinition[] = [
  {
    solver,
    case: layeredCapacitor,
    tier: "quick",
    options: { tolerance: 1e-11 },
    ladder: { refine: "parameter", name: "ratio", values: [200, 10, 1], n: 32 },
    checks: ["V", "E"].map((quantity) => ({ kind: "invariant", quantity, norm: "max", atMost: 1e-8 })),
    note: "With the interface half-way along a link the lattice is exact. The paper finds it sound up to a ratio of about 200 (Fig. 2).",
  },
  {
    solver,
    case: mmsElectrostatics,
    tier: "quick",
    ladder: space(16, 32, 64),
    checks: [order("V", "max", 2, 1.4e-3), order("E", "l2", 1.5, 5.7e-3)],
    note: "E is second order inside and first order on the nodes beside a wall of given V, which makes 1.5 in L2.",
  },
  {
    solver,
    case: mmsElectrostatics,
    label: "d3q15",
    tier: "full",
    parameters: { dimension: 3 },
    ladder: space(8, 16, 32),
    checks: [order("V", "l2", 2, 4e-3), order("E", "l2", 1.5, 0.03)],
  },
  {
    solver,
    case: mmsElectrostatics,
    label: "d3q15-coarse",
    tier: "quick",
    parameters: { dimension: 3 },
    ladder: space(12),
    checks: l2ErrorsBelow({ V: 0.022, E: 0.11 }),
  },
  {
    solver,
    case: roundBody,
    tier: "quick",
    ladder: space(16, 23, 32, 45, 64),
    checks: [order("V", "l2", 2, 3.5e-4, { fit: "all" }), ...l2ErrorsBelow({ E: 9.6e-3 })],
    note: "The electrode cuts the links anywhere along their length.",
  },
  {
    solver,
    case: roundBody,
    label: "d3q15",
    tier: "full",
    parameters: { dimension: 3 },
    ladder: space(16, 24, 36, 54),
    checks: [order("V", "l2", 2, 1e-3, { fit: "all" })],
  },
  {
    solver,
    case: roundBody,
    label: "insulator",
    tier: "quick",
    parameters: { body: "insulator" },
    ladder: space(16, 32, 64),
    checks: [order("V", "l2", 1, 3.7e-3)],
    note: "Interpolated bounce-back also stops the current along the surface, in the links that it cuts, so it is first order.",
  },
  {
    solver,
    case: interdigitatedElectrodes,
    tier: "quick",
    ladder: space(16, 32, 64),
    checks: [order("V", "l2", 1, 4.4e-3, { atLeast: 0.7, atMost: 1.3 })],
    note: "The paper's error also falls as 1/n (Fig. 1d). The cause is the singular field at the edges of the stripes.",
  },
  {
    solver,
    case: interdigitatedElectrodes,
    label: "above-the-edges",
    tier: "quick",
    parameters: { floor: 0.125 },
    ladder: space(16, 32, 64),
    checks: [order("V", "l2", 2, 1.1e-4)],
    note: "Without the edges the same field converges at second order.",
  },
];

const layerStudies: StudyDefinition[] = [
  {
    solver,
    case: taylorCylinderField,
    tier: "quick",
    compare: "quick",
    ladder: space(8, 16, 32),
    checks: [
      order("phi", "max", 1, 2.6e-4, { atMost: 3.5 }),
      ...orders("max", 1, { E_in: 0.022, E_out: 0.03, q: 7.9e-3, traction: 0.04 }),
      order("E_grid", "l1", 1, 5.5e-3),
      ...l2ErrorsBelow({ phi_grid: 1.2e-3 }),
      { kind: "invariant", quantity: "E_grid", norm: "max", atLeast: 0.3 },
    ],
    note: "Away from the layer the error is O(ℓ²), with a small first-order part from the lattice that shows only where R is far below 1. Inside the layer E is a blend, so its largest error does not fall.",
  },
  {
    solver,
    case: taylorCylinderField,
    label: "oblique-insulator",
    tier: "full",
    parameters: { R: 0.1, aspect: 1.5, offset: 0.13 },
    ladder: space(8, 16, 32),
    checks: [order("phi", "max", 1, 7e-3, { atMost: 3.5 })],
  },
  {
    solver,
    case: taylorCylinderField,
    label: "linear-blend",
    tier: "full",
    parameters: { R: 5 },
    options: { blend: "linear" },
    ladder: space(8, 16, 32),
    checks: [order("phi", "max", 2, 2.4e-3)],
    note: "With a tensor conductivity linear in φ the layer errs by O(ℓ²). Compare the scalar rule on the same drop.",
  },
  {
    solver: lbmDielectricScalar,
    case: taylorCylinderField,
    tier: "quick",
    parameters: { R: 5 },
    options: { blend: "linear" },
    ladder: space(8, 13, 21),
    checks: [order("phi", "max", 1, 0.08, { atMost: 1.3 }), ...errorsBelow({ traction: 0.1 })],
    note: "Any scalar conductivity in the layer errs by O(ℓ).",
  },
  {
    solver,
    case: chargedDisc,
    label: "coarse",
    tier: "quick",
    ladder: space(64),
    checks: l2ErrorsBelow({ phi: 0.0135, phi_grid: 0.018, phi_x: 0.087, phi_y: 0.087, phi_surface: 0.09 }),
  },
  {
    solver,
    case: mmsInterfaceCircle,
    label: "coarse",
    tier: "quick",
    ladder: space(48),
    checks: l2ErrorsBelow({ phi: 0.021, phi_grid: 0.032 }),
  },
  {
    solver,
    case: chargedDisc,
    tier: "full",
    compare: "quick",
    ladder: space(32, 64, 128, 256),
    checks: [
      order("phi", "max", 1, 1e-3, { atMost: 3.5, fit: "all" }),
      order("phi_grid", "l2", 1.5, 2e-3),
      order("phi_surface", "max", 1, 0.03),
    ],
    note: "In the layer φ is first order, which makes 1.5 in L2. At the probes the first- and second-order errors have opposite signs.",
  },
  {
    solver,
    case: mmsInterfaceCircle,
    tier: "full",
    ladder: space(32, 64, 128),
    checks: [order("phi_grid", "l2", 1.5, 8e-3)],
  },
];

export const potentialStudies: StudyDefinition[] = [...electrodeStudies, ...layerStudies];
