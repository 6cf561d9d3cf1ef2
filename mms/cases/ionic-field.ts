/**
 * Manufactured ions with Gaussian kernels. A Gaussian convolved with one is another, so the whole chemical
 * potential is an expression, and the growth rate that keeps c on course is derived from it.
 */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import type { Box } from "../../problems/geometry.ts";
import type { IonicFieldProblem } from "../../problems/kinds/ionic-field.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

const parameters = z.object({
  dimensions: z.int().min(1).max(2).default(1).describe("Number of coordinates"),
  alpha: z.number().min(0).max(5).default(1).describe("K = α exp(−r²/(2a²)), with a = 1.5"),
  eta: z.number().min(0).max(5).default(2).describe("W = η exp(−r²/(2b²)), with b = 0.7"),
  t: z.number().min(0.01).max(2).default(0.2).describe("End time"),
});
type Parameters = z.output<typeof parameters>;

const VALENCES = [2, -1];
const WIDTHS = { a: 1.5, b: 0.7 };
const FIELD = 0.5;

function boxOf({ dimensions }: Parameters): Box {
  return Array.from({ length: dimensions }, () => [-6.5, 6.5] as const);
}

function fieldsOf(given: Parameters): Manufactured {
  const { dimensions: d, alpha, eta } = given;
  const across = (offset: string): string => (d === 2 ? ` + (y ${offset})^2` : "");
  const squares = [`((x - sin(t) - 0.5)^2${across("+ 0.4*t")})`, `((x + cos(t))^2${across("- 0.5")})`];
  const cloud = (m: number): string => `exp(-${squares[m]}/(2*s^2))`;
  const smoothed = (m: number, width: string): string =>
    `(2*pi*s^2*${width}^2/(s^2 + ${width}^2))^${d / 2}*exp(-${squares[m]}/(2*(s^2 + ${width}^2)))`;
  const electric = `alpha*(2*0.3*${smoothed(0, "a")} - 0.4*${smoothed(1, "a")}) + ${FIELD}*x`;
  const neutral = `eta*(0.3*${smoothed(0, "b")} + 0.4*${smoothed(1, "b")}) + (x^2${across("")})/2`;
  return manufacture({
    domain: boxOf(given),
    time: [0, given.t],
    constants: { alpha, eta, ...WIDTHS },
    fields: {
      s: "0.8 + 0.1*sin(2*t)",
      C_1: `0.3*${cloud(0)}`,
      C_2: `0.4*${cloud(1)}`,
      Phi: electric,
      U: neutral,
    },
  });
}

export const manufacturedIonicField = defineCase({
  id: "mms-ionic-field",
  title: "Manufactured ions with Gaussian kernels",
  family: "Manufactured",
  citation: "Method of manufactured solutions (Roache 2002)",
  equations: [
    String.raw`\partial_t c_m = \nabla\cdot\left(\nabla c_m + c_m\nabla(z_m\Phi + U)\right) + g_m c_m`,
    String.raw`\Phi = K*\rho + V_\text{el}, \quad U = W*\theta + V`,
  ],
  headline: { quantity: "C_1", norm: "max" },
  parameters,
  problem: (given): IonicFieldProblem => {
    const mms = fieldsOf(given);
    return {
      kind: "ionic-field",
      box: boxOf(given),
      species: VALENCES.map((valence, m) => {
        const C = `C_${m + 1}`;
        const growth = mms.scalar(`(dt(${C}) - div(grad(${C}) + ${C}*grad((${valence})*Phi + U)))/${C}`);
        return { valence, initial: mms.initial(C), growth };
      }),
      electrostatic: (r) => given.alpha * Math.exp((-r * r) / (2 * WIDTHS.a ** 2)),
      steric: (r) => given.eta * Math.exp((-r * r) / (2 * WIDTHS.b ** 2)),
      confinement: (x, y) => (x * x + y * y) / 2,
      applied: (x) => FIELD * x,
      endTime: given.t,
    };
  },
  reference: (given) => {
    const mms = fieldsOf(given);
    return {
      coordinates: ["x", "y"].slice(0, given.dimensions),
      time: given.t,
      fields: { C_1: { exact: mms.scalar("C_1") }, C_2: { exact: mms.scalar("C_2") } },
    };
  },
  formulas: (given) => fieldsOf(given).formulas(),
});
