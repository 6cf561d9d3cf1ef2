/** Charge and field on a held interface: the paper's §4.1 and §4.2, with its two wrong forms as controls. */
import {
  chargeBump,
  chargingDrop,
  conductingCylinder,
  leakyLayers,
} from "../../references/two-fluid/cases.ts";
import type { Check } from "../../runner/checks.ts";
import type { Ladder, StudyDefinition } from "../../runner/study.ts";
import { l2ErrorsBelow, order, space } from "../common.studies.ts";
import { KEEPS_CHARGE, withinShareOf, PAPER } from "./checks.studies.ts";
import { vof as solver, vofBulkRelaxation, vofPointwiseForce } from "./solver.ts";

const TABLE = `${PAPER}, Table 2`;
const GRIDS = [32, 64, 128];
/** Four long implicit steps reach the steady state to 1e-9. */
const STEADY: Ladder = { refine: "space", n: GRIDS, steps: [4, 4, 4] };

/** `shift`·h is the share of the gap that a face with c = ½ loses. Table 2's errors are in per cent. */
const LAYERS = [
  {
    label: "dielectrics",
    parameters: { beta: 3, K1: 0, K2: 0 },
    exact: [1.5, 0.75],
    shift: 0.25,
    E2: [0.796, 0.392, 0.196],
    jump: [1.589, 0.816, 0.376],
  },
  {
    label: "conductors",
    parameters: { beta: 2, K1: 3, K2: 1 },
    exact: [1.5, 0.875],
    shift: 0.25,
    E2: [0.787, 0.392, 0.196],
    jump: [1.588, 0.783, 0.377],
  },
  {
    label: "insulator",
    parameters: { beta: 2, K1: 3, K2: 0 },
    exact: [2, 2],
    shift: 1,
    E2: [3.229, 1.591, 0.791],
    jump: [6.571, 3.204, 1.591],
  },
];

/** Every level against the table; and the finest, the coarsest and the limit against the closed form of the scheme. */
function tableChecks(
  quantity: string,
  exact: number,
  table: number[],
  factorAt: (n: number) => number,
): Check[] {
  const [coarsest, finest] = [GRIDS[0], GRIDS[2]].map((n) => 100 * (factorAt(n) - 1));
  const errors = Object.fromEntries(GRIDS.map((n, k) => [n, (exact * table[k]) / 100]));
  const percent = `${quantity}Percent`;
  return [
    { kind: "published", quantity, source: TABLE, errors, factor: 1.05 },
    withinShareOf(percent, table[2], 0.05, TABLE),
    withinShareOf(percent, finest, 1e-6, "the scheme in closed form"),
    withinShareOf(percent, coarsest / finest, 1e-6, "the scheme in closed form", "ratio"),
    { kind: "value", quantity, take: "limit", tolerance: 4e-5, relative: true },
  ];
}

const layerStudies: StudyDefinition[] = LAYERS.flatMap(
  ({ label, parameters, exact, shift, E2, jump }): StudyDefinition[] => [
    {
      solver,
      case: leakyLayers,
      label,
      tier: "quick",
      parameters,
      compare: label === "conductors" ? "quick" : undefined,
      ladder: STEADY,
      checks: [
        order("E2", "max", 1, (exact[0] * shift) / 96),
        order("phi_grid", "max", 1, 0.012 * shift),
        ...tableChecks("E2", exact[0], E2, (n) => 1 / (1 - shift / n)),
        ...tableChecks("pressureJump", exact[1], jump, (n) => 1 / (1 - shift / n) ** 2),
      ],
      published: GRIDS.flatMap((n, k) => [
        { quantity: "E2Percent", n, value: E2[k], source: TABLE },
        { quantity: "pressureJumpPercent", n, value: jump[k], source: TABLE },
      ]),
      note: `The interface lies on a face, where c = ½. That makes E too large by 1/(1 − ${shift}h), and the pressure jump by its square.`,
    },
    {
      solver,
      case: leakyLayers,
      label: `${label}-harmonic`,
      tier: "quick",
      parameters,
      options: { mean: "harmonic" },
      ladder: STEADY,
      checks:
        label === "insulator"
          ? [
              order("E2", "max", 1, 0.016),
              withinShareOf("E2Percent", E2[2] / 2, 0.05, `half the error of ${TABLE}`),
            ]
          : ["E1", "E2", "pressureJump"].map((quantity) => ({
              kind: "value",
              quantity,
              tolerance: 1e-9,
              take: "every",
            })),
    },
  ],
);

const TIME_LADDER = { refine: "time", n: 32, steps: [4, 8, 16, 32] } as const;

const timeStudies: StudyDefinition[] = [
  { label: "time", theta: 0.5, expected: 2, layers: 2.3e-5, bump: 2.4e-4 },
  { label: "time-explicit", theta: 0, expected: 1, layers: 1.5e-3, bump: 0.047 },
].flatMap(({ label, theta, expected, layers, bump }): StudyDefinition[] => [
  {
    solver,
    case: leakyLayers,
    label,
    tier: "quick",
    parameters: { duration: 1 },
    options: { theta },
    ladder: TIME_LADDER,
    checks: [order("E2", "max", expected, layers, { successive: true })],
  },
  {
    solver,
    case: chargeBump,
    label,
    tier: "quick",
    options: { theta },
    ladder: { ...TIME_LADDER, n: 16 },
    checks: [order("charge_grid", "max", expected, bump), KEEPS_CHARGE],
    note: "At rest the decay is exact in space on any grid, so this error is that of the time step alone.",
  },
]);

const CYLINDER: Ladder = { refine: "space", n: GRIDS, steps: [6, 6, 6] };

export const chargeStudies: readonly StudyDefinition[] = [
  ...layerStudies,
  {
    solver: vofPointwiseForce,
    case: leakyLayers,
    tier: "quick",
    parameters: LAYERS[0].parameters,
    ladder: STEADY,
    checks: [order("pressureJump", "max", 1, 1)],
    control: { fault: "The force is taken at cell centres, where ∇ε and E jump.", failsWith: ["stalls"] },
    note: "The pressure jump stays 10% off. In the paper this error grows as N; with centred differences it is bounded.",
  },
  {
    solver: vofPointwiseForce,
    case: leakyLayers,
    label: "uniform-permittivity",
    tier: "quick",
    parameters: { beta: 1 },
    ladder: STEADY,
    checks: [order("pressureJump", "max", 1, 6e-3)],
    note: "With one ε, ρₑE is the difference of the stress on a flat interface, so the control is wrong only where it should be.",
  },
  ...timeStudies,
  {
    solver,
    case: chargeBump,
    label: "carried",
    tier: "full",
    parameters: { a: 0.07, travel: 0.1 },
    ladder: { refine: "space", n: [20, 40, 80], steps: [6, 12, 24] },
    checks: [
      order("charge_grid", "max", 2, 0.015),
      { kind: "value", quantity: "phi_grid", norm: "max", tolerance: 1.4e-5 },
      KEEPS_CHARGE,
    ],
  },
  {
    solver,
    case: chargeBump,
    label: "carried-fine",
    tier: "full",
    parameters: { a: 0.07, travel: 0.1 },
    ladder: { refine: "space", n: [80, 160, 320], steps: [24, 48, 96] },
    checks: [order("charge_grid", "max", 2, 6.4e-4), order("phi_grid", "max", 2, 1.1e-6), KEEPS_CHARGE],
    note: "On coarser grids the advection's third-order error cancels part of the error in φ, whose order then looks like 1.6.",
  },
  {
    solver,
    case: chargeBump,
    tier: "full",
    compare: "quick",
    ladder: space(32, 64, 128),
    checks: [order("charge_grid", "max", 2, 3e-5), order("phi_grid", "max", 2, 7e-6), KEEPS_CHARGE],
  },
  {
    solver,
    case: conductingCylinder,
    tier: "full",
    compare: "quick",
    ladder: CYLINDER,
    checks: [
      KEEPS_CHARGE,
      { kind: "value", quantity: "E_outer", norm: "max", tolerance: 0.02, relative: true },
    ],
  },
  {
    solver: vofBulkRelaxation,
    case: conductingCylinder,
    tier: "quick",
    ladder: { refine: "space", n: [32], steps: [8] },
    checks: [{ kind: "invariant", quantity: "chargeDrift", atMost: 0.9 }],
    control: {
      fault: "Charge decays in place and never reaches the surface.",
      failsWith: ["broken-invariant"],
    },
    note: "It is caught by losing more than 90% of the charge.",
  },
  {
    solver: vofBulkRelaxation,
    case: chargeBump,
    tier: "quick",
    ladder: { refine: "time", n: 16, steps: [4, 8, 16, 32] },
    checks: [order("charge_grid", "max", 1, 0.047)],
    note: "In one fluid the paper's Eq. 34 is right.",
  },
  ...[
    { shape: "planar", n: [8, 16, 32], E: 6.3e-3, phi: 2.6e-3 },
    { shape: "axisymmetric", n: [8, 16, 32], E: 0.0108, phi: 1.4e-3 },
    { shape: "space", n: [3, 6, 12], E: 0.025, phi: 3.4e-3 },
  ].map(
    ({ shape, n, E, phi }): StudyDefinition => ({
      solver,
      case: chargingDrop,
      label: shape,
      tier: shape === "space" ? "full" : "quick",
      parameters: { shape },
      compare: shape === "axisymmetric" ? "quick" : undefined,
      ladder: { refine: "space", n, steps: [4, 4, 4] },
      checks: [order("E_inner", "l2", 1, E, { atMost: 1.3 }), ...l2ErrorsBelow({ phi_grid: phi })],
    }),
  ),
  {
    solver,
    case: chargingDrop,
    label: "space-coarse",
    tier: "quick",
    parameters: { shape: "space" },
    ladder: { refine: "space", n: [6], steps: [4] },
    checks: l2ErrorsBelow({ E_inner: 0.044, phi_grid: 6.4e-3 }),
  },
  {
    solver,
    case: chargingDrop,
    label: "space-steady",
    tier: "full",
    parameters: { shape: "space", duration: 1000 },
    ladder: { refine: "space", n: [8, 16, 32], steps: [4, 4, 4] },
    checks: [order("E_inner", "l2", 1, 0.01, { atMost: 1.3 }), order("phi_grid", "l2", 1, 2e-3)],
    note: "The sphere of the paper's Fig. 7, in three dimensions.",
  },
];
