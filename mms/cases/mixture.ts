/** A manufactured flow of Boyer's mixture in a closed box, in which every term of the equations acts. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { constantField } from "../../problems/fields.ts";
import type { Box } from "../../problems/geometry.ts";
import type { MixtureProblem } from "../../problems/kinds/mixture.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

export const MIXTURE_EQUATIONS: readonly string[] = [
  String.raw`\partial_t\phi + u\cdot\nabla\phi = \frac{1}{Pe}\nabla\cdot\left(\frac{B}{\rho}\nabla\frac{\mu}{\rho}\right), \quad \mu = -\alpha^2\nabla^2\phi + \phi^3 - \phi, \quad \rho = 1 + \frac{\varepsilon}{2}(\phi - 1)`,
  String.raw`\rho(\partial_t u + u\cdot\nabla u) - \frac{1}{Re}\nabla\cdot(2\eta Du) + \nabla p = K\mu\nabla\phi + \varepsilon K\frac{1 - \phi^2}{4}\nabla\frac{\mu}{\rho} + \rho g, \quad \nabla\cdot u = 0`,
];

const parameters = z.object({
  eps: z.number().min(0).max(0.999).default(0.5).describe("Density contrast"),
  alpha: z.number().min(0.1).max(1).default(0.4).describe("Thickness of an interface"),
  Pe: z.number().min(1).max(1e6).default(20).describe("Péclet number"),
  Re: z.number().min(0.01).max(1000).default(10).describe("Reynolds number"),
  K: z.number().min(0).max(10).default(1).describe("Capillary coefficient"),
  t: z.number().min(1e-3).max(1).default(0.1).describe("End time"),
});

const BOX: Box = [
  [0, 1],
  [0, 1],
];

function fieldsOf({ eps, alpha, Pe, Re, K }: z.output<typeof parameters>): Manufactured {
  return manufacture({
    domain: BOX,
    constants: { epsilon: eps, alpha, P: Pe, R: Re, K },
    fields: {
      u: "cos(t)*[sin(pi*x)^2*sin(2*pi*y), -sin(2*pi*x)*sin(pi*y)^2]",
      p: "cos(t)*cos(pi*x)*cos(pi*y)",
      phi: "0.6*cos(2*t)*cos(pi*x)*cos(2*pi*y)",
      mu: "phi^3 - phi - alpha^2*laplacian(phi)",
      rho: "1 + epsilon*(phi - 1)/2",
      eta: "1 + phi/2",
      f: "K*mu*grad(phi) + epsilon*K*(1 - phi^2)/4*grad(mu/rho) + rho*[0, -1]",
    },
  });
}

export const mmsMixture: Case = defineCase({
  id: "mms-mixture",
  title: "A manufactured mixture in a closed box",
  family: "Manufactured",
  citation: "Method of manufactured solutions (Roache 2002)",
  equations: MIXTURE_EQUATIONS,
  headline: { quantity: "u", norm: "l2" },
  parameters,
  problem: (given): MixtureProblem => {
    const mms = fieldsOf(given);
    const still = [constantField(0), constantField(0)];
    return {
      kind: "mixture",
      box: BOX,
      sides: BOX.map(() => [still, still]),
      contrast: given.eps,
      thickness: given.alpha,
      capillarity: given.K,
      viscosity: [1.5 / given.Re, 0.5 / given.Re],
      mobility: 1 / given.Pe,
      isDegenerate: true,
      gravity: [0, -1],
      initialPhase: mms.initial("phi"),
      initialVelocity: [mms.initial("dot(u, [1, 0])"), mms.initial("dot(u, [0, 1])")],
      sources: {
        phase: mms.scalar("dt(phi) + advect(u, phi) - div((1 - phi^2)/rho*grad(mu/rho))/P"),
        force: mms.vector(
          "rho*(dt(u) + advect(u, u)) - div(eta*(grad(u) + transpose(grad(u))))/R + grad(p) - f",
        ),
      },
      endTime: given.t,
    };
  },
  reference: (given) => {
    const mms = fieldsOf(given);
    return {
      coordinates: ["x", "y"],
      time: given.t,
      fields: {
        phi: { exact: mms.scalar("phi") },
        mu: { exact: mms.scalar("mu") },
        u: { exact: mms.vector("u") },
        p: { exact: mms.scalar("p"), upToConstant: true },
      },
    };
  },
  formulas: (given) => fieldsOf(given).formulas().slice(0, 3),
});
