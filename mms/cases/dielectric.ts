/** Manufactured problems for dielectrics: Gauss's law alone, and coupled to a two-phase flow. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { Box } from "../../problems/geometry.ts";
import type { DielectricMixtureProblem } from "../../problems/kinds/dielectric-mixture.ts";
import type { ElectricBoundary, ElectrostaticsProblem } from "../../problems/kinds/electrostatics.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

const dimension = z.number().int().min(2).max(3).default(2).describe("2 for a square, 3 for a cube");
const permittivityRatio = z.number().min(1).max(100).default(4);

function unitBox(count: number): Box {
  return Array.from({ length: count }, () => [0, 1]);
}

function axesOf(count: number): string[] {
  return ["x", "y", "z"].slice(0, count);
}

const gaussParameters = z.object({ dimension, ratio: permittivityRatio.describe("largest ε over smallest") });

function gaussModel(given: z.output<typeof gaussParameters>): Manufactured {
  const isPlane = given.dimension === 2;
  return manufacture({
    domain: unitBox(given.dimension),
    constants: { c: given.ratio },
    fields: {
      V: `cos(2*x + 0.3)*sin(3*y + 0.5)${isPlane ? "" : "*exp(z/2)"}`,
      eps: `c^((1 + sin(3*x - 2*y${isPlane ? "" : " + z"}))/2)`,
    },
  });
}

export const mmsElectrostatics: Case = defineCase({
  id: "mms-electrostatics",
  title: "Free charge in a graded dielectric, with mixed walls",
  family: "Manufactured",
  citation: "Manufactured solution",
  equations: [String.raw`\nabla\cdot(\varepsilon\nabla V) = -\rho`],
  headline: { quantity: "V", norm: "max" },
  parameters: gaussParameters,
  problem: (given): ElectrostaticsProblem => {
    const mms = gaussModel(given);
    const box = unitBox(given.dimension);
    const side = (axis: number, end: "lower" | "upper"): ElectricBoundary =>
      axis === 1
        ? { type: "slope", data: mms.wallFlux("grad(V)", axis, end) }
        : { type: "potential", data: mms.wallValue("V", axis, end) };
    return {
      kind: "electrostatics",
      box,
      permittivity: mms.scalar("eps"),
      charge: mms.scalar("-div(eps*grad(V))"),
      boundaries: box.map((_, axis) => [side(axis, "lower"), side(axis, "upper")]),
    };
  },
  reference: (given) => {
    const mms = gaussModel(given);
    return {
      coordinates: axesOf(given.dimension),
      fields: { V: { exact: mms.scalar("V") }, E: { exact: mms.vector("-grad(V)") } },
    };
  },
  formulas: (given) => gaussModel(given).formulas(),
});

const mixtureParameters = z.object({
  dimension,
  ratio: permittivityRatio.describe("ε at φ = 1 over ε at φ = −1, which is the vacuum's"),
  lambda: z.number().min(0.1).max(10).default(2).describe("μ at φ = 1 over μ at φ = −1"),
  viscosity: z.number().min(0.01).max(10).default(0.25).describe("μ at φ = −1"),
  density: z.number().min(0.1).max(10).default(1).describe("ρ of both fluids"),
  tension: z.number().min(1e-3).max(10).default(0.5).describe("γ"),
  width: z.number().min(0.12).max(0.5).default(0.15).describe("ℓ"),
  mobility: z.number().min(1e-6).max(0.01).default(6e-5).describe("M"),
  endTime: z.number().min(0.01).max(10).default(0.1).describe("time at which the fields are compared"),
});

const FIELDS = {
  plane: {
    phi: "0.6*sin(2*pi*x)*cos(2*pi*y)*cos(t)",
    V: "cos(2*pi*x)*sin(2*pi*y)",
    u: "curl(sin(2*pi*x)*sin(2*pi*y)*cos(t)/(2*pi))",
    p: "cos(2*pi*x)*cos(2*pi*y)*cos(t)",
  },
  space: {
    phi: "0.6*sin(2*pi*x)*cos(2*pi*y)*cos(2*pi*z + 1)*cos(t)",
    V: "cos(2*pi*x)*sin(2*pi*y)*sin(2*pi*z)/2",
    u: "curl([sin(2*pi*y)*cos(2*pi*z), cos(2*pi*(x + z))/2, sin(2*pi*x)*sin(2*pi*y)]*cos(t)/(2*pi))",
    p: "cos(2*pi*x)*cos(2*pi*z)*cos(t)",
  },
};

function mixtureModel(given: z.output<typeof mixtureParameters>): Manufactured {
  const { ratio, viscosity, lambda, tension, width, mobility } = given;
  return manufacture({
    domain: unitBox(given.dimension),
    time: [0, given.endTime],
    constants: {
      eps_1: ratio,
      eps_2: 1,
      mu_1: lambda * viscosity,
      mu_2: viscosity,
      rho: given.density,
      gamma: tension,
      l: width,
      M: mobility,
    },
    fields: {
      ...(given.dimension === 2 ? FIELDS.plane : FIELDS.space),
      vartheta: "3*gamma/(sqrt(8)*l)*(phi^3 - phi - l^2*laplacian(phi))",
      eps: "2*(eps_1*eps_2 + eps_1*(1 + phi) + eps_2*(1 - phi))/(4 + eps_1*(1 - phi) + eps_2*(1 + phi))",
      mu: "2/((1 + phi)/mu_1 + (1 - phi)/mu_2)",
    },
  });
}

export const mmsDielectricMixture: Case = defineCase({
  id: "mms-dielectric-mixture",
  title: "A charged two-phase vortex in a periodic box",
  family: "Manufactured",
  citation: "Manufactured solution",
  equations: [
    String.raw`\rho\frac{D\mathbf u}{Dt} = -\nabla p + \nabla\cdot\mu(\nabla\mathbf u + \nabla\mathbf u^T) - \phi\nabla\vartheta + \nabla\cdot\varepsilon(\mathbf E\mathbf E - \tfrac12E^2 I) + \mathbf f`,
    String.raw`\partial_t\phi + \mathbf u\cdot\nabla\phi = M\nabla^2\vartheta + g`,
    String.raw`\nabla\cdot(\varepsilon\nabla V) = -\rho_e, \qquad \nabla\cdot\mathbf u = 0`,
  ],
  headline: { quantity: "u", norm: "l2" },
  parameters: mixtureParameters,
  problem: (given): DielectricMixtureProblem => {
    const mms = mixtureModel(given);
    const axes = axesOf(given.dimension);
    const along = (axis: string): string => `dot(u, grad(${axis}))`;
    return {
      kind: "dielectric-mixture",
      box: unitBox(given.dimension),
      density: given.density,
      viscosity: { inside: given.lambda * given.viscosity, outside: given.viscosity },
      permittivity: { inside: given.ratio, outside: 1 },
      tension: given.tension,
      width: given.width,
      mobility: given.mobility,
      force: mms.vector(
        "rho*(dt(u) + advect(u, u)) + grad(p) + phi*grad(vartheta) - div(mu*(grad(u) + transpose(grad(u))) + maxwell(eps, V))",
      ),
      phaseSource: mms.scalar("dt(phi) + advect(u, phi) - M*laplacian(vartheta)"),
      charge: mms.scalar("-div(eps*grad(V))"),
      initial: {
        phase: mms.initial("phi"),
        velocity: axes.map((axis) => mms.initial(along(axis))),
        pressure: mms.initial("p"),
      },
      endTime: given.endTime,
    };
  },
  reference: (given) => {
    const mms = mixtureModel(given);
    return {
      coordinates: axesOf(given.dimension),
      time: given.endTime,
      fields: {
        phase: { exact: mms.scalar("phi") },
        u: { exact: mms.vector("u") },
        p: { exact: mms.scalar("p"), upToConstant: true },
        V: { exact: mms.scalar("V"), upToConstant: true },
        E: { exact: mms.vector("-grad(V)") },
      },
    };
  },
  formulas: (given) => mixtureModel(given).formulas(),
});
