/** Heat taken up by a slug that moves between two plates (Young 2011, Chapter 2), and the two flows that check it. */
import { z } from "zod";
import { type Case, defineCase, type Measurement } from "../../problems/case.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import type { Walls } from "../../problems/geometry.ts";
import type { GraetzProblem, HeatedPlates, SlugProblem } from "../../problems/kinds/slug.ts";
import type { Solution } from "../../problems/solution.ts";
import { graetzNusselt } from "./graetz.ts";

const FAMILY = "Heat transfer";
const FLOW = String.raw`\mathbf u\cdot\nabla\mathbf u = -\nabla p + \Delta\mathbf u/\mathrm{Re}, \qquad \nabla\cdot\mathbf u = 0`;
const NUSSELT = String.raw`\mathrm{Nu} = \overline{\partial_n T/(T - T_m)}, \qquad T_m = \int u_{\mathrm{lab}}\,T\,dy`;

const wall = z.enum(["temperature", "flux"]).default("temperature").describe("what the plates hold fixed");
const reynolds = z.number().min(0.1).max(1000).describe("Re = HU/ν");

/** The plates, and the fluid's first temperature: 1 against plates at 0, or 0 under a unit flux. */
function heatingOf(type: HeatedPlates["type"]): { plates: HeatedPlates; initial: ScalarField } {
  const data = constantField(type === "flux" ? 1 : 0);
  return { plates: { type, data: [data, data] }, initial: constantField(type === "flux" ? 0 : 1) };
}

/** A box whose floor and roof slide at these speeds. */
function drivenBox(floor: number, roof: number): Pick<SlugProblem, "kind" | "force" | "velocityWalls"> {
  const pair = (lower: number, upper: number): Walls[number] => [
    { type: "dirichlet", data: constantField(lower) },
    { type: "dirichlet", data: constantField(upper) },
  ];
  return {
    kind: "slug",
    force: [constantField(0), constantField(0)],
    velocityWalls: [
      [pair(0, 0), pair(floor, roof)],
      [pair(0, 0), pair(0, 0)],
    ],
  };
}

export const graetzChannel: Case = defineCase({
  id: "graetz-channel",
  title: "Developed heat transfer in plane Poiseuille flow",
  family: FAMILY,
  citation: "Graetz's problem, by a power series",
  equations: [String.raw`6y(1 - y)\,\partial_t T = \partial_y^2 T, \qquad t = x/\mathrm{Pe}`, NUSSELT],
  headline: { quantity: "nusselt", norm: "max" },
  parameters: z.object({
    wall,
    distance: z
      .number()
      .min(0.4)
      .max(10)
      .default(0.4)
      .describe("x/Pe; the entrance has decayed to 1e-8 by 0.4"),
  }),
  problem: (given): GraetzProblem => {
    const { plates, initial } = heatingOf(given.wall);
    return {
      kind: "graetz",
      profile: (y) => 6 * y * (1 - y),
      plates,
      inlet: initial,
      endTime: given.distance,
    };
  },
  reference: (given) => ({
    coordinates: ["y"],
    values: { nusselt: graetzNusselt(given.wall) },
    // Two unit fluxes warm the stream at the rate 2, and the profile about that mean is a quartic.
    ...(given.wall === "flux" && {
      fields: { T: { exact: (y: number) => 2 * given.distance + 17 / 70 - y + 2 * y ** 3 - y ** 4 } },
    }),
  }),
});

const slugParameters = z.object({
  A: z.number().min(0.1).max(4).default(1).describe("the slug's height over its length"),
  Re: reynolds.default(100),
  Pe: z.number().min(0.1).max(1000).default(100).describe("Pe = HU/α"),
  wall,
  distance: z.number().min(1e-3).max(2).default(0.2).describe("how far the slug travels, over H·Pe"),
});

/** A rise by less than this share is the round-off of a settled value. */
const RISE = 1e-6;

/** `firstPeak` is the time of Nu's first maximum over H + 2L, the thesis's estimate of one circuit. */
function measureSlug({ values, traces }: Solution, given: z.output<typeof slugParameters>): Measurement {
  const { x, y } = traces?.nusselt ?? { x: [], y: [] };
  const peak = y.findIndex((value, k) => value > y[k - 1] * (1 + RISE) && value > y[k + 1]);
  return {
    values: {
      overGraetz: values.nusselt / graetzNusselt(given.wall),
      ...(peak > 0 && { firstPeak: x[peak] / (1 + 2 / given.A) }),
    },
    outcomes: { history: peak > 0 ? "oscillates" : "has no peak" },
  };
}

export const heatedSlug: Case = defineCase({
  id: "heated-slug",
  title: "A slug that circulates as it slides between heated plates",
  family: FAMILY,
  citation: "Young 2011, Chapter 2",
  equations: [FLOW, String.raw`\partial_t T + \mathbf u\cdot\nabla T = \Delta T/\mathrm{Pe}`, NUSSELT],
  headline: { quantity: "nusselt", norm: "max" },
  parameters: slugParameters,
  problem: ({ A, Re, Pe, ...given }): SlugProblem => ({
    ...drivenBox(-1, -1),
    length: 1 / A,
    reynolds: Re,
    heating: { ...heatingOf(given.wall), peclet: Pe, endTime: given.distance * Pe },
    probes: [],
  }),
  reference: (given) => ({
    coordinates: ["x", "y"],
    approximations: [
      { quantity: "nusselt", source: "A continuous stream (Graetz)", value: graetzNusselt(given.wall) },
    ],
  }),
  measure: measureSlug,
});

/** y and u on the vertical centre line at Re = 400 (Ghia, Ghia and Shin 1982). */
const GHIA: readonly (readonly [number, number])[] = [
  [0.0547, -0.08186],
  [0.0625, -0.09266],
  [0.0703, -0.10338],
  [0.1016, -0.14612],
  [0.1719, -0.24299],
  [0.2813, -0.32726],
  [0.4531, -0.17119],
  [0.5, -0.11477],
  [0.6172, 0.02135],
  [0.7344, 0.16256],
  [0.8516, 0.29093],
  [0.9531, 0.55892],
  [0.9609, 0.61756],
  [0.9688, 0.68439],
  [0.9766, 0.75837],
];
const GHIA_REYNOLDS = 400;
/** The row of the fastest return flow. */
const RETURN = 5;
/** The table is itself a second-order result on 129² points. */
const GHIA_UNCERTAINTY = 3e-3;

export const drivenCavity: Case = defineCase({
  id: "driven-cavity",
  title: "Steady flow in a square whose lid slides",
  family: FAMILY,
  citation: "Ghia, Ghia and Shin 1982",
  equations: [FLOW],
  headline: { quantity: "returnFlow", norm: "max" },
  parameters: z.object({ Re: reynolds.default(GHIA_REYNOLDS) }),
  problem: ({ Re }): SlugProblem => ({
    ...drivenBox(0, 1),
    length: 1,
    reynolds: Re,
    heating: "none",
    probes: GHIA.map(([y]) => [0.5, y]),
  }),
  reference: ({ Re }) => ({
    coordinates: ["x", "y"],
    ...(Re === GHIA_REYNOLDS && {
      values: { returnFlow: GHIA[RETURN][1] },
      uncertainty: { returnFlow: GHIA_UNCERTAINTY },
    }),
  }),
  measure: ({ fields }, { Re }) => {
    const u = GHIA.map((_, k) => fields.u.values[2 * k]);
    const offTable = Math.max(...GHIA.map(([, tabled], k) => Math.abs(u[k] - tabled)));
    return { values: { returnFlow: u[RETURN], ...(Re === GHIA_REYNOLDS && { offTable }) } };
  },
});
