/** Fronts with a given motion. The normal, curvature, distance and normal speed all come from one expression. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { Box } from "../../problems/geometry.ts";
import type { FrontTransportProblem } from "../../problems/kinds/front-transport.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

const parameters = z.object({
  dimension: z.number().int().min(2).max(3).default(2).describe("2 for a circle, 3 for a sphere"),
  motion: z
    .enum(["strain", "rotation", "normal"])
    .default("strain")
    .describe("carried by a straining or a rotating flow, or strained by a speed along its normal"),
  time: z.number().min(0).max(0.5).default(0.3).describe("the strain, or a quarter of the angle turned"),
  rebuilds: z.number().int().min(0).max(1000).default(0).describe("reinitialisations at the end"),
});
type Parameters = z.output<typeof parameters>;

/** From the centre of the strain, which misses the grid's symmetry lines. */
const [X, Y, Z] = ["(x - 0.13)", "(y + 0.07)", "(z - 0.05)"];

/** The unit ball's squared radius as the flow carries it, and that flow. */
function flowOf({ dimension, motion }: Parameters): { readonly squared: string; readonly u: string } {
  if (motion === "rotation") {
    const [depth, rise] = dimension === 2 ? ["", ""] : [` + ${Z}^2`, ", 0"];
    return { squared: `(x - 0.4*cos(4*t))^2 + (y - 0.4*sin(4*t))^2${depth}`, u: `[-4*y, 4*x${rise}]` };
  }
  return dimension === 2
    ? { squared: `${X}^2*exp(2*t) + ${Y}^2*exp(-2*t)`, u: `[-${X}, ${Y}]` }
    : { squared: `(${X}^2 + ${Y}^2)*exp(t) + ${Z}^2*exp(-2*t)`, u: `[-${X}/2, -${Y}/2, ${Z}]` };
}

function boxOf({ dimension }: Parameters): Box {
  return Array.from({ length: dimension }, () => [-2.5, 2.5]);
}

function modelOf(given: Parameters): Manufactured {
  const { squared, u } = flowOf(given);
  const levelSet = `sqrt(${squared}) - 1`;
  return manufacture({ domain: boxOf(given), fields: { phi: levelSet, u }, levelSet });
}

const SLOPE = "sqrt(dot(grad(phi), grad(phi)))";

export const mmsMovingFront: Case = defineCase({
  id: "mms-moving-front",
  title: "A circle or sphere, strained or carried round",
  family: "Manufactured",
  citation: "Manufactured solution",
  equations: [
    String.raw`\phi_t + \mathbf u\cdot\nabla\phi = 0 \quad\text{or}\quad \phi_t + V|\nabla\phi| = 0`,
  ],
  headline: { quantity: "front", norm: "max" },
  parameters,
  problem: (given): FrontTransportProblem => {
    const mms = modelOf(given);
    return {
      kind: "front-transport",
      box: boxOf(given),
      levelSet: mms.initial("phi"),
      motion:
        given.motion === "normal"
          ? { type: "normal", speed: mms.scalar(`-dt(phi)/${SLOPE}`) }
          : { type: "flow", velocity: mms.vector("u") },
      endTime: given.time,
      rebuilds: given.rebuilds,
    };
  },
  reference: (given) => {
    const mms = modelOf(given);
    return {
      coordinates: ["x", "y", "z"].slice(0, given.dimension),
      time: given.time,
      fields: {
        front: { exact: mms.scalar(`phi/${SLOPE}`) },
        normal: { exact: mms.vector("n") },
        curvature: { exact: mms.scalar("kappa") },
      },
      values: { volume: given.dimension === 2 ? Math.PI : (4 * Math.PI) / 3 },
    };
  },
  formulas: (given) => modelOf(given).formulas(),
  measure: ({ fields, diagnostics }, given) => {
    if (fields.front === undefined || diagnostics?.spacing === undefined) return {};
    const { dimension, positions } = fields.front;
    const distance = modelOf(given).scalar(`phi/${SLOPE}`);
    let largest = 0;
    for (let at = 0; at < positions.length; at += dimension) {
      const [x, y, depth = 0] = positions.subarray(at, at + dimension);
      largest = Math.max(largest, Math.abs(distance(x, y, depth, given.time)));
    }
    return { values: { cellsOff: largest / diagnostics.spacing } };
  },
});
