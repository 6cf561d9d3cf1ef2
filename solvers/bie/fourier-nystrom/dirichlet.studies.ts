/** Dirichlet's problem for one body and for many, with Laplace's equation and Helmholtz's. */
import { mmsTiltedPear } from "../../../mms/cases/revolution.ts";
import {
  chargesSphere,
  chargesSpheroid,
  chargesTorus,
  manySpheroids,
  radiatingSpheroid,
} from "../../../references/revolution/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition, Tier } from "../../../runner/study.ts";
import { atMost, below, space, within } from "../../common.studies.ts";
import { alwaysWithin, errorsOf, FULL, highOrder, QUICK, table } from "./common.studies.ts";

function withModes(highestMode: number, tier: Tier, tolerance: number, published: number): StudyDefinition {
  return {
    ...QUICK,
    tier,
    case: chargesSphere,
    label: `${2 * highestMode + 1}-modes`,
    options: { highestMode },
    ladder: space(10),
    checks: [within("phi", tolerance)],
    published: errorsOf(table("5.3"), { 10: published }),
    note: "The error falls geometrically with the number of modes.",
  };
}

/** With as many modes as nodes, N ∝ n², so a cost Nᵖ has the exponent −2p in h = 1/n. */
function growsAs(quantity: string, power: number): Check {
  const figure = { value: -2 * power, source: `N^${power}, Young 2011, §5.4.3` };
  return { kind: "value", quantity, take: "exponent", figure, tolerance: 0.6 };
}

const laplace: StudyDefinition[] = [
  {
    ...QUICK,
    case: mmsTiltedPear,
    compare: "quick",
    ladder: space(3, 6, 12),
    checks: [highOrder("phi", 2e-12), within("phi", 2e-12)],
    note: "Half of the probes lie a ten-thousandth from the surface, and some on the axis.",
  },
  {
    ...FULL,
    case: mmsTiltedPear,
    label: "exterior",
    parameters: { region: "exterior" },
    options: { tailTolerance: 1e-13 },
    ladder: space(4, 8, 16, 32),
    checks: [highOrder("phi", 1e-12), within("phi", 1e-12)],
    note: "Beside the surface nothing damps the modes that are left out: with the default tail the error stops at 2e-12.",
  },
  {
    ...FULL,
    case: chargesSphere,
    compare: "quick",
    ladder: space(3, 5, 10, 20),
    checks: [highOrder("phi", 1e-12)],
    published: errorsOf(table("5.3"), { 5: 5.4e-8, 10: 6.7e-13, 20: 1.7e-13 }),
  },
  withModes(12, "quick", 9.5e-5, 1.9e-4),
  withModes(25, "full", 2e-7, 4.1e-7),
  {
    ...withModes(50, "quick", 3e-13, 3.3e-12),
    ladder: space(5, 10),
    published: errorsOf(table("5.3"), { 5: 5.4e-8, 10: 3.3e-12 }),
  },
  {
    ...QUICK,
    case: chargesSpheroid,
    compare: "quick",
    ladder: space(3, 4, 5),
    checks: [highOrder("phi", 1.8e-10), below("highestMode", 36)],
  },
  {
    ...FULL,
    case: chargesSpheroid,
    label: "slender",
    parameters: { across: 0.25, spread: 0.8 },
    ladder: space(5, 10, 20, 40),
    checks: [highOrder("phi", 1e-12), within("phi", 1e-12)],
    published: errorsOf(`${table("5.4")}, for a wavy block`, {
      5: 9.1e-4,
      10: 4.2e-5,
      20: 1.3e-7,
      40: 3.1e-11,
    }),
    note: "The thesis shows its wavy block only as a picture. This spheroid, with charges near its surface, stands in for it.",
  },
  {
    ...QUICK,
    case: chargesTorus,
    label: "few-modes",
    options: { tailTolerance: 1e-4 },
    ladder: space(10),
    checks: [within("phi", 7.1e-7), below("highestMode", 40)],
  },
  {
    ...FULL,
    case: chargesTorus,
    compare: "full",
    ladder: space(5, 10, 20, 40),
    checks: [highOrder("phi", 1e-12), within("phi", 1e-12)],
    published: errorsOf(table("5.5"), { 5: 3.8e-4, 10: 6.8e-6, 20: 2.5e-11, 40: 6.9e-12 }),
    note: "The thesis shows its starfish torus only as a picture.",
  },
  {
    ...FULL,
    case: chargesSphere,
    label: "cost",
    options: { modesPerPanel: 5 },
    ladder: space(5, 10, 20, 40),
    checks: [
      growsAs("assemblyWork", 1.5),
      growsAs("factorWork", 2),
      growsAs("applyWork", 1.5),
      { kind: "invariant", quantity: "factorOverApplyWork", atLeast: 20, take: "finest" },
      within("phi", 1e-13),
    ],
    published: Object.entries({
      assemblySeconds: 7.95,
      factorSeconds: 3.37,
      fftSeconds: 0.0268,
      applySeconds: 0.0766,
      setUpOverSolveSeconds: 109,
    }).map(([quantity, value]) => ({ quantity, value, source: `${table("5.1")}, on a 2.5 GHz Core 2` })),
    note: "The checks count kernel modes and arithmetic, which a busy machine cannot change. Times stand beside the thesis's, and gate nothing.",
  },
];

/** The first zeros of j₁′, j₀ and j₁, at which the double or the single layer alone would be singular. */
const RESONANCES = [2.0815759778181, Math.PI, 4.493409457909064];

const helmholtz: StudyDefinition[] = [
  {
    ...QUICK,
    case: radiatingSpheroid,
    options: { tailTolerance: 1e-8 },
    compare: "quick",
    ladder: space(3, 4, 6),
    checks: [highOrder("phi", 2.6e-9, { floor: 1e-10 })],
  },
  {
    ...FULL,
    case: radiatingSpheroid,
    label: "one-wavelength",
    options: { highestMode: 100 },
    ladder: space(5, 10, 20, 40),
    checks: [highOrder("phi", 1e-12), within("phi", 1e-12)],
    published: errorsOf(table("5.8"), { 5: 1e-7, 10: 1.6e-10, 20: 1.8e-10, 40: 1.9e-10 }),
    note: "The thesis stalls at 2e-10, since it convolves a factor that is not smooth.",
  },
  {
    ...FULL,
    case: radiatingSpheroid,
    label: "25-wavelengths",
    parameters: { k: 25 * Math.PI },
    options: { highestMode: 100 },
    ladder: space(10, 20, 40),
    checks: [highOrder("phi", 1.6e-11)],
    published: errorsOf(table("5.9"), { 10: 1.2e-2, 20: 5.7e-8, 40: 8.8e-9 }),
  },
  {
    ...FULL,
    case: radiatingSpheroid,
    label: "resonant-sphere",
    parameters: { across: 1 },
    ladder: { refine: "parameter", name: "k", values: [1e-9, ...RESONANCES], n: 10 },
    checks: [alwaysWithin("phi", 1e-12)],
    note: "Nothing is lost at the sphere's interior resonances, nor as k → 0.",
  },
];

/** Both hold at any parameters: congruent bodies share their factors, and the tree code keeps nine digits. */
const SHARED_AND_SUMMED = [atMost("factoredShapes", 1), atMost("treeDifference", 1e-9)];
const MIDWAY = "Two probes lie beside each body, half a gap from it.";

const many: StudyDefinition[] = [
  {
    ...QUICK,
    case: manySpheroids,
    label: "pair",
    parameters: { count: 2 },
    options: { summation: "tree" },
    ladder: space(3),
    checks: [within("phi", 2.2e-7), below("iterations", 9), ...SHARED_AND_SUMMED],
    note: MIDWAY,
  },
  {
    ...QUICK,
    case: manySpheroids,
    label: "three",
    parameters: { count: 3 },
    ladder: space(3),
    checks: [within("phi", 1.6e-7), below("iterations", 12)],
    note: `${MIDWAY} So few unknowns are summed directly.`,
  },
  {
    ...FULL,
    case: manySpheroids,
    label: "direct",
    parameters: { count: 2 },
    options: { summation: "direct" },
    ladder: space(3, 4, 5),
    checks: [within("phi", 1e-9), below("iterations", 9)],
    note: MIDWAY,
  },
  {
    ...FULL,
    case: manySpheroids,
    compare: "full",
    options: { summation: "tree" },
    ladder: space(3, 4, 5),
    checks: [within("phi", 1e-9), below("iterations", 14), ...SHARED_AND_SUMMED],
    note: MIDWAY,
  },
  {
    ...FULL,
    case: manySpheroids,
    label: "27-bodies",
    parameters: { count: 27 },
    options: { summation: "tree" },
    ladder: space(4),
    checks: [within("phi", 1.3e-9), below("iterations", 17), ...SHARED_AND_SUMMED],
    published: [
      { quantity: "iterations", value: 22, source: table("5.6") },
      { quantity: "unknowns", value: 542_700, source: table("5.6") },
      ...errorsOf(table("5.6"), { 4: 8.4e-11 }),
    ],
    note: `${MIDWAY} The thesis has a least gap of 0.05 where this has 0.5, and probes far away only.`,
  },
];

export const dirichletStudies: StudyDefinition[] = [...laplace, ...helmholtz, ...many];
