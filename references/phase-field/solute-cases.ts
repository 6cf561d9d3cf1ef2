/** Solutes in fluids that do not move. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import type { PhaseFieldProblem } from "../../problems/kinds/phase-field.ts";
import { findRoot } from "../special/roots.ts";
import { CLOSED, held, meanOver, PHASE_FIELD, PLAIN, PLANE, profile } from "./setting.ts";

const ONLY_FIELD = { ...PLAIN.blocks, field: true };
const VALENCES = [1, -1];

/** Gouy and Chapman's layer, s Debye lengths from a wall at ζ. */
function layer(zeta: number, s: number): number {
  return 4 * Math.atanh(Math.exp(-s) * Math.tanh(zeta / 4));
}

const REACH = 4;
const twoLayerParameters = z.object({
  eps: z
    .number()
    .min(0.01)
    .max(0.5)
    .default(0.1)
    .describe("Thickness of the interface, in Debye lengths of phase 1"),
  beta1: z.number().min(-2).max(3).default(0.5).describe("β of the cation in phase 2; it is 0 in phase 1"),
  beta2: z.number().min(-2).max(3).default(2.5).describe("β of the anion in phase 2"),
  kappa: z.number().min(0.1).max(10).default(0.6).describe("Permittivity of phase 2; that of phase 1 is 2"),
});

/** Phase 1 lies in x > 0, with a bulk concentration of 1 at V = 0. */
function twoLayers({ beta1, beta2, kappa }: z.output<typeof twoLayerParameters>): {
  V: (x: number) => number;
  c: (j: number, x: number) => number;
} {
  const [donnan, bulk] = [(beta2 - beta1) / 2, Math.exp(-(beta1 + beta2) / 2)];
  const r = Math.sqrt((kappa * bulk) / 2);
  const between = Math.log((1 + r * Math.exp(donnan / 2)) / (1 + r * Math.exp(-donnan / 2)));
  const V = (x: number): number =>
    x > 0 ? layer(between, x) : donnan + layer(between - donnan, -x / Math.sqrt(kappa / (2 * bulk)));
  return { V, c: (j, x) => Math.exp(-VALENCES[j] * V(x) - (x > 0 ? 0 : [beta1, beta2][j])) };
}

export const twoDoubleLayers: Case = defineCase({
  ...PHASE_FIELD,
  id: "two-double-layers",
  title: "Back-to-back layers where two electrolytes meet",
  citation: "Verwey and Niessen 1939, for a sharp interface",
  headline: { quantity: "V", norm: "max" },
  parameters: twoLayerParameters,
  problem: (given): PhaseFieldProblem => {
    const { V, c } = twoLayers(given);
    return {
      ...PLAIN,
      box: [
        [-REACH, REACH],
        [0, 1],
      ],
      uniformAxis: 1,
      permittivity: [2, given.kappa],
      solutes: VALENCES.map((valence, j) => ({
        valence,
        diffusivity: [1, 0.5],
        solubility: [0, [given.beta1, given.beta2][j]],
        initial: constantField(0.5),
        walls: [[held(c(j, -REACH)), held(c(j, REACH))]],
      })),
      blocks: ONLY_FIELD,
      initialPhase: (x) => profile(x, given.eps),
      potentialWalls: [[held(V(-REACH)), held(V(REACH))]],
      endTime: 3000,
      settles: true,
    };
  },
  reference: (given) => ({ coordinates: PLANE, fields: { V: { exact: twoLayers(given).V } } }),
});

const reactionParameters = z.object({
  order: z.int().min(1).max(2).default(1).describe("ζ = order × (−1, 1, 1)"),
  beta: z
    .number()
    .min(-1)
    .max(1)
    .default(0.3)
    .describe("β of the neutral solute; the ions have −0.2 and 0.4"),
  t: z.number().min(1e-3).max(50).default(0.5).describe("End time"),
});
const ION_SOLUBILITIES = [-0.2, 0.4];
const [TOTAL, FIRST_IONS] = [1.5, 0.1];

/** w′ = P(n − w) − Qw² has a closed form. The second order has the same equilibrium, and is known only there. */
function ionsAt({ order, beta, t }: z.output<typeof reactionParameters>): number {
  const [P, Q] = [Math.exp(beta), Math.exp(ION_SOLUBILITIES[0] + ION_SOLUBILITIES[1])];
  const root = Math.sqrt(P * P + 4 * P * Q * TOTAL);
  const [upper, lower] = [(root - P) / (2 * Q), (-root - P) / (2 * Q)];
  const decay = order === 1 ? ((FIRST_IONS - upper) / (FIRST_IONS - lower)) * Math.exp(-root * t) : 0;
  return (upper - lower * decay) / (1 - decay);
}

export const wellMixedReaction: Case = defineCase({
  ...PHASE_FIELD,
  id: "well-mixed-reaction",
  title: "A uniform solute dissociates",
  citation: "The law of mass action",
  headline: { quantity: "c_2", norm: "max" },
  parameters: reactionParameters.refine(
    ({ order, t }) => order === 1 || t >= 10,
    "order=2 is known at equilibrium only, so it needs t ≥ 10",
  ),
  problem: ({ order, beta, t }): PhaseFieldProblem => ({
    ...PLAIN,
    box: [
      [0, 1],
      [0, 1],
    ],
    solutes: [beta, ...ION_SOLUBILITIES].map((solubility, j) => ({
      valence: [0, 1, -1][j],
      diffusivity: [1, 1],
      solubility: [solubility, solubility],
      initial: constantField(j === 0 ? TOTAL - FIRST_IONS : FIRST_IONS),
    })),
    reaction: [-order, order, order],
    blocks: ONLY_FIELD,
    endTime: t,
  }),
  reference: (given) => ({
    coordinates: PLANE,
    fields: {
      c_1: { exact: constantField(TOTAL - ionsAt(given)) },
      c_2: { exact: constantField(ionsAt(given)) },
    },
  }),
});

const RIPPLE = 1e-5;

export const chargeRelaxation: Case = defineCase({
  ...PHASE_FIELD,
  id: "charge-ripple",
  title: "A ripple of charge dies away between insulators",
  citation: "The linearised equations",
  headline: { quantity: "amplitude", norm: "max" },
  parameters: z.object({
    k: z.number().min(0.1).max(3).default(0.7).describe("Diffusivity"),
    kappa: z.number().min(0.5).max(10).default(1.5).describe("Permittivity"),
    t: z.number().min(1e-3).max(1).default(0.5).describe("End time"),
  }),
  problem: ({ k, kappa, t }): PhaseFieldProblem => ({
    ...PLAIN,
    box: [
      [0, Math.PI],
      [0, 1],
    ],
    uniformAxis: 1,
    permittivity: [kappa, kappa],
    solutes: VALENCES.map((valence) => ({
      valence,
      diffusivity: [k, k],
      solubility: [0, 0],
      initial: (x) => 1 + valence * RIPPLE * Math.cos(x),
    })),
    blocks: ONLY_FIELD,
    endTime: t,
  }),
  reference: ({ k, kappa, t }) => ({
    coordinates: PLANE,
    values: { amplitude: Math.exp(-k * (1 + 2 / kappa) * t) },
  }),
  measure: (solution) => ({
    values: { amplitude: meanOver(solution, "c_1", (c, x) => (2 * (c - 1) * Math.cos(x)) / RIPPLE) },
  }),
});

const coatedParameters = z.object({
  V: z.number().min(-20).max(20).default(4).describe("Potential of the electrode"),
  d: z.number().min(0.1).max(4).default(0.5).describe("Thickness of its coating, in Debye lengths"),
  kappa: z.number().min(0.1).max(10).default(1.2).describe("Permittivity of the coating; the liquid's is 2"),
});

function coatedLayer({ V, d, kappa }: z.output<typeof coatedParameters>): { zeta: number; V: ScalarField } {
  const zeta = V === 0 ? 0 : findRoot((guess) => guess + (d / kappa) * 4 * Math.sinh(guess / 2) - V, 0, V);
  return { zeta, V: (_x, y) => layer(zeta, y) };
}

export const coatedElectrode: Case = defineCase({
  ...PHASE_FIELD,
  id: "coated-electrode",
  title: "A diffuse layer charges through a dielectric",
  citation: "Gouy and Chapman's layer, in series with a capacitor",
  headline: { quantity: "wallPotential", norm: "max" },
  parameters: coatedParameters,
  problem: (given): PhaseFieldProblem => {
    const far = coatedLayer(given).V(0, REACH, 0, 0);
    return {
      ...PLAIN,
      box: [
        [0, 1],
        [0, REACH],
      ],
      uniformAxis: 0,
      substrate: { thickness: given.d, permittivity: given.kappa },
      permittivity: [2, 2],
      solutes: VALENCES.map((valence) => ({
        valence,
        diffusivity: [1, 1],
        solubility: [0, 0],
        initial: constantField(1),
        walls: [
          [CLOSED, CLOSED],
          [CLOSED, held(Math.exp(-valence * far))],
        ],
      })),
      blocks: ONLY_FIELD,
      potentialWalls: [
        [CLOSED, CLOSED],
        [held(given.V), held(far)],
      ],
      endTime: 3000,
      settles: true,
    };
  },
  reference: (given) => ({
    coordinates: PLANE,
    fields: { V: { exact: coatedLayer(given).V } },
    values: { wallPotential: coatedLayer(given).zeta },
  }),
});
