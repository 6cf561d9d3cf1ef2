/** A manufactured slug: a steady vortex that slides along all four walls, and the heat that it carries. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { ScalarField } from "../../problems/fields.ts";
import { type Box, dirichletWalls } from "../../problems/geometry.ts";
import type { SlugProblem } from "../../problems/kinds/slug.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

const parameters = z.object({
  length: z.number().min(0.5).max(4).default(1.25).describe("of the slug"),
  Re: z.number().min(0.1).max(100).default(8).describe("Reynolds number"),
  Pe: z.number().min(0.1).max(100).default(10).describe("Péclet number"),
  wall: z.enum(["temperature", "flux"]).default("temperature").describe("what the plates prescribe"),
  endTime: z.number().min(0.01).max(10).default(0.3).describe("time at which T is compared"),
});
type Parameters = z.output<typeof parameters>;

/** Simpson's rule on this many parts leaves about 1e-7 in the Nusselt number. */
const PARTS = 128;
const QUADRATURE_ERROR = 1e-6;

function boxOf({ length }: Parameters): Box {
  return [
    [0, length],
    [0, 1],
  ];
}

function probesOf({ length }: Parameters): number[][] {
  const fractions = [0.09, 0.43, 0.77];
  return fractions.flatMap((y) => fractions.map((x) => [x * length, y]));
}

function modelOf(given: Parameters): Manufactured {
  return manufacture({
    domain: boxOf(given),
    time: [0, given.endTime],
    constants: { L: given.length, Re: given.Re, Pe: given.Pe },
    fields: {
      u: "curl(sin(pi*x/L)*sin(pi*y)*exp(y - x/L)/10)",
      p: "cos(2*x + y)",
      T: "(1 + t)*sin(pi*y)*(1 + 0.3*cos(pi*x/L)) + 0.1*exp(y)*cos(2*pi*x/L)*cos(2*t)",
    },
  });
}

/** Over 0 ≤ s ≤ 1. */
function average(f: (s: number) => number): number {
  let sum = f(0) + f(1);
  for (let k = 1; k < PARTS; k++) sum += (k % 2 === 1 ? 4 : 2) * f(k / PARTS);
  return sum / (3 * PARTS);
}

function nusseltOf(mms: Manufactured, { length, endTime }: Parameters): number {
  const [T, slope, carried] = ["T", "diff(T, y)", "(1 + dot(u, [1, 0]))*T"].map((text) => mms.scalar(text));
  return average((s) => {
    const at = (field: ScalarField, y: number): number => field(s * length, y, 0, endTime);
    const bulk = average((y) => at(carried, y));
    return (at(slope, 1) / (at(T, 1) - bulk) - at(slope, 0) / (at(T, 0) - bulk)) / 2;
  });
}

export const mmsSlug: Case = defineCase({
  id: "mms-slug",
  title: "Heat carried by a steady vortex between two plates",
  family: "Manufactured",
  citation: "Manufactured solution",
  equations: [
    String.raw`\mathbf u\cdot\nabla\mathbf u = -\nabla p + \Delta\mathbf u/\mathrm{Re} + \mathbf f, \qquad \nabla\cdot\mathbf u = 0`,
    String.raw`\partial_t T + \mathbf u\cdot\nabla T = \Delta T/\mathrm{Pe} + s`,
  ],
  headline: { quantity: "T", norm: "max" },
  parameters,
  problem: (given): SlugProblem => {
    const mms = modelOf(given);
    const plate = (end: "lower" | "upper"): ScalarField =>
      given.wall === "flux" ? mms.wallFlux("grad(T)", 1, end) : mms.wallValue("T", 1, end);
    return {
      kind: "slug",
      length: given.length,
      reynolds: given.Re,
      force: mms.vector("advect(u, u) + grad(p) - laplacian(u)/Re"),
      velocityWalls: mms.vector("u").map((component) => dirichletWalls(boxOf(given), component)),
      heating: {
        peclet: given.Pe,
        plates: { type: given.wall, data: [plate("lower"), plate("upper")] },
        source: mms.scalar("dt(T) + advect(u, T) - laplacian(T)/Pe"),
        initial: mms.initial("T"),
        endTime: given.endTime,
      },
      probes: probesOf(given),
    };
  },
  reference: (given) => {
    const mms = modelOf(given);
    const u = mms.vector("u");
    return {
      coordinates: ["x", "y"],
      time: given.endTime,
      fields: {
        T: { exact: mms.scalar("T") },
        u: { exact: u, probes: probesOf(given) },
        u_grid: { exact: u },
        p_grid: { exact: mms.scalar("p"), upToConstant: true },
      },
      values: { nusselt: nusseltOf(mms, given) },
      uncertainty: { nusselt: QUADRATURE_ERROR },
    };
  },
  formulas: (given) => modelOf(given).formulas(),
});
