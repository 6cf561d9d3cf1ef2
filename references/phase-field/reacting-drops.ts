/** Drops over electrodes, with solutes that may react (Metzger 2015). There is no closed form. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { ScalarField } from "../../problems/fields.ts";
import type { PhaseFieldProblem, Solute } from "../../problems/kinds/phase-field.ts";
import {
  CLOSED,
  EVERYTHING,
  endTime,
  held,
  METZGER,
  meanOver,
  NO_ANSWER,
  PHASE_FIELD,
  PLAIN,
  profile,
  STILL,
} from "./setting.ts";

/** Metzger's tension, for which σ̃ = 1. */
const UNIT_TENSION = (2 * Math.SQRT2) / 3;

export const reactingDrop: Case = defineCase({
  ...PHASE_FIELD,
  id: "reacting-drop",
  title: "A sessile drop with a dissociating solute, over a coated electrode",
  citation: "No closed form: the energy must fall, and the fluids come to rest",
  headline: { quantity: "wallPotential", norm: "max" },
  parameters: z.object({
    V: z.number().min(-10).max(10).default(3).describe("Amplitude of the electrode's potential"),
    rho: z
      .number()
      .min(1e-5)
      .max(100)
      .default(1)
      .describe("Density of the drop; that outside is a hundredth"),
    eta: z
      .number()
      .min(1e-5)
      .max(100)
      .default(0.1)
      .describe("Viscosity of the drop; that outside is a fifth"),
    kappa: z.number().min(0.5).max(3).default(1).describe("Permittivity of the drop; that outside is 1"),
    outside: z.number().min(0).max(1).default(0.05).describe("Concentration of each ion far from the drop"),
    reacts: z.boolean().default(true).describe("Whether the solute dissociates"),
    settles: z.boolean().default(false).describe("Whether only the final state is wanted"),
    t: endTime(0.5, 1e6),
  }),
  problem: ({ V, rho, eta, kappa, outside, reacts, settles, t }): PhaseFieldProblem => {
    const phase: ScalarField = (x, y) => profile(0.3 * (1 - Math.hypot((x - 0.45) / 0.35, y / 0.28)), 0.06);
    const inDrop = (x: number, y: number): number => Math.max(0, phase(x, y, 0, 0));
    const solute = (valence: number, amount: number, far: number): Solute => ({
      valence,
      diffusivity: [1, 0.3],
      solubility: [0.5, 1.5 + 0.5 * valence],
      initial: (x, y) => far + amount * inDrop(x, y),
    });
    return {
      ...PLAIN,
      box: [
        [0, 1],
        [0, 1],
      ],
      substrate: { thickness: 0.125, permittivity: 2 },
      density: [rho, rho / 100],
      viscosity: [eta, eta / 5],
      permittivity: [kappa, 1],
      tension: UNIT_TENSION,
      thickness: 0.06,
      mobility: 0.01,
      solutes: [solute(0, 2, 0.05), solute(1, 0.6, outside), solute(-1, 0.4, outside)],
      reaction: reacts ? [-1, 1, 1] : undefined,
      blocks: EVERYTHING,
      initialPhase: phase,
      phaseWalls: [90, 90, 60, 90].map((angle) => ({ angle })),
      potentialWalls: [
        [CLOSED, CLOSED],
        [held((x) => V * Math.cos(Math.PI * x)), CLOSED],
      ],
      endTime: t,
      settles,
    };
  },
  reference: NO_ANSWER,
  // Each dissociation takes one neutral particle and makes one cation.
  measure: ({ diagnostics = {} }) =>
    "drift_2" in diagnostics
      ? { values: { particleDrift: Math.abs(diagnostics.drift_1 + diagnostics.drift_2) } }
      : {},
});

/** Stands for none, outside the first cloud: a little below what the drop's ions leave there at equilibrium. */
const TRACE = 1e-4;
const LIGHT_FLUIDS = {
  density: [1e-4, 1e-4],
  viscosity: [5e-4, 5e-4],
  tension: UNIT_TENSION,
  blocks: EVERYTHING,
} as const;

function cloud(distance: number, inner: number, outer: number): number {
  return TRACE + 10 * Math.max(0, Math.min(1, (outer - distance) / (outer - inner)));
}

export const electrowettingPull: Case = defineCase({
  ...PHASE_FIELD,
  id: "electrode-pulls-drop",
  title: "Ions drag a sessile drop onto a buried electrode",
  citation: `${METZGER}, the first scenario`,
  headline: { quantity: "centroid", norm: "max" },
  parameters: z.object({
    delta: z.number().min(0.05).max(0.3).default(0.2).describe("Thickness of the interface"),
    t: endTime(0.025, 1),
  }),
  problem: ({ delta, t }): PhaseFieldProblem => ({
    ...PLAIN,
    ...LIGHT_FLUIDS,
    box: [
      [-5, 5],
      [0, 4.375],
    ],
    core: [
      [-2.5, 2.5],
      [0, 1.5],
    ],
    substrate: { thickness: 0.625, permittivity: 1 },
    thickness: delta,
    solutes: [
      {
        valence: 1,
        diffusivity: [5, 5],
        solubility: [1, 10],
        initial: (x, y) => cloud(Math.hypot(x - 1, y), 0.5, 0.8),
      },
    ],
    initialPhase: (x, y) => profile(1 - Math.hypot(x - 1, y), delta),
    potentialWalls: [
      [CLOSED, CLOSED],
      [held((x) => (Math.abs(x + 1) <= 0.5 + 1e-9 ? -20 : 0)), CLOSED],
    ],
    endTime: t,
  }),
  reference: NO_ANSWER,
  measure: (solution) => {
    const inside = (phi: number): number => Math.max(0, phi);
    return {
      values: {
        centroid: meanOver(solution, "phi", (phi, x) => inside(phi) * x) / meanOver(solution, "phi", inside),
      },
    };
  },
});

export const dissociatingDrop: Case = defineCase({
  ...PHASE_FIELD,
  id: "dissociating-drop",
  title: "A solute dissociates in a drop, and a field draws its ions apart",
  citation: `${METZGER}, the second scenario, in a cell of our own`,
  headline: { quantity: "stretch", norm: "max" },
  parameters: z.object({
    E: z.number().min(0).max(10).default(3).describe("The applied field"),
    t: endTime(0.56, 5),
  }),
  // The upper half of a symmetric cell.
  problem: ({ E, t }): PhaseFieldProblem => ({
    ...PLAIN,
    ...LIGHT_FLUIDS,
    box: [
      [-2, 2],
      [0, 1.5],
    ],
    density: [1, 1],
    viscosity: [0.1, 0.1],
    thickness: 0.1,
    mobility: 0.01,
    solutes: [0, 1, -1].map((valence) => ({
      valence,
      diffusivity: [2, 2],
      solubility: [1, 5],
      initial: (x, y) => (valence === 0 ? cloud(Math.hypot(x, y), 0.1, 0.6) : TRACE),
    })),
    reaction: [-2, 2, 2],
    initialPhase: (x, y) => profile(0.8 - Math.hypot(x, y), 0.1),
    velocityWalls: [STILL, STILL, "mirror", STILL],
    potentialWalls: [[held(2 * E), held(-2 * E)]],
    endTime: t,
  }),
  reference: NO_ANSWER,
  measure: (solution) => {
    const centreOf = (name: string): number =>
      meanOver(solution, name, (c, x) => c * x) / meanOver(solution, name, (c) => c);
    const spreadAlong = (axis: number): number =>
      meanOver(solution, "phi", (phi, x, y) => Math.max(0, phi) * (axis === 0 ? x * x : y * y));
    const formed = meanOver(solution, "c_2", (c) => c) / meanOver(solution, "c_1", (c) => c);
    return {
      values: {
        formed,
        separation: centreOf("c_2") - centreOf("c_3"),
        stretch: Math.sqrt(spreadAlong(0) / spreadAlong(1)),
      },
    };
  },
});
