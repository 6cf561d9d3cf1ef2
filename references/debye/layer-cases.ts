/** Diffuse layers at equilibrium that depend on one coordinate. */
import { z } from "zod";
import { type Case, type CaseDefinition, defineCase } from "../../problems/case.ts";
import { SALTS } from "../../problems/kinds/electrolyte.ts";
import { positive } from "../parameters.ts";
import { counterIonLayer, slitLayer } from "./confined-layers.ts";
import { bikermanLayer, gouyChapmanLayer } from "./flat-layers.ts";
import { BOLTZMANN, type Layer, layerProblem, layerReference, type Posing } from "./layer.ts";
import { LINEAR_SHAPES, linearLayer } from "./linear-layers.ts";
import {
  BOLTZMANN_OR_TRANSPORT,
  depthParameter,
  equationParameter,
  FAMILY,
  lengthParameter,
  POISSON,
  saltParameter,
  wallParameter,
  zetaParameter,
} from "./wording.ts";

type Schema = z.ZodObject & z.ZodType<Posing>;

interface LayerCase<S extends Schema>
  extends Omit<CaseDefinition<S>, "problem" | "reference" | "family" | "headline"> {
  readonly layer: (given: z.output<S>) => Layer;
}

function defineLayerCase<S extends Schema>({ layer, ...rest }: LayerCase<S>): Case {
  return defineCase({
    ...FAMILY,
    ...rest,
    problem: (given) => layerProblem(layer(given), given),
    reference: (given) => layerReference(layer(given), given),
  });
}

const LINEAR_FORMULAS = {
  plane: "e^{-x}",
  slit: String.raw`\cosh x/\cosh a`,
  capillary: "I_0(r)/I_0(a)",
  cylinder: "K_0(r)/K_0(a)",
  cavity: String.raw`a\sinh r/(r\sinh a)`,
  sphere: "(a/r)e^{a - r}",
};

export const debyeHuckel = defineLayerCase({
  id: "debye-huckel",
  title: "Debye-Hückel layer",
  citation: "Debye and Hückel 1923",
  equations: [String.raw`\nabla^2\psi = \psi`],
  parameters: z.object({
    shape: z
      .enum(LINEAR_SHAPES)
      .default("plane")
      .describe("The liquid is inside a slit, capillary or cavity, or outside a plane, cylinder or sphere"),
    zeta: zetaParameter(0.5),
    a: lengthParameter(3, "Radius or half-width"),
    L: depthParameter,
    wall: wallParameter,
  }),
  layer: ({ shape, a, zeta, L }) => linearLayer(shape, a, zeta, SALTS["1:1"], L),
  formulas: ({ shape }) => [String.raw`\psi/\zeta = ${LINEAR_FORMULAS[shape]}`],
});

export const gouyChapman = defineLayerCase({
  id: "gouy-chapman",
  title: "Gouy-Chapman layer",
  citation: "Gouy 1910; Chapman 1913; Grahame 1953",
  equations: [POISSON, BOLTZMANN_OR_TRANSPORT],
  parameters: z.object({
    zeta: zetaParameter(4),
    salt: saltParameter,
    L: depthParameter,
    wall: wallParameter,
    equation: equationParameter,
  }),
  layer: ({ salt, zeta, L }) => gouyChapmanLayer(salt, zeta, L),
  formulas: ({ salt }) => {
    if (salt === "1:1") {
      return [
        String.raw`\psi = 4\operatorname{artanh}\left(\tanh(\zeta/4)\,e^{-x}\right), \qquad \sigma = 2\sinh(\zeta/2)`,
      ];
    }
    const sign = salt === "2:1" ? "" : "-";
    return [
      String.raw`\psi = ${sign}\ln\left(1 + \frac{6w}{(1 - w)^2}\right), \qquad w = \frac{s - 1}{s + 1}\,e^{-x}, \qquad s = \sqrt{\frac{2e^{${sign}\zeta} + 1}{3}}`,
    ];
  },
});

export const chargedSlit = defineLayerCase({
  id: "charged-slit",
  title: "Overlapping layers in a slit",
  citation: "Behrens and Borkovec 1999",
  equations: [POISSON, BOLTZMANN_OR_TRANSPORT],
  parameters: z.object({
    zeta: zetaParameter(4),
    H: lengthParameter(2, "Half-width"),
    wall: wallParameter,
    equation: equationParameter,
  }),
  layer: ({ H, zeta }) => slitLayer(H, zeta),
  formulas: () => [
    String.raw`\psi = \psi_m - 2\ln\operatorname{cd}\left(\frac{x}{2\sqrt k},\,k\right), \qquad k = e^{-\psi_m}`,
  ],
});

export const counterIons = defineLayerCase({
  id: "counter-ions",
  title: "Counter-ions without salt",
  citation: "Engström and Wennerström 1978",
  equations: [POISSON, BOLTZMANN_OR_TRANSPORT],
  parameters: z.object({
    shape: z.enum(["slit", "capillary"]).default("capillary").describe("What confines the ions"),
    a: lengthParameter(2, "Radius or half-width"),
    C0: positive("Concentration in the middle; below (π/a)² in a slit and 16/a² in a capillary").default(1.5),
    wall: wallParameter,
    equation: equationParameter,
  }),
  layer: ({ shape, a, C0 }) => counterIonLayer(shape, a, C0),
  formulas: ({ shape }) => [
    shape === "slit" ? String.raw`\psi = 2\ln\cos(x\sqrt{C_0}/2)` : String.raw`\psi = 2\ln(1 - C_0 r^2/16)`,
  ],
});

export const bikerman = defineLayerCase({
  id: "bikerman",
  title: "Crowded layer of ions with volume",
  citation: "Bikerman 1942",
  equations: [POISSON, String.raw`C_\pm = \frac{e^{\mp\psi}}{1 + 2\nu\sinh^2(\psi/2)}`],
  parameters: z.object({
    zeta: zetaParameter(8),
    nu: z.number().min(0).max(1).default(0.1).describe("Share of the bulk's volume that ions fill"),
    L: depthParameter,
    wall: wallParameter,
  }),
  layer: ({ nu, zeta, L }) => bikermanLayer(nu, zeta, L),
  formulas: () => [
    String.raw`x = \int_\psi^\zeta \frac{dp}{g(p)}, \qquad g(p)^2 = \frac2\nu\ln\left(1 + 2\nu\sinh^2(p/2)\right), \qquad \sigma = g(\zeta)`,
  ],
});

const gapParameters = z.object({
  shape: z.enum(["slit", "capillary", "cavity"]).default("capillary").describe("What confines the liquid"),
  zeta: zetaParameter(0.9735).refine((zeta) => zeta !== 0, "a relative gap needs a charged wall"),
  a: lengthParameter(1.644, "Radius or half-width"),
  salt: saltParameter,
});

function linearised({ shape, a, zeta, salt }: z.output<typeof gapParameters>): Layer {
  return linearLayer(shape, a, zeta, SALTS[salt]);
}

/** The problem is nonlinear and the answer is not, so what is measured here is model error. */
export const linearisationGap = defineCase({
  ...FAMILY,
  id: "linearisation-gap",
  title: "Poisson-Boltzmann against its Debye-Hückel limit",
  citation: "James, Stillman and Williams 1995",
  equations: [
    POISSON,
    String.raw`C_i = C_i^\infty e^{-z_i\psi}, \quad\text{measured against}\quad \nabla^2\psi = \psi`,
  ],
  parameters: gapParameters,
  problem: (given) => layerProblem({ ...linearised(given), closure: BOLTZMANN }, { wall: "potential" }),
  reference: (given) => layerReference(linearised(given), { wall: "potential" }),
  formulas: ({ shape }) => [String.raw`\psi/\zeta \to ${LINEAR_FORMULAS[shape]} \quad\text{as } \zeta \to 0`],
  measure: ({ fields }, given) => {
    const [{ positions, values, dimension }, { psi }] = [fields.psi, linearised(given)];
    const gap = values.reduce(
      (most, value, k) => Math.max(most, Math.abs(value / psi(positions[k * dimension]) - 1)),
      0,
    );
    return { values: { gap } };
  },
});
