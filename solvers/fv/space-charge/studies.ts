import { manufacturedDrift } from "../../../mms/cases/space-charge.ts";
import { coaxialInjection, mottGurney, planarInjection } from "../../../references/space-charge/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition, Suite } from "../../../runner/study.ts";
import { errorsBelow, space } from "../../common.studies.ts";
import { doubling, secondOrder } from "../common.studies.ts";
import { firstOrderBoundary, fixedMesh, wrongSourceSign } from "./controls.ts";
import { fvSpaceCharge } from "./solver.ts";

const balance: Check = { kind: "invariant", quantity: "chargeBalance", atMost: 1e-10 };

/** ρ is judged in L1, the one norm in which it stays finite as the injection grows strong. */
function driftChecks({ rho, ...others }: Readonly<Record<string, number>>, atLeast = 1.85): Check[] {
  return [...secondOrder(others, { atLeast }), ...secondOrder({ rho }, { atLeast, norm: "l1" }), balance];
}

/** With V, ε and μ all 1, a law could be scaled wrongly and not show it. */
const UNEVEN_UNITS = { V: 2.5, epsilon: 1.7, mu: 0.6 };

const quick = { solver: fvSpaceCharge, tier: "quick", ladder: doubling(32, 512) } as const;
const coaxial = { ...quick, case: coaxialInjection } as const;
const wavy = { tier: "full", options: { mesh: "2d" }, ladder: doubling(12, 96) } as const;

const coaxialStudies: StudyDefinition[] = [
  {
    ...coaxial,
    compare: "quick",
    checks: driftChecks({ phi: 1.9e-6, rho: 1.8e-5, current: 2.4e-6, E: 2.4e-6, E_a: 2.4e-6 }),
    note: "Weak injection, on a mesh uniform in ln r.",
    published: [
      {
        quantity: "phi",
        norm: "max",
        n: 256,
        value: 3.96e-6,
        source: "Independent computation: OpenFOAM 1912 electrostaticFoam, linear upwind",
      },
    ],
  },
  {
    ...coaxial,
    label: "uniform-field",
    parameters: { rho_a: 100 / 9 },
    checks: driftChecks({ phi: 4.2e-6, rho: 7.3e-6, current: 2.4e-5 }),
    note: "The model problem of Dexter (2015), in which φ is linear in r. A mesh uniform in ln r does not capture that exactly.",
  },
  {
    ...coaxial,
    label: "strong",
    parameters: { rho_a: 50 },
    checks: driftChecks({ phi: 1.4e-5, rho: 2.2e-5, current: 7e-5, E: 2.3e-5, E_a: 7e-5 }),
    note: "The field on the emitter has fallen to 6% of its value without charge, and the solver grades its mesh.",
  },
  {
    ...coaxial,
    label: "kaptsov",
    parameters: { ...UNEVEN_UNITS, E_on: 7.5 },
    checks: driftChecks({ phi: 2.7e-6, rho: 8.2e-6, current: 1.9e-5, E: 1.5e-6, E_a: 1e-12 }),
    note: "The emitter's field is held at its onset value, and the current is an unknown.",
  },
  {
    ...coaxial,
    label: "smoothed",
    parameters: { ...UNEVEN_UNITS, E_on: 7.5, E_ref: 0.075, rho_ref: 3 },
    checks: driftChecks({ phi: 2.6e-6, rho: 8.5e-6, current: 1.8e-5, E_a: 1.8e-7 }),
  },
  {
    ...coaxial,
    label: "given-current",
    parameters: { ...UNEVEN_UNITS, current: 32 },
    checks: driftChecks({ phi: 3.5e-6, rho: 2.5e-5, current: 1e-12, E_a: 1.9e-5 }),
  },
  {
    ...coaxial,
    label: "limit",
    parameters: { emitter: "limit" },
    checks: driftChecks({ phi: 1.8e-5, rho: 2.7e-5, current: 8.7e-5 }),
  },
  {
    ...coaxial,
    label: "below-onset",
    parameters: { E_on: 5 },
    checks: secondOrder({ phi: 1e-13, current: 1e-13 }),
    note: "No charge leaves below onset, and φ is linear in ln r. The scheme is exact for that, and an exact scheme must pass.",
  },
  {
    ...coaxial,
    label: "through-onset",
    parameters: { E_on: 3 },
    ladder: { refine: "parameter", name: "V", values: [3, 1.5, 1, 0.75, 0.7, 0.69, 0.6, 0.3], n: 256 },
    checks: [{ kind: "value", quantity: "current", relative: true, tolerance: 1e-3, take: "every" }],
    note: "The corona starts at V = 0.6908.",
  },
  {
    ...coaxial,
    label: "above-limit",
    parameters: { current: 9 },
    ladder: doubling(64, 128),
    checks: [{ kind: "outcome", quantity: "status", expected: "no-solution", take: "every" }],
    note: "The gap carries at most 8.739, and the solver must say so.",
  },
  { ...coaxial, ...wavy, label: "2d", checks: driftChecks({ phi: 8e-5, rho: 7e-4, current: 1e-4 }, 1.8) },
  {
    ...coaxial,
    ...wavy,
    label: "2d-kaptsov",
    parameters: { E_on: 3 },
    checks: driftChecks({ phi: 1.1e-4, rho: 4e-4, current: 7e-4 }, 1.8),
  },
];

const planarStudies: StudyDefinition[] = [
  {
    ...quick,
    case: planarInjection,
    compare: "quick",
    checks: driftChecks({ phi: 7.5e-7, rho: 3.1e-6, current: 1.7e-6, E: 8.7e-7 }),
  },
  {
    ...quick,
    case: planarInjection,
    label: "strong",
    parameters: { ...UNEVEN_UNITS, C: 10, d: 0.4 },
    checks: driftChecks({ phi: 1.8e-6, rho: 5.4e-7, current: 1.1e-6, E: 5.7e-7, E_a: 1.1e-6 }),
  },
  {
    ...quick,
    case: mottGurney,
    compare: "quick",
    ladder: doubling(64, 1024),
    checks: driftChecks({ phi: 5.4e-7, rho: 1.8e-7, current: 3.6e-7, E: 1.8e-7 }),
    note: "ρ is infinite on the emitter. The solver grades its mesh as (i/n)², on which the solution is smooth.",
  },
  {
    ...quick,
    case: mottGurney,
    label: "window",
    parameters: { window: 0.1 },
    checks: driftChecks({ phi: 1e-6, rho: 1.3e-7, current: 3.9e-7 }),
  },
  {
    ...quick,
    case: mottGurney,
    label: "voltage-law",
    parameters: { epsilon: 8.854e-12, mu: 2e-4, d: 0.01 },
    ladder: { refine: "parameter", name: "V", values: [1e4, 5e3, 2e3, 1e3], n: 128 },
    checks: [
      {
        kind: "value",
        quantity: "current",
        take: "exponent",
        tolerance: 0.01,
        figure: { value: 2, source: "Mott and Gurney 1940" },
      },
      { kind: "value", quantity: "current", take: "every", relative: true, tolerance: 3e-5 },
    ],
    note: "Ions in a centimetre of air, in SI units.",
  },
];

const manufactured = { ...quick, case: manufacturedDrift } as const;
const manufacturedStudies: StudyDefinition[] = [
  {
    ...manufactured,
    label: "radial",
    parameters: { variation: 0 },
    checks: driftChecks({ phi: 3.8e-6, rho: 1.6e-5, current: 1.5e-6, E_a: 1.5e-6 }),
  },
  {
    ...manufactured,
    label: "diffusion",
    parameters: { variation: 0, shape: "planar", D: 0.5, V: 1.6 },
    checks: driftChecks({ phi: 5.6e-7, rho: 4.1e-6, current: 8e-7, E_a: 1.4e-6 }),
  },
  {
    ...manufactured,
    label: "weak-diffusion",
    parameters: { variation: 0, shape: "planar", D: 0.01 },
    checks: driftChecks({ phi: 5.9e-7, rho: 4.1e-6 }),
    note: "The cell Péclet number passes through 1 along this ladder.",
  },
  {
    ...manufactured,
    label: "coarse",
    ladder: doubling(8, 32),
    checks: [
      ...secondOrder({ phi: 1e-3 }),
      ...errorsBelow({ rho: 3e-3, current: 1.6e-4, E_a: 3.1e-4 }),
      balance,
    ],
    note: "ρ shows its order from n = 48 on, in the full tier.",
  },
  {
    ...manufactured,
    label: "coarse-diffusion",
    parameters: { shape: "planar", D: 0.5, V: 1.6 },
    ladder: space(24),
    checks: [...errorsBelow({ phi: 9.5e-4, rho: 2.1e-3, current: 4.7e-4, E_a: 1.3e-3 }), balance],
  },
  { ...manufactured, ...wavy, compare: "full", checks: driftChecks({ phi: 1.5e-4, rho: 6e-4 }, 1.8) },
  {
    ...manufactured,
    ...wavy,
    label: "planar-diffusion",
    parameters: { shape: "planar", D: 0.5 },
    checks: driftChecks({ phi: 5.4e-5, rho: 1.4e-4 }, 1.8),
  },
];

const controls: StudyDefinition[] = [
  {
    ...coaxial,
    solver: firstOrderBoundary,
    checks: secondOrder({ phi: 2.6e-6 }),
    control: { fault: "The electrodes lie half a cell outside the gap.", failsWith: ["order-too-low"] },
  },
  {
    ...quick,
    solver: wrongSourceSign,
    case: planarInjection,
    parameters: { C: 0.1 },
    checks: secondOrder({ phi: 1e-7 }),
    control: { fault: "The charge has the wrong sign in Poisson's equation.", failsWith: ["stalls"] },
  },
  {
    ...coaxial,
    solver: fixedMesh,
    checks: secondOrder({ phi: 2.6e-6 }),
    control: { fault: "The mesh never changes.", failsWith: ["ignores-resolution"] },
  },
];

export const suite: Suite = {
  studies: [...coaxialStudies, ...planarStudies, ...manufacturedStudies, ...controls],
  benchmarks: [
    { solver: fvSpaceCharge, case: coaxialInjection, n: [256, 1024, 4096] },
    { solver: fvSpaceCharge, case: coaxialInjection, label: "2d", options: { mesh: "2d" }, n: [16, 32] },
  ],
};
