/** The potential alone, on exact double layers. */
import { mmsElectrostatics } from "../../../mms/cases/dielectric.ts";
import { mmsScreenedPotential } from "../../../mms/cases/electrowetting.ts";
import type { Case } from "../../../problems/case.ts";
import {
  bikerman,
  chargedSlit,
  counterIons,
  crossedLayers,
  debyeHuckel,
  gouyChapman,
} from "../../../references/debye/cases.ts";
import { layeredCapacitor } from "../../../references/dielectric/electrode-cases.ts";
import { screenedDisc, screenedHalfDisc, screenedSlab } from "../../../references/electrowetting/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { errorsBelow, order, orders, space } from "../../common.studies.ts";
import { printedStencil, lbmElectrowetting as solver } from "./solver.ts";

function secondOrder(ceilings: Readonly<Record<string, number>>): Check[] {
  return orders("max", 2, ceilings, { atLeast: 1.85, atMost: 2.15 });
}

const doubling = space(32, 64, 128, 256);
const quick = { solver, tier: "quick" } as const;
const full = { solver, tier: "full" } as const;

/** A nonlinear layer is far thinner than a Debye length, and these cells are all one size. */
function nonlinearLayer(layer: Case, ceiling: number): StudyDefinition {
  return {
    ...full,
    case: layer,
    compare: "quick",
    ladder: space(256, 512, 1024),
    checks: [order("psi", "max", 2, ceiling)],
  };
}

const sharedLayers: StudyDefinition[] = [
  {
    ...quick,
    case: debyeHuckel,
    compare: "quick",
    ladder: doubling,
    checks: secondOrder({ psi: 9e-5, sigma: 9e-5, rho: 1.8e-4, C_1: 9e-5, C_2: 9e-5 }),
  },
  {
    ...quick,
    case: debyeHuckel,
    label: "slit",
    parameters: { shape: "slit", wall: "charge" },
    ladder: doubling,
    checks: [...secondOrder({ psi: 1.8e-6, zeta: 1.3e-5 }), ...errorsBelow({ sigma: 1e-12 })],
  },
  {
    ...quick,
    case: crossedLayers,
    label: "coarse",
    ladder: space(32),
    checks: errorsBelow({ psi: 0.024, C_1: 7.5e-4 }),
    note: "A nonlinear layer that varies along both axes.",
  },
  {
    ...quick,
    case: gouyChapman,
    compare: "quick",
    ladder: space(256, 512, 1024, 2048),
    checks: [
      ...secondOrder({ psi: 7.7e-5, C_1: 1.4e-6, C_2: 4.1e-3, rho: 4.1e-3, sigma: 3.8e-4 }),
      ...errorsBelow({ zeta: 1e-12 }),
    ],
    note: "At ζ = 4 the layer on the wall is a quarter of a Debye length thick, and the box is 8 long. So the ladder starts at 256 cells.",
  },
  nonlinearLayer(chargedSlit, 2.6e-5),
  nonlinearLayer(bikerman, 1.5e-4),
  { ...nonlinearLayer(counterIons, 6e-6), label: "slit", compare: undefined, parameters: { shape: "slit" } },
  {
    ...full,
    case: crossedLayers,
    compare: "full",
    ladder: space(64, 128, 256),
    checks: [order("psi", "max", 2, 8e-4)],
  },
  {
    ...quick,
    case: mmsElectrostatics,
    compare: "quick",
    ladder: space(16, 32, 64),
    checks: [order("V", "max", 2, 4.4e-4)],
  },
  {
    ...full,
    case: layeredCapacitor,
    compare: "quick",
    ladder: space(16, 32, 64),
    checks: [order("V", "max", 1, 0.019)],
    note: "A link across a jump in ε takes the arithmetic mean, which is first order.",
  },
];

const STRETCH = { value: Math.sqrt(4 / 3), source: "the root of 4/3" };

const controls: StudyDefinition[] = [
  {
    ...quick,
    solver: printedStencil,
    case: screenedSlab,
    ladder: space(16, 32, 64),
    checks: secondOrder({ phi: 1e-3 }),
    control: {
      fault: "the stencil's weights as the paper prints them",
      failsWith: ["stalls", "grows", "above-ceiling"],
    },
  },
  {
    ...quick,
    solver: printedStencil,
    case: screenedSlab,
    label: "debye-length",
    ladder: space(16, 32, 64),
    checks: [{ kind: "value", quantity: "stretch", figure: STRETCH, tolerance: 1e-3, take: "every" }],
    note: "The error is the same on every grid, so the paper's test of grid independence could not show it.",
  },
  {
    ...quick,
    case: debyeHuckel,
    label: "jacobi",
    options: { iteration: "jacobi" },
    ladder: space(32, 64, 128),
    checks: [order("psi", "max", 2, 3.5e-4)],
  },
  {
    ...full,
    case: debyeHuckel,
    label: "jacobi-stops-early",
    options: { iteration: "jacobi" },
    ladder: space(128, 256, 512),
    checks: secondOrder({ psi: 3e-5 }),
    control: {
      fault: "Jacobi's iteration, stopped at a change of 1e-7 as in the paper",
      failsWith: ["stalls", "grows", "above-ceiling"],
    },
  },
];

const FIGURE = "Xu et al. 2023, Fig. 1, over 0.4 V:";

export const potentialStudies: StudyDefinition[] = [
  {
    ...quick,
    case: mmsScreenedPotential,
    compare: "quick",
    ladder: space(16, 32, 64),
    checks: [order("phi", "max", 2, 1e-3), order("force", "max", 2, 0.14)],
  },
  {
    ...full,
    case: mmsScreenedPotential,
    label: "fine",
    ladder: doubling,
    checks: secondOrder({ phi: 8e-5, force: 0.012 }),
  },
  {
    ...quick,
    case: screenedSlab,
    compare: "quick",
    ladder: doubling,
    checks: secondOrder({ phi: 1.1e-5, stretch: 3.8e-6 }),
  },
  {
    ...quick,
    case: screenedDisc,
    compare: "quick",
    ladder: space(16, 32, 64),
    checks: [order("phi", "max", 2, 1.15e-4)],
  },
  {
    ...quick,
    case: screenedHalfDisc,
    compare: "quick",
    ladder: space(16, 32, 64),
    checks: [order("phi", "max", 2, 1.8e-4), ...errorsBelow({ apex: 1.35e-4 })],
    note: "χ crosses the free surface in three cells. The error is taken within 0.8 of the radius.",
  },
  {
    ...full,
    case: screenedHalfDisc,
    label: "paper",
    parameters: { ratio: 81 },
    ladder: { refine: "parameter", name: "z", values: [10 / 9.6, 20 / 9.6, 40 / 9.6], n: [40, 80, 160] },
    checks: [
      { kind: "value", quantity: "apex", tolerance: 0.055, take: "every", model: true },
      { kind: "trend", quantity: "apex", direction: "falls" },
    ],
    published: [
      { quantity: "apex", n: 40, value: 0.75, source: `${FIGURE} a lower bound` },
      { quantity: "apex", n: 80, value: 0.5, source: `${FIGURE} an upper bound` },
      { quantity: "apex", n: 160, value: 0.25, source: `${FIGURE} an upper bound` },
    ],
    note: "Radii of 10, 20 and 40 nm, with a Debye length of 9.6 nm. The answer has an insulating surface, and this vapour has 1/81 of the liquid's permittivity.",
  },
  ...sharedLayers,
  ...controls,
];
