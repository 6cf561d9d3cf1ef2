/** Manufactured problems for electrowetting: the screened potential and its force, and the whole coupled flow. */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import type { Box } from "../../problems/geometry.ts";
import type { LiquidVapourProblem, Substance } from "../../problems/kinds/liquid-vapour.ts";
import type { PotentialSide, ScreenedPotentialProblem } from "../../problems/kinds/screened-potential.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

const shared = { family: "Manufactured", citation: "Method of manufactured solutions (Roache 2002)" };
const SCREENED = String.raw`-\nabla\cdot(\varepsilon\nabla\phi) + \varepsilon_l\chi\phi/\lambda^2 = q, \qquad g = \tfrac12\varepsilon_l\phi^2/\lambda^2 + \tfrac12(\varepsilon_l - \varepsilon_g)|\nabla\phi|^2`;

/** With εl = 1. */
const ELECTRIC = {
  eps: "eps_g + (1 - eps_g)*chi",
  g: "(phi^2/lambda^2 + (1 - eps_g)*dot(grad(phi), grad(phi)))/2",
};
const CHARGE = "chi*phi/lambda^2 - div(eps*grad(phi))";

function square(side: number): Box {
  return [
    [0, side],
    [0, side],
  ];
}

const screening = z.object({
  ratio: z.number().min(1).max(1e4).default(81).describe("εl/εg"),
  lambda: z.number().min(0.02).max(10).default(0.2).describe("Debye length"),
});

function screenedModel({ ratio, lambda }: z.output<typeof screening>): Manufactured {
  return manufacture({
    domain: square(1),
    constants: { eps_g: 1 / ratio, lambda },
    fields: { phi: "cos(2*pi*x)*exp(-y)", chi: "0.5 + 0.4*sin(2*pi*x)*cos(pi*y)", ...ELECTRIC },
  });
}

export const mmsScreenedPotential = defineCase({
  ...shared,
  id: "mms-screened-potential",
  title: "Manufactured potential and force in a diffuse electrolyte",
  equations: [SCREENED, String.raw`F = -g\nabla\chi`],
  headline: { quantity: "phi", norm: "max" },
  parameters: screening,
  problem: (given): ScreenedPotentialProblem => {
    const mms = screenedModel(given);
    const held = (end: "lower" | "upper"): PotentialSide => ({
      type: "potential",
      data: mms.wallValue("phi", 1, end),
    });
    return {
      kind: "screened-potential",
      box: square(1),
      sides: [
        [{ type: "periodic" }, { type: "periodic" }],
        [held("lower"), held("upper")],
      ],
      permittivity: { inside: 1, outside: 1 / given.ratio },
      debyeLength: given.lambda,
      liquid: { share: mms.scalar("chi") },
      charge: mms.scalar(CHARGE),
    };
  },
  reference: (given) => {
    const mms = screenedModel(given);
    const region = (_x: number, y: number): boolean => Math.abs(y - 0.5) < 0.375;
    return {
      coordinates: ["x", "y"],
      fields: { phi: { exact: mms.scalar("phi") }, force: { exact: mms.vector("-g*grad(chi)"), region } },
    };
  },
  formulas: (given) => screenedModel(given).formulas(),
});

const flowing = z.object({
  nu: z.number().min(0.03).max(0.5).default(0.1).describe("Kinematic viscosity"),
  zeta: z.number().min(0.02).max(0.5).default(0.04).describe("Bulk viscosity"),
  kappa: z.number().min(0.005).max(0.05).default(0.01).describe("κ, the coefficient of the gradient energy"),
  t: z.number().min(0.1).max(50).default(8).describe("End time"),
});
type Flowing = z.output<typeof flowing>;

/** Peng and Robinson's fluid at 0.8 of its critical temperature, with the densities that then coexist. */
const STATE = { attraction: (2 / 49) * 1.192879, covolume: 2 / 21, temperature: 0.8 * 0.072919037173 };
const DENSITIES = { rho_g: 0.1970794, rho_l: 7.204049 };
/** So short that the gradient energy holds together a density that would otherwise separate. */
const PERIOD = 6.4;
const LAYER = { eps_g: 0.2, lambda: 1.5 };

function flowModel({ nu, zeta, kappa }: Flowing): Manufactured {
  const { attraction: a, covolume: b, temperature: T } = STATE;
  return manufacture({
    domain: square(PERIOD),
    constants: { a, b, T, nu, zeta, K_0: kappa, k: (2 * Math.PI) / PERIOD, ...DENSITIES, ...LAYER },
    fields: {
      rho: "3.5 + sin(k*x)*cos(k*y) + 0.5*cos(k*y + 1)",
      u: "curl(0.3*sin(k*x + 0.7)*sin(k*y) + 0.3*cos(k*x))/rho",
      phi: "0.4*sin(k*x + 0.4)*cos(k*y - 0.9)",
      c: "(rho - rho_g)/(rho_l - rho_g)",
      chi: "c^2*(3 - 2*c)",
      ...ELECTRIC,
      p: "rho*T/(1 - b*rho) - a*rho^2/(1 + 2*b*rho - b^2*rho^2)",
      m: "dot(grad(rho), grad(rho))/(72*rho^2) - (K_0 + 1/(36*rho))*laplacian(rho) - 6*g*c*(1 - c)/(rho_l - rho_g)",
    },
  });
}

export const mmsLiquidVapour = defineCase({
  ...shared,
  id: "mms-liquid-vapour",
  title: "Manufactured capillary flow in a screened field",
  equations: [
    String.raw`\partial_t\rho + \nabla\cdot(\rho u) = 0, \qquad \rho\,\frac{Du}{Dt} = -\nabla p - \rho\nabla m + \nabla\cdot\tau + f`,
    SCREENED,
  ],
  headline: { quantity: "u", norm: "max" },
  parameters: flowing,
  problem: (given): LiquidVapourProblem => {
    const mms = flowModel(given);
    const substance: Substance = {
      ...STATE,
      capillarity: given.kappa,
      viscosity: given.nu,
      bulkViscosity: given.zeta,
    };
    const viscous = "div(rho*nu*(grad(u) + transpose(grad(u)))) + grad(rho*(zeta - nu)*div(u))";
    return {
      kind: "liquid-vapour",
      substance,
      box: square(PERIOD),
      sides: "periodic",
      density: mms.scalar("rho"),
      velocity: mms.vector("u"),
      force: mms.vector(`rho*advect(u, u) + grad(p) + rho*grad(m) - (${viscous})`),
      electric: {
        permittivity: { inside: 1, outside: LAYER.eps_g },
        debyeLength: LAYER.lambda,
        charge: mms.scalar(CHARGE),
      },
      endTime: given.t,
      averaged: 0,
    };
  },
  reference: (given) => {
    const mms = flowModel(given);
    return {
      coordinates: ["x", "y"],
      time: given.t,
      fields: {
        rho: { exact: mms.scalar("rho") },
        u: { exact: mms.vector("u") },
        phi: { exact: mms.scalar("phi") },
      },
    };
  },
  formulas: (given) => flowModel(given).formulas(),
});
