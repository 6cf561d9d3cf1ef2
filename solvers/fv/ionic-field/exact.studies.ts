/** Orders against answers in closed form. Steady states say nothing of a flux, so these are transients. */
import { manufacturedIonicField } from "../../../mms/cases/ionic-field.ts";
import { gaussianConvolution, movingGaussians, swingingGaussians } from "../../../references/ionic/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { Ladder, StudyDefinition } from "../../../runner/study.ts";
import { atMost, errorsBelow, order, orders, space } from "../../common.studies.ts";
import { ionicFieldFv as upwind, ionicFieldScharfetterGummel as fitted } from "./solver.ts";

/** What the paper proves, watched at every step. */
export const INVARIANTS: Check[] = [
  { kind: "invariant", quantity: "leastConcentration", atLeast: 0 },
  atMost("massDrift", 1e-12),
  atMost("dissipationExcess", 1e-12),
  atMost("energyRise", 1e-12),
];

/** A dissipation that was too small would keep the bound above, and prove nothing. */
const DISSIPATION_IS_SHARP: Check = {
  kind: "value",
  quantity: "dissipationExcess",
  take: "limit",
  tolerance: 3.7e-3,
  figure: { value: 0, source: "dF/dt = −D in the continuum" },
};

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
      order("K_rho", "max", 2, 2.3e-5),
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
      { kind: "value", quantity: "K_rho", tolerance: 5e-8 },
      { kind: "value", quantity: "W_theta", tolerance: 3.9e-6 },
      atMost("gapToDirectSum", 1e-12),
    ],
  },
];

/** Each flux with its order, the band round it, and its ceilings by study. */
const FLUXES = [
  {
    solver: upwind,
    p: 1,
    band: 0.15,
    moving: { C_1: 0.008, C_2: 4e-3, x_1: 6e-3 },
    early: {
      C_1: 8.6e-3,
      C_2: 2.7e-3,
      x_1: 5.1e-3,
      entropy: 0.025,
      external: 9.4e-3,
      offEnergyHistory: 0.022,
    },
    earlyValues: {
      energy: 0.022,
      electric: 3.3e-3,
      steric: 3.5e-3,
      x_2: 2.6e-4,
      psi_1: 0.027,
      psi_2: 4.5e-3,
    },
    planeMoving: 0.012,
    swinging: 4e-3,
    line: { C_1: 3.9e-3, C_2: 5e-3 },
    plane: { C_1: 0.021, C_2: 0.026 },
  },
  {
    solver: fitted,
    p: 2,
    band: 0.25,
    moving: { C_1: 5e-5, C_2: 3.3e-5, x_1: 1.3e-4 },
    early: { C_1: 7.4e-5, C_2: 2.4e-5, x_1: 5e-5, entropy: 1.5e-4, external: 3.5e-4, offEnergyHistory: 2e-4 },
    earlyValues: {
      energy: 2e-4,
      electric: 6.4e-5,
      steric: 6.2e-5,
      x_2: 1.1e-4,
      psi_1: 6.4e-5,
      psi_2: 2.7e-4,
    },
    planeMoving: 5e-4,
    swinging: 4e-5,
    line: { C_1: 8.9e-5, C_2: 1.3e-4 },
    plane: { C_1: 1.3e-3, C_2: 2e-3 },
  },
];

const transients = FLUXES.flatMap(({ solver, p, band, ...ceilings }): StudyDefinition[] => {
  const inBand = { atLeast: p - band, atMost: p + band };
  const both = (ceiling: number): Record<string, number> => ({ C_1: ceiling, C_2: ceiling });
  const { x_1, ...concentrations } = ceilings.moving;
  return [
    {
      solver,
      case: movingGaussians,
      tier: "full",
      compare: "quick",
      ladder: diffusive(20, 1, 128, 256, 512),
      checks: [...orders("max", p, concentrations, inBand), order("x_1", "max", p, x_1), ...INVARIANTS],
      note: "The kernels grow with distance, so a convolution that wrapped round the box would show.",
    },
    {
      solver,
      case: movingGaussians,
      label: "early",
      tier: "quick",
      parameters: { t: 0.2, E: 0.7, beta: 0.15 },
      ladder: diffusive(20, 0.2, 128, 256, 512),
      checks: [
        ...orders("max", p, ceilings.early),
        ...errorsBelow({ ...ceilings.earlyValues, mass_1: 1e-12, mass_2: 1e-12 }),
        ...INVARIANTS,
        DISSIPATION_IS_SHARP,
      ],
      note: "Every part of the energy is known here. offEnergyHistory is the largest error in its trace.",
    },
    {
      solver,
      case: movingGaussians,
      label: "plane",
      tier: "full",
      parameters: { dimensions: 2 },
      ladder: diffusive(10, 1, 32, 64, 96, 128),
      note: "Δt = h²/40 here, which the steep tails of the coarsest grid need to stay positive.",
      checks: [...orders("max", p, both(ceilings.planeMoving)), ...INVARIANTS],
    },
    {
      solver,
      case: swingingGaussians,
      tier: "full",
      compare: "quick",
      ladder: diffusive(16, 0.5, 128, 256, 512),
      checks: orders("max", p, both(ceilings.swinging), inBand),
    },
    {
      solver,
      case: manufacturedIonicField,
      tier: "quick",
      compare: "quick",
      ladder: diffusive(13, 0.2, 64, 128, 256),
      checks: orders("max", p, ceilings.line, inBand),
    },
    {
      solver,
      case: manufacturedIonicField,
      label: "plane",
      tier: "quick",
      parameters: { dimensions: 2 },
      ladder: diffusive(13, 0.2, 32, 48, 72),
      checks: orders("max", p, ceilings.plane, inBand),
    },
  ];
});

export const exactStudies: StudyDefinition[] = [...convolutions, ...transients];
