/** Diffuse layers, which the kernel −|x|/4 turns into the Poisson-Nernst-Planck equations. */
import { manufacturedElectrolyte } from "../../../mms/cases/electrolyte.ts";
import { chargedSlit, counterIons, gouyChapman, linearCharging } from "../../../references/debye/cases.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { errorsBelow, order, orders, space } from "../../common.studies.ts";
import { ionicFieldFv as upwind, ionicFieldScharfetterGummel as fitted } from "./solver.ts";

const CLOSED = { equation: "nernst-planck" };
const CLOSED_SLIT = { ...CLOSED, shape: "slit", wall: "charge" };
const STEADY = "Both fluxes have the same steady state, which is second order.";

export const layerStudies = [upwind, fitted].flatMap((solver): StudyDefinition[] => [
  {
    solver,
    case: counterIons,
    label: "coarse",
    tier: "quick",
    parameters: CLOSED_SLIT,
    ladder: space(12, 24, 48),
    checks: orders("max", 2, { psi: 2e-4, C_1: 8e-3, rho: 8e-3, sigma: 1e-12 }),
  },
  {
    solver,
    case: counterIons,
    tier: "full",
    parameters: CLOSED_SLIT,
    ladder: space(32, 64, 128, 256),
    checks: [order("psi", "max", 2, 8e-6), order("C_1", "max", 2, 3e-4)],
    note: STEADY,
  },
  {
    solver,
    case: chargedSlit,
    label: "closed",
    tier: "full",
    parameters: CLOSED,
    ladder: space(32, 64, 128, 256),
    checks: [order("psi", "max", 2, 4e-4), order("C_2", "max", 2, 6e-3)],
    note: STEADY,
  },
  {
    solver,
    case: chargedSlit,
    tier: "full",
    compare: "quick",
    ladder: space(64, 128, 256),
    checks: [order("psi", "max", 2, 4e-4), order("sigma", "max", 2, 2e-3)],
    note: "Uniform ions reach Boltzmann's distribution through a reservoir at the charged wall.",
  },
  {
    solver,
    case: gouyChapman,
    label: "coarse",
    tier: "quick",
    parameters: { zeta: 1, L: 3, wall: "charge" },
    ladder: space(12, 24, 48),
    checks: orders("max", 2, { psi: 1.4e-4, zeta: 1e-3, C_1: 8.9e-5, C_2: 2.6e-4, sigma: 1e-12 }),
  },
  {
    solver,
    case: chargedSlit,
    label: "coarse",
    tier: "quick",
    parameters: { zeta: 1.5 },
    ladder: space(12, 24, 48),
    checks: orders("max", 2, { psi: 6.6e-4, sigma: 1e-3, C_1: 1.5e-4, zeta: 1e-12 }),
  },
  {
    solver,
    case: gouyChapman,
    tier: "full",
    compare: "quick",
    ladder: space(128, 256, 512),
    checks: [order("psi", "max", 2, 1.4e-3), order("sigma", "max", 2, 8e-3)],
    note: "The wall's layer is 0.19 thick, and equal cells resolve it from n = 128 on.",
  },
  {
    solver,
    case: linearCharging,
    tier: "quick",
    compare: "quick",
    ladder: space(32, 64, 128),
    checks: [order("rho", "max", 2, 1.3e-7), order("sigma", "max", 2, 7e-8), order("psi", "max", 2, 6.9e-8)],
    note: "At so small an amplitude the upwind value differs from the mean by nothing that shows, so both fluxes are second order.",
  },
  {
    solver,
    case: manufacturedElectrolyte,
    label: "line",
    tier: "quick",
    parameters: {
      dimensions: 1,
      D: 0.6,
      salt: "2:1",
      ...(solver === fitted && { shift: 0.4, reservoir: "lower" }),
    },
    ladder: space(12, 24, 48),
    checks:
      solver === upwind
        ? [
            ...orders("max", 1, { C_1: 6.2e-4, C_2: 5.2e-4 }),
            ...errorsBelow({ psi: 3.7e-5, sigma: 2.7e-4, zeta: 1e-12 }),
          ]
        : [
            ...orders("max", 2, { C_1: 1.2e-5, C_2: 7.4e-5, psi: 5.3e-5 }),
            ...errorsBelow({ sigma: 2e-5, zeta: 1e-12 }),
          ],
  },
]);
