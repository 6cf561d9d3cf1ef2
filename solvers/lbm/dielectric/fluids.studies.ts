/** Perfect dielectrics, as in the paper: the diffuse model itself, and interfaces at rest. */
import { mmsDielectricMixture } from "../../../mms/cases/dielectric.ts";
import {
  dielectrowetting,
  filmWrinkle,
  restingDrop,
  sessileDrop,
} from "../../../references/dielectric/cases.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { errorsBelow, l2ErrorsBelow, order, orders, space, within } from "../../common.studies.ts";
import { KEEPS_PHASE } from "./checks.studies.ts";
import { lbmDielectric as solver } from "./solver.ts";

const manufacturedStudies: StudyDefinition[] = [
  {
    solver,
    case: mmsDielectricMixture,
    tier: "full",
    ladder: space(32, 64, 128),
    checks: [
      order("phase", "l2", 2, 5e-4),
      order("u", "l2", 2, 1e-3),
      order("V", "l2", 2, 1.2e-3),
      order("p", "l2", 2, 0.02),
      order("E", "l2", 2, 4e-3),
    ],
    note: "ℓ and M are fixed and Δt ∝ h², so this is the order against the diffuse model.",
  },
  {
    solver,
    case: mmsDielectricMixture,
    label: "coarse",
    tier: "quick",
    parameters: { density: 1.6 },
    ladder: space(16, 24, 36),
    checks: orders("l2", 2, { phase: 4.6e-3, u: 9.2e-3, p: 0.16, V: 0.0105, E: 0.035 }),
  },
  {
    solver,
    case: mmsDielectricMixture,
    label: "inertia",
    tier: "quick",
    parameters: { tension: 1e-3, ratio: 1, viscosity: 0.05, endTime: 0.3 },
    ladder: space(48),
    checks: l2ErrorsBelow({ phase: 5.6e-3, u: 3.6e-3, p: 0.042 }),
    note: "With little tension and no contrast in ε, their errors no longer hide those of u·∇u.",
  },
  {
    solver,
    case: mmsDielectricMixture,
    label: "d3q15-coarse",
    tier: "quick",
    parameters: { dimension: 3 },
    ladder: space(16),
    checks: l2ErrorsBelow({ phase: 0.03, u: 0.019, p: 0.28, V: 0.025, E: 0.105 }),
  },
  {
    solver,
    case: mmsDielectricMixture,
    label: "d3q15",
    tier: "full",
    parameters: { dimension: 3 },
    ladder: space(16, 24, 32),
    checks: [order("phase", "l2", 2, 0.01), order("u", "l2", 2, 5e-3), order("V", "l2", 2, 9e-3)],
  },
];

const meniscusStudies: StudyDefinition[] = [
  {
    solver,
    case: restingDrop,
    tier: "quick",
    ladder: space(16),
    checks: [
      within("pressureJump", 0.009),
      KEEPS_PHASE,
      { kind: "invariant", quantity: "capillaryNumber", atMost: 2e-7 },
    ],
    note: "The capillary number is μ|u|/γ of the fastest current left. With the force −φ∇ϑ it fades with ϑ's gradients.",
  },
  {
    solver,
    case: sessileDrop,
    label: "coarse",
    tier: "quick",
    parameters: { theta: 65 },
    ladder: space(12),
    checks: [...errorsBelow({ angle: 0.2 }), KEEPS_PHASE],
  },
  {
    solver,
    case: filmWrinkle,
    label: "coarse",
    tier: "quick",
    ladder: space(48),
    checks: [within("amplitude", 0.21), KEEPS_PHASE],
  },
  {
    solver,
    case: sessileDrop,
    tier: "full",
    ladder: { refine: "parameter", name: "theta", values: [120, 90, 60], n: 20 },
    checks: [{ kind: "value", quantity: "angle", tolerance: 1, take: "every" }, KEEPS_PHASE],
  },
  {
    solver,
    case: filmWrinkle,
    tier: "full",
    ladder: space(64, 128),
    checks: [
      within("amplitude", 0.1),
      { kind: "trend", quantity: "amplitude", norm: "max", direction: "falls" },
    ],
    note: "The permittivity ratio is the paper's (Fig. 3). The layer's scalar permittivity errs by O(ℓ).",
  },
  {
    solver,
    case: dielectrowetting,
    label: "coarse",
    tier: "full",
    ladder: space(12, 16),
    checks: [within("Phi", 0.4), { kind: "trend", quantity: "Phi", norm: "max", direction: "falls" }],
    note: "At 16 cells a period the fringe field is no deeper than the layer is wide, and the lattice holds only 85% of its energy.",
  },
  {
    solver,
    case: dielectrowetting,
    tier: "long",
    ladder: { refine: "parameter", name: "strength", values: [0.45, 0.3, 0.15], n: 32 },
    checks: [
      { kind: "value", quantity: "Phi", tolerance: 0.2, take: "every" },
      {
        kind: "value",
        quantity: "cosine",
        take: "exponent",
        figure: { value: 1, source: "Ruiz-Gutiérrez et al. 2021, Fig. 5b" },
        tolerance: 0.1,
      },
    ],
    note: "D3Q15, on a quarter period and half the drop, at the paper's period of 32 cells and permittivity ratio of 10.",
  },
];

export const fluidStudies: StudyDefinition[] = [...manufacturedStudies, ...meniscusStudies];
