import { manufacturedPore } from "../../../mms/cases/pore.ts";
import { patternedPore, uniformPore, wavyPore } from "../../../references/pore/cases.ts";
import type { StudyDefinition, Suite } from "../../../runner/study.ts";
import { atMost, errorsBelow, order, orders, outcome, space } from "../../common.studies.ts";
import { figureStudies } from "./figures.studies.ts";
import { layerStudies } from "./layer.studies.ts";
import { paper } from "./paper.studies.ts";
import { poreFemNoConvection, poreFem as solver } from "./solver.ts";

const uniform: StudyDefinition[] = [
  {
    solver,
    case: uniformPore,
    label: "poiseuille",
    tier: "quick",
    parameters: { zeta: 0, E: 0, G: 0.7 },
    ladder: space(3),
    checks: ["v_z", "p", "u_mean", "peakSpeed"].map((quantity) => ({
      kind: "value",
      quantity,
      tolerance: 1e-11,
    })),
    note: "A parabola lies in the space of the elements.",
  },
  {
    solver,
    case: uniformPore,
    tier: "quick",
    compare: "quick",
    ladder: space(16, 32, 64),
    checks: [
      ...orders("l2", 3, { psi: 4.6e-7, v_z: 9.1e-8, C_1: 1.2e-6, C_2: 1.8e-7, p: 1.1e-6 }),
      ...orders("l2", 2, { psi_r: 9e-5, v_z_r: 1.8e-5 }),
      order("psi_axis", "max", 4, 1e-7, { atLeast: 3.5 }),
      ...orders("max", 4, {
        flux_1: 3.7e-7,
        migration_1: 4.5e-7,
        convection_1: 7.7e-8,
        flux_2: 1.5e-8,
        u_mean: 4.6e-10,
      }),
      ...errorsBelow({ peakSpeed: 1.6e-8 }),
      outcome("wallLayer", "resolved"),
    ],
    note: "The paper fits an order of 1.85. Quadratic elements give 3 in L2, 2 in the slopes and 4 at their vertices.",
  },
  {
    solver,
    case: patternedPore,
    tier: "quick",
    compare: "quick",
    ladder: space(5, 10, 20),
    checks: [
      ...orders("l2", 3, { psi: 9.6e-5, v_z: 2.4e-5, v_r: 2.7e-6 }),
      ...orders("l2", 2, { p: 3.6e-3 }),
    ],
  },
];

const COARSE = { case: manufacturedPore, tier: "quick", ladder: space(4, 8, 16) } as const;
const COARSE_IONS = orders("l2", 3, { C_1: 1.3e-4, C_2: 3e-4, C_3: 2.6e-4 });

const wavy: StudyDefinition[] = [
  {
    ...COARSE,
    solver,
    label: "coarse",
    checks: [
      ...COARSE_IONS,
      ...orders("l2", 3, { psi: 2.7e-4, v_r: 8e-4, v_z: 1.3e-3, u_grid: 1.4e-3 }),
      ...orders("l2", 2, { p: 0.022 }),
      ...errorsBelow({
        flux_1: 0.031,
        diffusion_1: 0.091,
        migration_1: 0.063,
        flux_3: 2e-3,
        u_mean: 1.2e-3,
        psi_axis: 1e-12,
      }),
    ],
    note: "In a uniform pore the ions stay at equilibrium, so only a wavy one exercises Nernst-Planck.",
  },
  {
    solver,
    case: manufacturedPore,
    tier: "full",
    compare: "quick",
    ladder: space(6, 12, 24, 48),
    checks: [
      ...orders("l2", 3, { psi: 1.2e-5, C_1: 6e-6, C_2: 1.2e-5, C_3: 8e-6, v_r: 3e-5, v_z: 5e-5 }),
      ...orders("l2", 2, { p: 3e-3 }),
    ],
  },
  {
    ...COARSE,
    solver: poreFemNoConvection,
    tier: "full",
    checks: COARSE_IONS,
    control: { fault: "The flow does not carry the ions.", failsWith: ["stalls", "grows", "above-ceiling"] },
  },
  {
    solver,
    case: wavyPore,
    tier: "full",
    ladder: space(8, 16, 32, 48),
    checks: [order("fluxMismatch", "max", 2, 3.5e-3)],
    note: "The wall lets no ion through, so each flux must be the same through every section.",
  },
  {
    solver,
    case: wavyPore,
    label: "coarse",
    tier: "quick",
    ladder: space(8),
    checks: [atMost("fluxMismatch", 0.08)],
  },
  {
    solver,
    case: wavyPore,
    label: "no-field",
    tier: "quick",
    parameters: { E: 0 },
    ladder: space(8),
    checks: [atMost("peakSpeed", 1e-13), ...errorsBelow({ flux_1: 1e-10, flux_2: 1e-10, flux_3: 1e-10 })],
    note: "At equilibrium the osmotic pressure balances the electric force exactly, on any mesh.",
  },
];

export const suite: Suite = {
  studies: [...uniform, ...wavy, ...layerStudies, ...figureStudies],
  paper,
  benchmarks: [
    { solver, case: uniformPore, n: [64, 256] },
    { solver, case: wavyPore, n: [8, 16] },
  ],
};
