/** The Poisson-Nernst-Planck equations: relaxation to equilibrium, charging in time, and manufactured fields. */
import { manufacturedElectrolyte } from "../../../mms/cases/electrolyte.ts";
import {
  chargedSlit,
  counterIons,
  crossedLayers,
  electroOsmosis,
  gouyChapman,
  linearCharging,
} from "../../../references/debye/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { Ladder, StudyDefinition } from "../../../runner/study.ts";
import { doubling, powersOfTwo, secondOrder } from "../common.studies.ts";
import { layerStudy } from "./equilibrium.studies.ts";
import { fvElectrolyte, fvElectrolyteEuler } from "./solver.ts";

const equation = "nernst-planck";
const FROM_UNIFORM = "The ions start uniform, and reach Boltzmann's distribution by transport alone.";

const relaxations: StudyDefinition[] = [
  {
    ...layerStudy(
      gouyChapman,
      "transport",
      { equation, zeta: 1, L: 7.07 },
      { psi: 1.5e-6, psiL2: 2.8e-6, C_2: 8.6e-7, sigma: 8.8e-6 },
    ),
    published: [
      {
        quantity: "psi",
        norm: "max",
        n: 256,
        value: 1.1e-4,
        source: "Independent computation: Basilisk's debye test, uniform mesh",
      },
    ],
  },
  layerStudy(
    gouyChapman,
    "transport-divalent",
    { equation, salt: "2:1", zeta: -4, wall: "charge" },
    { psi: 2.6e-5, psiL2: 1.6e-5, C_1: 2.1e-4, rho: 2.1e-4, zeta: 2.6e-5 },
  ),
  layerStudy(chargedSlit, "transport", { equation }, { psi: 4.1e-6, psiL2: 6.8e-6, C_1: 4e-6, C_2: 1.7e-5 }),
  layerStudy(
    counterIons,
    "transport",
    { equation, wall: "charge" },
    { psi: 1.3e-6, psiL2: 1.1e-6, C_1: 2.6e-6 },
  ),
  layerStudy(
    electroOsmosis,
    "transport",
    { equation, layer: "boltzmann", zeta: -3, G: 0.2 },
    { u: 5.7e-6, current: 1.3e-5, psi: 8e-6, psiL2: 2.1e-5 },
  ),
  {
    ...layerStudy(
      crossedLayers,
      "transport",
      { equation },
      { psi: 7.3e-5, psiL2: 1.1e-4, C_1: 9.4e-5, C_2: 6.2e-5 },
    ),
    tier: "full",
    ladder: doubling(8, 64),
  },
];

const conserved: Check[] = [
  { kind: "invariant", quantity: "massDrift", atMost: 1e-12 },
  { kind: "invariant", quantity: "leastConcentration", atLeast: 0 },
];
const charging = { solver: fvElectrolyte, case: linearCharging, tier: "quick" } as const;
const together: Ladder = { refine: "space", n: powersOfTwo(32, 256), steps: powersOfTwo(32, 256) };
const inTime: Ladder = { refine: "time", n: 1024, steps: powersOfTwo(4, 64) };

const SUCCESSIVE = "Differences between levels remove the mesh's own error.";

const chargings: StudyDefinition[] = [
  {
    ...charging,
    compare: "quick",
    ladder: together,
    checks: [...secondOrder({ rho: 8.7e-5, psi: 9.7e-5, sigma: 2e-4 }), ...conserved],
  },
  {
    ...charging,
    label: "time",
    ladder: inTime,
    checks: secondOrder({ rho: 1.4e-4, sigma: 1.4e-4 }, { successive: true }),
    note: SUCCESSIVE,
  },
  {
    ...charging,
    label: "step",
    parameters: { start: "step" },
    ladder: together,
    checks: [...secondOrder({ rho: 1.1e-4, psi: 1.9e-5, sigma: 2.8e-5 }), ...conserved],
    note: "The charge starts as √t, but diffusion has smoothed that away by the end time.",
  },
  {
    ...charging,
    solver: fvElectrolyteEuler,
    compare: "quick",
    ladder: together,
    checks: [...secondOrder({ rho: 6.9e-4, psi: 6.9e-4 }, { expected: 1 }), ...conserved],
    note: "With Δt ∝ h the order falls towards 1 as the error in time overtakes that in space.",
  },
  {
    ...charging,
    solver: fvElectrolyteEuler,
    label: "time",
    ladder: inTime,
    checks: secondOrder({ rho: 2.4e-3, sigma: 2.4e-3 }, { expected: 1, atMost: 1.2, successive: true }),
    note: SUCCESSIVE,
  },
];

const manufactured = { solver: fvElectrolyte, case: manufacturedElectrolyte, tier: "quick" } as const;

const manufacturedStudies: StudyDefinition[] = [
  {
    ...manufactured,
    compare: "quick",
    ladder: { refine: "space", n: [6, 12, 24] },
    checks: secondOrder({ psi: 2e-3, C_1: 7.1e-4, C_2: 9.6e-4, sigma: 7.5e-3, zeta: 1.8e-3 }),
  },
  {
    ...manufactured,
    label: "coarse-axisymmetric",
    parameters: { geometry: "cylindrical", salt: "2:1", D: 0.5, shift: 0.2, reservoir: "lower" },
    ladder: { refine: "space", n: [8, 12, 18] },
    checks: secondOrder({ psi: 4.5e-3, C_1: 3.9e-3, C_2: 9.1e-4, sigma: 0.04, zeta: 3.1e-3 }),
  },
  {
    ...manufactured,
    label: "sphere",
    parameters: { geometry: "spherical", dimensions: 1, salt: "1:2" },
    ladder: doubling(16, 128),
    checks: secondOrder({ psi: 8.2e-6, C_1: 1.1e-5, C_2: 1.1e-5, sigma: 1.5e-4 }),
  },
  {
    ...manufactured,
    label: "time",
    parameters: { dimensions: 1 },
    ladder: { refine: "time", n: 32, steps: powersOfTwo(16, 128) },
    checks: secondOrder({ C_1: 5.7e-6, C_2: 8.1e-6 }, { successive: true }),
    note: `Sources and wall data change in time. ${SUCCESSIVE}`,
  },
  {
    ...manufactured,
    label: "fine",
    tier: "full",
    ladder: doubling(8, 64),
    checks: secondOrder({ psi: 3.8e-4, C_1: 1.3e-4, C_2: 1.8e-4, sigma: 1.3e-3 }),
  },
  {
    ...manufactured,
    label: "axisymmetric",
    tier: "full",
    parameters: { geometry: "cylindrical", salt: "2:1", D: 0.5 },
    ladder: doubling(8, 64),
    checks: secondOrder({ psi: 6e-4, C_1: 5.5e-4, C_2: 3.7e-4, sigma: 4.6e-3 }),
  },
];

export const transportStudies = [
  ...relaxations.map((study) => ({ ...study, note: FROM_UNIFORM })),
  ...chargings,
  ...manufacturedStudies,
];
