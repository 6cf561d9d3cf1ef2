/** Orders against answers in closed form. Steady states say nothing of a flux, so these are transients. */
import { manufacturedIonicField } from "../../../mms/cases/ionic-field.ts";
import { gaussianConvolution, movingGaussians, swingingGaussians } from "../../../references/ionic/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { Ladder, StudyDefinition } from "../../../runner/study.ts";
import { atMost, order, space } from "../../common.studies.ts";
import { ionicFieldFv as upwind, ionicFieldScharfetterGummel as fitted } from "./solver.ts";

/** What the paper proves, watched at every step. */
export const INVARIANTS: Check[] = [
  { kind: "invariant", quantity: "leastConcentration", atLeast: 0 },
  atMost("massDrift", 1e-12),
  atMost("dissipationExcess", 1e-12),
  atMost("energyRise", 1e-12),
];

/** Δt = 0.1h², since a step that adapts would blur the order. */
export function diffusive(side: number, endTime: number, ...n: number[]): Ladder {
  return {
    refine: "space",
    n,
    steps: n.map((cells) => Math.ceil((10 * endTime * cells * cells) / (side * side))),
  };
}

const convolutions: StudyDefinition[] = [
  {
    solver: upwind,
    case: gaussianConvolution,
    tier: "quick",
    compare: "quick",
    ladder: space(64, 128, 256, 512, 1024),
    checks: [
      order("K_rho", "max", 2, 3e-5),
      { kind: "value", quantity: "W_theta", tolerance: 1e-13 },
      atMost("gapToDirectSum", 1e-12),
    ],
    note: "The kink in e^(−|x|) holds the midpoint sum to second order. The smooth kernel reaches round-off by n = 256.",
  },
  {
    solver: upwind,
    case: gaussianConvolution,
    label: "plane",
    tier: "quick",
    parameters: { dimensions: 2, eps: 1 },
    ladder: space(32),
    checks: [
      { kind: "value", quantity: "K_rho", tolerance: 1e-7 },
      { kind: "value", quantity: "W_theta", tolerance: 5e-6 },
      atMost("gapToDirectSum", 1e-12),
    ],
  },
];

/** Each flux with its order, the band round it, and its ceilings. */
const FLUXES = [
  {
    solver: upwind,
    p: 1,
    band: 0.15,
    moving: 0.008,
    swinging: 4e-3,
    line: 5e-3,
    plane: 0.026,
    planeMoving: 0.012,
  },
  {
    solver: fitted,
    p: 2,
    band: 0.25,
    moving: 5e-5,
    swinging: 4e-5,
    line: 1.3e-4,
    plane: 2e-3,
    planeMoving: 5e-4,
  },
];

const transients = FLUXES.flatMap(({ solver, p, band, ...ceilings }): StudyDefinition[] => {
  const orders = (ceiling: number): Check[] =>
    ["C_1", "C_2"].map((name) => order(name, "max", p, ceiling, { atLeast: p - band, atMost: p + band }));
  return [
    {
      solver,
      case: movingGaussians,
      tier: "quick",
      compare: "quick",
      ladder: diffusive(20, 1, 128, 256, 512),
      checks: [...orders(ceilings.moving), order("x_1", "max", p, p === 1 ? 6e-3 : 1.3e-4), ...INVARIANTS],
      note: "The kernels grow with distance, so a convolution that wrapped round the box would show.",
    },
    {
      solver,
      case: movingGaussians,
      label: "plane",
      tier: "full",
      parameters: { dimensions: 2 },
      ladder: diffusive(10, 1, 32, 64, 96, 128),
      note: "Δt = h²/40 here, which the steep tails of the coarsest grid need to stay positive.",
      checks: [...["C_1", "C_2"].map((name) => order(name, "max", p, ceilings.planeMoving)), ...INVARIANTS],
    },
    {
      solver,
      case: swingingGaussians,
      tier: "full",
      compare: "quick",
      ladder: diffusive(16, 0.5, 128, 256, 512),
      checks: orders(ceilings.swinging),
    },
    {
      solver,
      case: manufacturedIonicField,
      tier: "quick",
      compare: "quick",
      ladder: diffusive(13, 0.2, 64, 128, 256),
      checks: orders(ceilings.line),
    },
    {
      solver,
      case: manufacturedIonicField,
      label: "plane",
      tier: "quick",
      parameters: { dimensions: 2 },
      ladder: diffusive(13, 0.2, 32, 48, 72),
      checks: orders(ceilings.plane),
    },
  ];
});

export const exactStudies: StudyDefinition[] = [...convolutions, ...transients];
