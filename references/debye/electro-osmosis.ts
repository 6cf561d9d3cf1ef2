/**
 * Flow along a slit or a capillary under an axial field E and a pressure drop G (Rice and Whitehead 1965).
 * Since ρ = −2∇²ψ, any equilibrium layer in d cross-sectional dimensions gives
 *
 *   u = 2E(ψ − ζ) + G(a² − r²)/(2d).
 *
 * The mean current is ⟨ρu⟩ + ΛE, with the bulk's conductivity Λ and no surface conduction. Both means are
 * linear in G and E, with equal cross terms: ⟨u⟩ = PG + XE and ⟨ρu⟩ = XG + SE.
 */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import { constantField } from "../../problems/fields.ts";
import { type ElectrolyteProblem, SALTS } from "../../problems/kinds/electrolyte.ts";
import type { Reference } from "../../problems/reference.ts";
import { positive } from "../parameters.ts";
import { counterIonLayer, slitLayer } from "./confined-layers.ts";
import { chargeDensity, type Layer, layerMean, layerProblem, layerReference, layerWalls } from "./layer.ts";
import { linearLayer } from "./linear-layers.ts";
import {
  equationParameter,
  FAMILY,
  lengthParameter,
  POISSON,
  wallParameter,
  zetaParameter,
} from "./wording.ts";

const drive = z.number().min(-1e6).max(1e6);
const parameters = z
  .object({
    shape: z.enum(["slit", "capillary"]).default("slit").describe("The channel"),
    layer: z
      .enum(["debye-huckel", "boltzmann", "counter-ions"])
      .default("debye-huckel")
      .describe("The ions' model"),
    a: lengthParameter(5, "Radius or half-width"),
    zeta: zetaParameter(-0.5),
    C0: positive("Concentration in the middle, which replaces zeta for counter-ions").default(0.25),
    E: drive.default(1).describe("Axial field, in κkT/e"),
    G: drive.default(0).describe("Axial pressure drop per length"),
    Lambda: positive("Bulk conductivity").default(1),
    wall: wallParameter,
    equation: equationParameter,
  })
  .refine(
    ({ shape, layer }) => shape === "slit" || layer !== "boltzmann",
    "a capillary has a closed form for layer=debye-huckel or counter-ions only",
  )
  .refine(
    ({ layer, equation }) => equation === "equilibrium" || layer !== "debye-huckel",
    "equation=nernst-planck relaxes to layer=boltzmann or counter-ions, never to the linearised layer",
  );
type Parameters = z.output<typeof parameters>;

function layerOf({ shape, layer, a, zeta, C0 }: Parameters): Layer {
  if (layer === "counter-ions") return counterIonLayer(shape, a, C0);
  return layer === "boltzmann" ? slitLayer(a, zeta) : linearLayer(shape, a, zeta, SALTS["1:1"]);
}

function problemOf(given: Parameters): ElectrolyteProblem {
  const layer = layerOf(given);
  const walls = layerWalls(layer, { type: "dirichlet", data: constantField(0) }, () => 0);
  return { ...layerProblem(layer, given), flow: { field: given.E, pressureDrop: given.G, walls } };
}

function referenceOf(given: Parameters): Reference {
  const { a, E, G, Lambda } = given;
  const layer = layerOf(given);
  const dimensions = given.shape === "slit" ? 1 : 2;
  const byPressure = (x: number): number => ((a - x) * (a + x)) / (2 * dimensions);
  const byField = (x: number): number => 2 * (layer.psi(Math.abs(x)) - layer.zeta);
  const rho = (x: number): number => chargeDensity(layer, layer.psi(x));

  const P = (a * a) / (dimensions * (dimensions + 2));
  // By Green's identity this is also the mean of byField, but it has no difference in it.
  const X = layerMean(layer, (x) => rho(x) * byPressure(x));
  const S = 4 * meanSquareField(layer, rho);
  const rest = layerReference(layer, given);
  return {
    ...rest,
    fields: { ...rest.fields, u: { exact: (x) => E * byField(x) + G * byPressure(x) } },
    values: {
      ...rest.values,
      u_mean: P * G + X * E,
      current: X * G + (S + Lambda) * E,
      streaming_field: (-X * G) / (S + Lambda),
      fluidity: 1 - (X * X) / (P * (S + Lambda)),
    },
  };
}

/** ⟨ψ′²⟩, with ψ′ from Gauss's law. It equals ⟨ρ(ψ − ζ)⟩/2, which cancels in a narrow channel. */
function meanSquareField(layer: Layer, rho: (x: number) => number): number {
  const dimensions = layer.geometry === "planar" ? 1 : 2;
  const isNarrow = Math.abs(layer.psi(0) - layer.zeta) < 0.01 * Math.abs(layer.zeta);
  if (!isNarrow) return layerMean(layer, (x) => (rho(x) * (layer.psi(x) - layer.zeta)) / 2);
  return layerMean(layer, (x) => ((x * layerMean({ ...layer, wall: x }, rho)) / (2 * dimensions)) ** 2);
}

export const electroOsmosis = defineCase({
  ...FAMILY,
  id: "electro-osmosis",
  title: "Electro-osmotic and pressure-driven flow in a channel",
  citation: "Rice and Whitehead 1965",
  equations: [POISSON, String.raw`\nabla^2 u + G + \rho E = 0, \qquad u = 0 \text{ on the wall}`],
  headline: { quantity: "u", norm: "max" },
  parameters,
  problem: problemOf,
  reference: referenceOf,
  formulas: ({ shape }) => [
    String.raw`u = 2E(\psi - \zeta) + ${shape === "slit" ? "G(a^2 - x^2)/2" : "G(a^2 - r^2)/4"}`,
  ],
  measure: ({ values }, { Lambda, E }) => ({ values: { current: values.convected + Lambda * E } }),
});
