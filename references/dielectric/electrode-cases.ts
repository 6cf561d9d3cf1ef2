/** Electrostatic fields with closed forms: a layered capacitor, interdigitated stripes, and a round body. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { constantField, type ScalarField, type VectorField } from "../../problems/fields.ts";
import { type Box, onWall } from "../../problems/geometry.ts";
import type { ElectricBoundary, ElectrostaticsProblem } from "../../problems/kinds/electrostatics.ts";
import { coveredShare, LOWEST, stripePotential, stripes } from "./stripes.ts";

const shared = {
  family: "Dielectrics",
  equations: [String.raw`\nabla\cdot(\varepsilon\nabla V) = 0`],
  headline: { quantity: "V", norm: "l2" },
} as const;

const UNIT_SQUARE: Box = [
  [0, 1],
  [0, 1],
];
const PERIODIC = [{ type: "periodic" }, { type: "periodic" }] as const;

function heldAt(data: ScalarField): ElectricBoundary {
  return { type: "potential", data };
}

export const layeredCapacitor: Case = defineCase({
  ...shared,
  id: "layered-capacitor",
  title: "Two dielectrics in series between parallel plates",
  citation: "Ruiz-Gutiérrez et al. 2021, Eq. 44",
  parameters: z.object({
    ratio: z.number().min(1e-4).max(1e4).default(10).describe("ε of the first half over ε of the second"),
  }),
  problem: ({ ratio }): ElectrostaticsProblem => ({
    kind: "electrostatics",
    box: UNIT_SQUARE,
    permittivity: (x) => (x < 0.5 ? ratio : 1),
    boundaries: [[heldAt(constantField(-0.5)), heldAt(constantField(0.5))], PERIODIC],
  }),
  reference: ({ ratio }) => {
    const slope = (x: number): number => (2 * (x < 0.5 ? 1 : ratio)) / (1 + ratio);
    const V: ScalarField = (x) => (x < 0.5 ? slope(x) * x - 0.5 : slope(x) * (x - 1) + 0.5);
    return {
      coordinates: ["x", "y"],
      fields: { V: { exact: V }, E: { exact: [(x) => -slope(x), constantField(0)] } },
    };
  },
  formulas: () => [
    String.raw`\partial_x V = \frac{2\varepsilon_2}{\varepsilon_1 + \varepsilon_2} \text{ for } x < \tfrac12, \qquad \frac{2\varepsilon_1}{\varepsilon_1 + \varepsilon_2} \text{ beyond}`,
  ],
});

export const interdigitatedElectrodes: Case = defineCase({
  ...shared,
  id: "interdigitated-electrodes",
  title: "The fringe field of interdigitated electrodes",
  citation: "Ruiz-Gutiérrez et al. 2021, Fig. 1",
  parameters: z.object({
    s: coveredShare,
    floor: z
      .number()
      .min(0)
      .max(1)
      .default(0)
      .describe("height, in periods, at which the box starts; above 0 it carries the exact V"),
  }),
  problem: ({ s, floor }): ElectrostaticsProblem => {
    const traceAt = (height: number): ElectricBoundary => heldAt(onWall(stripePotential(s), 1, height));
    return {
      kind: "electrostatics",
      box: [
        [0, 1],
        [floor, floor + 1],
      ],
      permittivity: constantField(1),
      boundaries: [PERIODIC, [floor === 0 ? stripes(s) : traceAt(floor), traceAt(floor + 1)]],
    };
  },
  reference: ({ s }) => ({
    coordinates: ["x", "z"],
    domain: {
      description: `z = 0 or z ≥ ${LOWEST}`,
      contains: (_x, height) => height === 0 || height >= LOWEST,
    },
    fields: { V: { exact: stripePotential(s) } },
  }),
  formulas: () => [
    String.raw`V = \frac{1}{K(\cos\frac{\pi s}{2})}\sum_{m\ge0} P_m(\cos\pi s)\,\frac{\cos 2\pi n x}{n}\,e^{-2\pi n z}, \qquad n = 2m + 1`,
  ],
});

/** Off every line of symmetry of a lattice. */
const CENTRE = [0.513, 0.479, 0.507];

const bodyParameters = z.object({
  dimension: z.number().int().min(2).max(3).default(2).describe("2 for a cylinder, 3 for a sphere"),
  radius: z.number().min(0.05).max(0.3).default(0.23).describe("radius, in sides of the box"),
  body: z.enum(["electrode", "insulator"]).default("electrode").describe("V = 0 on it, or ∂V/∂n = 0"),
});

/** V = −x(1 + β(a/r)ᵈ) about the centre, with β = −1 for an electrode and 1/(d − 1) for an insulator. */
function aroundBody({ dimension, radius, body }: z.output<typeof bodyParameters>): {
  levelSet: ScalarField;
  V: ScalarField;
  E: VectorField;
} {
  const beta = body === "electrode" ? -1 : 1 / (dimension - 1);
  const offsetOf = (...point: number[]): number[] =>
    CENTRE.slice(0, dimension).map((centre, k) => point[k] - centre);
  const dipole = (offset: number[]): number =>
    beta * (radius / Math.max(Math.hypot(...offset), radius / 2)) ** dimension;
  const component =
    (k: number): ScalarField =>
    (x, y, z) => {
      const offset = offsetOf(x, y, z);
      const turning = (dimension * offset[0] * offset[k]) / Math.max(Math.hypot(...offset), radius / 2) ** 2;
      return (k === 0 ? 1 + dipole(offset) : 0) - dipole(offset) * turning;
    };
  return {
    levelSet: (x, y, z) => Math.hypot(...offsetOf(x, y, z)) - radius,
    V: (x, y, z) => (CENTRE[0] - x) * (1 + dipole(offsetOf(x, y, z))),
    E: Array.from({ length: dimension }, (_, k) => component(k)),
  };
}

export const roundBody: Case = defineCase({
  ...shared,
  id: "round-body-in-field",
  title: "A round electrode or insulator in a uniform field",
  citation: "Classical dipole solution",
  parameters: bodyParameters,
  problem: (given): ElectrostaticsProblem => {
    const { levelSet, V } = aroundBody(given);
    const box: Box = Array.from({ length: given.dimension }, () => [0, 1]);
    return {
      kind: "electrostatics",
      box,
      permittivity: constantField(1),
      boundaries: box.map((_, axis) => [heldAt(onWall(V, axis, 0)), heldAt(onWall(V, axis, 1))]),
      body: { levelSet, potential: given.body === "electrode" ? constantField(0) : undefined },
    };
  },
  reference: (given) => {
    const { levelSet, V, E } = aroundBody(given);
    const region = (x: number, y: number, z: number): boolean => levelSet(x, y, z, 0) >= 0;
    return {
      coordinates: ["x", "y", "z"].slice(0, given.dimension),
      domain: { description: "outside the body", contains: region },
      fields: { V: { exact: V, region }, E: { exact: E, region } },
    };
  },
  formulas: ({ body }) => [
    String.raw`V = -x\left(1 ${body === "electrode" ? "-" : String.raw`+ \frac{1}{d - 1}`}\frac{a^d}{r^d}\right)`,
  ],
});
