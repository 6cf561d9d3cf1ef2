/** Manufactured electroconvection, whose fields meet every wall condition; and plane Poiseuille flow. */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import type { ElectroconvectionProblem } from "../../problems/kinds/electroconvection.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

const PERIOD = 1.25;

const parameters = z.object({
  flow: z
    .enum(["rolls", "channel"])
    .default("rolls")
    .describe("Oscillating rolls, or a steady parabola along the electrodes"),
  C: z.number().min(0).max(30).default(1).describe("Injection strength"),
  Fe: z.number().min(5).max(1e5).default(20).describe("Drift over diffusion"),
  T: z.number().min(1).max(1e4).default(100).describe("Electric Rayleigh number"),
  M: z.number().min(1).max(100).default(10).describe("Hydrodynamic over ionic mobility"),
  endTime: z.number().min(0).max(100).default(0.25).describe("At 0 only the field is solved for"),
});
type Parameters = z.output<typeof parameters>;

const FIELDS = {
  rolls: {
    u: "curl(sin(pi*y)^2*sin(k*x)*cos(t)/5)",
    phi: "1 - y + sin(pi*y)*cos(k*x)*cos(t)/10",
    q: "1 + (cos(pi*y) - 1)*(1 + cos(k*x)*cos(t)/2)/4",
  },
  channel: { u: "[4*y*(1 - y), 0]", phi: "1 - y", q: "1" },
};

const SOURCES = {
  u: "dt(u) + advect(u, u) - M^2/T*laplacian(u) + M^2*C*q*grad(phi)",
  q: "dt(q) + div((u - grad(phi))*q - grad(q)/Fe)",
  phi: "-laplacian(phi) - C*q",
};

function fieldsOf({ flow, C, Fe, T, M }: Parameters): Manufactured {
  return manufacture({
    domain: [
      [0, PERIOD],
      [0, 1],
    ],
    constants: { C, Fe, T, M, k: (2 * Math.PI) / PERIOD },
    fields: FIELDS[flow],
  });
}

export const manufacturedConvection = defineCase({
  id: "mms-electroconvection",
  title: "Manufactured flow, charge and field between two electrodes",
  family: "Manufactured",
  citation: "Method of manufactured solutions (Roache 2002)",
  equations: [
    String.raw`\frac{D\mathbf u}{Dt} = -\nabla p + \frac{M^2}{T}\nabla^2\mathbf u + M^2Cq\mathbf E + \mathbf f_u, \qquad \nabla\cdot\mathbf u = 0`,
    String.raw`\partial_t q + \nabla\cdot\left[(\mathbf u + \mathbf E)q - \nabla q/\mathrm{Fe}\right] = f_q, \qquad -\nabla^2\phi = Cq + f_\phi`,
  ],
  headline: { quantity: "u", norm: "max" },
  parameters,
  problem(given): ElectroconvectionProblem {
    const mms = fieldsOf(given);
    const { C, T, M, Fe, endTime } = given;
    const initial = {
      u: [mms.initial("dot(u, [1, 0])"), mms.initial("dot(u, [0, 1])")],
      q: mms.initial("q"),
    };
    const sources = { u: mms.vector(SOURCES.u), q: mms.scalar(SOURCES.q), phi: mms.scalar(SOURCES.phi) };
    const stage = {
      type: "transient",
      endTime,
      initial,
      sources,
      uniform: given.flow === "channel",
    } as const;
    return { kind: "electroconvection", C, T, M, Fe, period: PERIOD, stage };
  },
  reference(given) {
    const mms = fieldsOf(given);
    const fields = {
      u: { exact: mms.vector("u") },
      q: { exact: mms.scalar("q") },
      phi: { exact: mms.scalar("phi") },
      E: { exact: mms.vector("-grad(phi)") },
    };
    return { coordinates: ["x", "y"], time: given.endTime, fields };
  },
  formulas: (given) => fieldsOf(given).formulas(),
});
