/** Layers at equilibrium: linear, nonlinear and crowded, on walls of given potential and of given charge. */
import type { Case } from "../../../problems/case.ts";
import type { Settings } from "../../../problems/settings.ts";
import {
  bikerman,
  chargedSlit,
  counterIons,
  crossedLayers,
  debyeHuckel,
  electroOsmosis,
  gouyChapman,
  linearisationGap,
} from "../../../references/debye/cases.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { doubling, secondOrder } from "../common.studies.ts";
import { fvElectrolyte } from "./solver.ts";

/**
 * A layer, with ceilings on relative errors: in the max norm, and `psiL2` in L2 with its weight r or r².
 * Without a label it is the study that `compare` uses.
 */
export function layerStudy(
  layer: Case,
  label: string | undefined,
  parameters: Settings,
  { psiL2, ...ceilings }: Readonly<Record<string, number>>,
): StudyDefinition {
  return {
    solver: fvElectrolyte,
    case: layer,
    label,
    tier: "quick",
    compare: label === undefined ? "quick" : undefined,
    parameters,
    ladder: doubling(64, 512),
    checks: [...secondOrder(ceilings), ...secondOrder({ psi: psiL2 }, { norm: "l2" })],
  };
}

const wall = "charge";

const linear = [
  layerStudy(
    debyeHuckel,
    undefined,
    {},
    { psi: 1.6e-6, psiL2: 2.7e-6, sigma: 8.6e-6, rho: 1.6e-6, C_1: 7.8e-7, C_2: 5.2e-7 },
  ),
  layerStudy(debyeHuckel, "slit", { shape: "slit", wall }, { psi: 3.3e-6, psiL2: 3.9e-6, zeta: 3.3e-6 }),
  layerStudy(debyeHuckel, "capillary", { shape: "capillary" }, { psi: 8.8e-7, psiL2: 4.8e-7, sigma: 2.5e-6 }),
  layerStudy(
    debyeHuckel,
    "cylinder",
    { shape: "cylinder", wall },
    { psi: 8.9e-6, psiL2: 1.3e-5, zeta: 8.9e-6 },
  ),
  layerStudy(debyeHuckel, "cavity", { shape: "cavity", wall }, { psi: 2e-6, psiL2: 2e-6 }),
  layerStudy(debyeHuckel, "sphere", { shape: "sphere" }, { psi: 2.5e-6, psiL2: 6.2e-6, sigma: 1e-5 }),
];

const nonlinear: StudyDefinition[] = [
  layerStudy(
    gouyChapman,
    undefined,
    {},
    { psi: 2.6e-6, psiL2: 5.9e-6, C_1: 5.1e-6, C_2: 2.4e-6, sigma: 2.2e-5 },
  ),
  layerStudy(gouyChapman, "given-charge", { wall }, { psi: 1.1e-5, psiL2: 1.2e-5, C_2: 4.2e-5 }),
  layerStudy(
    gouyChapman,
    "divalent-counter-ion",
    { salt: "2:1", zeta: -2 },
    { psi: 2.7e-6, psiL2: 6.1e-6, C_1: 2.6e-6, sigma: 2.4e-5, rho: 2.6e-6 },
  ),
  layerStudy(
    gouyChapman,
    "divalent-co-ion",
    { salt: "2:1", zeta: 2, wall },
    { psi: 8.3e-6, psiL2: 1.1e-5, C_2: 1.7e-5 },
  ),
  {
    ...layerStudy(
      gouyChapman,
      "thin-layer",
      { zeta: 16 },
      { psi: 5.7e-6, psiL2: 3.1e-5, C_2: 1.6e-5, sigma: 1.5e-4 },
    ),
    note: "The layer on the wall is 5e-4 Debye lengths thick, and the graded mesh resolves it on every level.",
  },
  layerStudy(chargedSlit, undefined, {}, { psi: 8.2e-7, psiL2: 1.2e-6, C_2: 9.5e-7, sigma: 9.1e-6 }),
  layerStudy(chargedSlit, "given-charge", { wall }, { psi: 4.4e-6, psiL2: 4.2e-6, C_2: 1.7e-5 }),
  layerStudy(counterIons, undefined, {}, { psi: 7e-7, psiL2: 4e-7, C_1: 2.6e-7, sigma: 1.8e-6 }),
  layerStudy(counterIons, "slit", { shape: "slit", wall }, { psi: 4e-6, psiL2: 5.2e-6, C_1: 8.7e-6 }),
  layerStudy(
    bikerman,
    undefined,
    {},
    { psi: 3.3e-6, psiL2: 5.5e-6, C_2: 6.6e-6, sigma: 6.2e-6, rho: 6.6e-6 },
  ),
  layerStudy(bikerman, "given-charge", { wall }, { psi: 7.8e-6, psiL2: 1.2e-5, C_2: 1.3e-5 }),
  {
    ...layerStudy(
      crossedLayers,
      undefined,
      {},
      { psi: 5.5e-5, psiL2: 8.3e-5, C_1: 7e-5, C_2: 4.6e-5, zeta: 1.1e-4, sigma: 5.2e-4 },
    ),
    ladder: doubling(8, 64),
  },
  {
    ...layerStudy(
      debyeHuckel,
      "uniform-mesh",
      { shape: "sphere" },
      { psi: 5.6e-6, psiL2: 1.3e-5, sigma: 6.3e-5 },
    ),
    options: { mesh: "uniform" },
  },
  {
    ...layerStudy(
      debyeHuckel,
      "uniform-mesh-slit",
      { shape: "slit", a: 1 },
      { psi: 1.2e-7, psiL2: 1.2e-7, sigma: 5.8e-7 },
    ),
    options: { mesh: "uniform" },
  },
  {
    ...layerStudy(
      crossedLayers,
      "oblique",
      { theta: 1, t2: -0.5 },
      { psi: 1.9e-5, psiL2: 3.5e-5, C_1: 1.6e-5 },
    ),
    tier: "full",
    ladder: doubling(16, 128),
  },
];

const flows = [
  layerStudy(
    electroOsmosis,
    undefined,
    {},
    { u: 1e-6, u_mean: 1.4e-6, current: 1.1e-7, psi: 1e-6, psiL2: 1.8e-6 },
  ),
  layerStudy(
    electroOsmosis,
    "capillary",
    { shape: "capillary", G: 0.2 },
    { u: 5e-7, u_mean: 3e-6, current: 5.6e-7, psi: 1.1e-6, psiL2: 1.3e-6 },
  ),
  layerStudy(
    electroOsmosis,
    "counter-ions",
    { shape: "capillary", layer: "counter-ions" },
    { u: 7.2e-7, current: 8.6e-7, psi: 7.2e-7, psiL2: 4.2e-7 },
  ),
];

const gap = { solver: fvElectrolyte, case: linearisationGap, tier: "quick" } as const;
const weakening = { refine: "parameter", name: "zeta", values: [0.4, 0.2, 0.1, 0.05], n: 1024 } as const;
const MODEL_ERROR =
  "No mesh removes this error: it is the distance between the nonlinear equation and its linearisation.";

const modelErrors: StudyDefinition[] = [
  {
    ...gap,
    label: "symmetric-salt",
    ladder: weakening,
    checks: secondOrder({ psi: 1.1e-4 }, { model: true, atMost: 2.2 }),
    note: `${MODEL_ERROR} For a 1:1 salt it goes as ζ².`,
  },
  {
    ...gap,
    label: "divalent-salt",
    parameters: { salt: "2:1" },
    ladder: weakening,
    checks: secondOrder({ psi: 9.3e-3 }, { model: true, expected: 1 }),
    note: `${MODEL_ERROR} For a 2:1 salt it goes as ζ.`,
  },
  {
    ...gap,
    label: "published",
    ladder: doubling(128, 256),
    checks: [
      {
        kind: "value",
        quantity: "gap",
        model: true,
        figure: { value: 0.0347, source: "James, Stillman and Williams 1995" },
        tolerance: 5e-5,
      },
    ],
    published: [{ quantity: "gap", value: 0.0347, source: "James, Stillman and Williams 1995" }],
    note: "The largest relative difference in ψ across the capillary. The tolerance is the published figure's rounding.",
  },
];

export const equilibriumStudies = [...linear, ...nonlinear, ...flows, ...modelErrors];
