/** Diffuse layers, which the kernel −|x|/4 turns into the Poisson-Nernst-Planck equations. */
import { manufacturedElectrolyte } from "../../../mms/cases/electrolyte.ts";
import { chargedSlit, counterIons, gouyChapman, linearCharging } from "../../../references/debye/cases.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { order, space } from "../../common.studies.ts";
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
    checks: [order("psi", "max", 2, 2e-4), order("C_1", "max", 2, 8e-3)],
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
    checks: [order("psi", "max", 2, 1e-3), order("zeta", "max", 2, 1e-3)],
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
    checks: [order("rho", "max", 2, 1.3e-7), order("sigma", "max", 2, 7e-8)],
    note: "At so small an amplitude the upwind value differs from the mean by nothing that shows, so both fluxes are second order.",
  },
  {
    solver,
    case: manufacturedElectrolyte,
    label: "line",
    tier: "quick",
    parameters: { dimensions: 1, D: 0.6, salt: "2:1" },
    ladder: space(12, 24, 48),
    checks: [
      ...["C_1", "C_2"].map((name) =>
        solver === upwind ? order(name, "max", 1, 2e-3) : order(name, "max", 2, 3e-5),
      ),
      { kind: "value", quantity: "sigma", tolerance: solver === upwind ? 2e-3 : 5e-6 },
    ],
    note: "With the second-order flux, the leading error of σ all but cancels here (3e-6 at n = 12), so σ is held to a value.",
  },
]);
