/** The smooth equations, and the interface on its own. */
import { mmsElectrostatics } from "../../mms/cases/dielectric.ts";
import { mmsInterfaceCircle } from "../../mms/cases/interface-poisson.ts";
import { mmsNavierStokes } from "../../mms/cases/navier-stokes.ts";
import { mmsTwoFluid } from "../../mms/cases/two-fluid.ts";
import {
  filmWrinkle,
  interdigitatedElectrodes,
  layeredCapacitor,
  restingDrop,
} from "../../references/dielectric/cases.ts";
import { carriedDrop, staticDrop } from "../../references/two-fluid/cases.ts";
import type { Check } from "../../runner/checks.ts";
import type { StudyDefinition } from "../../runner/study.ts";
import { atMost, errorsBelow, near, order, orders, space, within } from "../common.studies.ts";
import { KEEPS_CHARGE, KEEPS_VOLUME } from "./checks.studies.ts";
import { vof as solver } from "./solver.ts";

/** Ceilings on u, p, φ and ρₑ at n = 40. */
const MANUFACTURED = { planar: [0.01, 0.028, 8e-4, 0.16], axisymmetric: [8e-3, 0.012, 7e-4, 0.055] };
/** The same for the quick studies, at n = 30. */
const COARSE: Readonly<Record<string, number[]>> = {
  planar: [0.0135, 0.037, 1e-3, 0.25],
  axisymmetric: [0.01, 0.016, 9.2e-4, 0.084],
};

function smoothChecks(ceilings: readonly number[]): Check[] {
  const fields = ["u_grid", "p_grid", "phi_grid", "charge_grid"];
  return [...fields.map((field, k) => order(field, "max", 2, ceilings[k])), KEEPS_CHARGE];
}

const smoothStudies: StudyDefinition[] = [
  ...Object.entries(MANUFACTURED).flatMap(([geometry, ceilings]): StudyDefinition[] => [
    {
      solver,
      case: mmsTwoFluid,
      label: geometry,
      tier: "quick",
      parameters: { geometry },
      compare: geometry === "planar" ? "quick" : undefined,
      ladder: { refine: "space", n: [10, 20, 30], steps: [6, 12, 18] },
      checks: smoothChecks(COARSE[geometry]),
    },
    {
      solver,
      case: mmsTwoFluid,
      label: `${geometry}-fine`,
      tier: "full",
      parameters: { geometry },
      ladder: { refine: "space", n: [16, 32, 64, 128], steps: [10, 20, 40, 80] },
      checks: smoothChecks(ceilings.map((ceiling) => ceiling * (40 / 128) ** 2)),
    },
  ]),
  {
    solver,
    case: mmsNavierStokes,
    label: "open-walls",
    tier: "quick",
    parameters: { shift: 0.3, endTime: 0.05 },
    ladder: { refine: "space", n: [16, 32, 64], steps: [6, 12, 24] },
    checks: [
      order("u_grid", "max", 2, 3.2e-3),
      order("p_grid", "l1", 2, 2.5e-3),
      ...errorsBelow({ u: 2e-3 }),
    ],
  },
  {
    solver,
    case: mmsNavierStokes,
    tier: "full",
    compare: "quick",
    ladder: space(32, 64, 128),
    checks: [
      order("u_grid", "max", 2, 9e-4),
      { kind: "value", quantity: "u", norm: "max", tolerance: 1e-3 },
      { kind: "value", quantity: "p_grid", norm: "l2", tolerance: 1.2e-3 },
    ],
    note: "The third-order error of upwinding cancels part of the error in p and at the probes, whose orders are still rising here: 1.7 and 1.8 on the last pair.",
  },
  {
    solver,
    case: mmsElectrostatics,
    tier: "quick",
    compare: "quick",
    ladder: space(16, 32, 64),
    checks: [order("V", "max", 2, 1.8e-4), order("E", "max", 2, 1.2e-3)],
  },
  {
    solver,
    case: mmsElectrostatics,
    label: "cube",
    tier: "full",
    parameters: { dimension: 3 },
    ladder: space(16, 32, 64),
    checks: [order("V", "max", 2, 3.5e-4), order("E", "l2", 2, 1.1e-3)],
  },
  {
    solver,
    case: layeredCapacitor,
    tier: "full",
    compare: "quick",
    ladder: space(16, 32, 64),
    checks: [order("V", "l2", 1, 0.01)],
  },
  {
    solver,
    case: interdigitatedElectrodes,
    tier: "quick",
    compare: "quick",
    ladder: space(16, 32, 64),
    checks: [order("V", "l2", 1, 3.5e-3)],
  },
  {
    solver,
    case: mmsInterfaceCircle,
    tier: "quick",
    compare: "quick",
    ladder: space(32, 48, 72),
    checks: orders("max", 1, { phi: 0.11, phi_grid: 0.12 }),
  },
];

const INTERFACES = {
  planar: {
    curvature: 2.9e-3,
    fit: 0.4,
    meanFit: 0.17,
    coarseD: 1.6e-3,
    D: 8.6e-5,
    carried: 0.08,
    charge: 8e-4,
    undershoot: 0.023,
    pressure: 0.016,
  },
  axisymmetric: {
    curvature: 7.5e-3,
    fit: 0.37,
    meanFit: 0.24,
    coarseD: 7.5e-3,
    D: 3e-4,
    carried: 0.055,
    charge: 1.7e-4,
    undershoot: 0.013,
    pressure: 0.022,
  },
};

const interfaceStudies = Object.entries(INTERFACES).flatMap(([geometry, ceilings]): StudyDefinition[] => [
  {
    solver,
    case: carriedDrop,
    label: `curvature-${geometry}`,
    tier: "quick",
    parameters: { geometry, time: 0 },
    ladder: space(8, 13, 20),
    checks: [order("curvature", "max", 2, ceilings.curvature), atMost("curvatureFits", 0)],
  },
  {
    solver,
    case: carriedDrop,
    label: `parabola-${geometry}`,
    tier: "quick",
    parameters: { geometry, time: 0 },
    ladder: space(2),
    checks: [
      { kind: "invariant", quantity: "curvatureFits", atLeast: 1 },
      { kind: "invariant", quantity: "curvature", norm: "max", atMost: ceilings.fit },
      { kind: "invariant", quantity: "curvature", norm: "l1", atMost: ceilings.meanFit },
      { kind: "value", quantity: "D", tolerance: ceilings.coarseD },
    ],
    note: "At two cells per radius the columns fail, and the fitted parabola takes over.",
  },
  {
    solver,
    case: carriedDrop,
    label: geometry,
    tier: "quick",
    parameters: { geometry },
    compare: geometry === "planar" ? "quick" : undefined,
    ladder: { refine: "space", n: [4, 8, 16], steps: [8, 16, 32] },
    checks: [
      { kind: "value", quantity: "D", tolerance: ceilings.D },
      { kind: "invariant", quantity: "curvature", norm: "l2", atMost: ceilings.carried, take: "finest" },
      { kind: "invariant", quantity: "charge_inner", norm: "l2", atMost: ceilings.charge, take: "finest" },
      near("bodies", 1, "a linear flow cannot split a drop", 0),
      atMost("strayCharge", 1e-12),
      atMost("chargeUndershoot", ceilings.undershoot),
      KEEPS_VOLUME,
      KEEPS_CHARGE,
    ],
  },
  {
    solver,
    case: staticDrop,
    label: geometry,
    tier: "full",
    parameters: { geometry },
    compare: geometry === "planar" ? "quick" : undefined,
    ladder: space(32),
    checks: [
      atMost("spuriousCa", 1e-6),
      { kind: "invariant", quantity: "u_grid", norm: "max", atMost: 1e-6 },
      { kind: "value", quantity: "pressureJump", tolerance: ceilings.pressure },
      KEEPS_VOLUME,
    ],
    note: "12.8 cells per radius. The shape settles where its discrete curvature is uniform, and the currents then vanish.",
  },
]);

export const partStudies: readonly StudyDefinition[] = [
  ...smoothStudies,
  ...interfaceStudies,
  {
    solver,
    case: staticDrop,
    label: "charged",
    tier: "full",
    parameters: { geometry: "axisymmetric", charge: 0.3, duration: 0.1 },
    ladder: space(8, 16, 32),
    checks: [
      order("pressureJump", "max", 1, 0.3),
      atMost("spuriousCa", 6.3e-3, "finest"),
      KEEPS_VOLUME,
      KEEPS_CHARGE,
    ],
    note: "A free, charged drop in an insulator. The electric force is not balanced, so its currents do not die away.",
  },
  {
    solver,
    case: restingDrop,
    tier: "quick",
    compare: "quick",
    ladder: space(8, 10, 12),
    checks: [order("pressureJump", "max", 2, 5e-3), KEEPS_VOLUME],
  },
  {
    solver,
    case: filmWrinkle,
    tier: "full",
    compare: "full",
    ladder: space(32, 64, 128),
    checks: [within("amplitude", 0.045), KEEPS_VOLUME],
    note: "The wrinkle is under half a cell high even on the finest grid, so its error follows where the film lies in its cells, and shows no order.",
  },
];
