/**
 * Two Gouy-Chapman layers that cross at an angle θ: the two-soliton solution of ∇²ψ = sinh ψ (Hirota 1973).
 *
 *   ψ = 4 artanh((f + g)/(1 − tan²(θ/2) fg)),   f = t₁e⁻ˣ,   g = t₂ exp(−x cos θ − y sin θ)
 */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import { NoSolutionError } from "../../problems/errors.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import { type Box, dirichletWalls } from "../../problems/geometry.ts";
import { type ElectrolyteProblem, SALTS } from "../../problems/kinds/electrolyte.ts";
import { integrate } from "../special/quadrature.ts";
import { BOLTZMANN, concentration, equilibriumFields } from "./layer.ts";
import { BOLTZMANN_OR_TRANSPORT, equationParameter, FAMILY, lengthParameter, POISSON } from "./wording.ts";

const amplitude = z.number().gt(-1).lt(1);
const parameters = z.object({
  t1: amplitude.default(0.4).describe("tanh(ζ/4) of the layer on x = 0"),
  t2: amplitude.default(0.3).describe("tanh(ζ/4) of the second layer"),
  theta: z
    .number()
    .min(0)
    .max(3)
    .default(Math.PI / 2)
    .describe("Angle between the layers' normals, in radians"),
  L: lengthParameter(3, "Side of the square"),
  equation: equationParameter,
});
type Parameters = z.output<typeof parameters>;

const ions = { species: SALTS["1:1"], closure: BOLTZMANN };

function potential({ t1, t2, theta, L }: Parameters): ScalarField {
  const parts = (x: number, y: number): [number, number] => {
    const [f, g] = [t1 * Math.exp(-x), t2 * Math.exp(-x * Math.cos(theta) - y * Math.sin(theta))];
    return [f + g, 1 - Math.tan(theta / 2) ** 2 * f * g];
  };
  // ψ is infinite on curves that cannot close inside the square, so its sides show whether there is one.
  const SAMPLES = 256;
  for (let k = 0; k <= SAMPLES; k++) {
    const s = (k * L) / SAMPLES;
    for (const [x, y] of [
      [s, 0],
      [s, L],
      [0, s],
      [L, s],
    ]) {
      const [above, below] = parts(x, y);
      if (Math.abs(above) < below) continue;
      throw new NoSolutionError(
        `There is no solution on the whole square: ψ is not finite at (${x}, ${y}). Make t1, t2, theta or L smaller.`,
      );
    }
  }
  return (x, y) => {
    const [above, below] = parts(x, y);
    return 4 * Math.atanh(above / below);
  };
}

/** The means of ψ and of −∂ψ/∂x along x = 0. */
function onFirstWall(given: Parameters): { zeta: number; sigma: number } {
  const { t1: f, t2, theta, L } = given;
  const psi = potential(given);
  const charge = (y: number): number => {
    const g = t2 * Math.exp(-y * Math.sin(theta));
    const coupling = Math.tan(theta / 2) ** 2 * f * g;
    const [above, below] = [f + g, 1 - coupling];
    const fall = (f + g * Math.cos(theta)) * below + above * coupling * (1 + Math.cos(theta));
    return (4 * fall) / (below ** 2 - above ** 2);
  };
  return { zeta: integrate((y) => psi(0, y, 0, 0), 0, L) / L, sigma: integrate(charge, 0, L) / L };
}

function problemOf(given: Parameters): ElectrolyteProblem {
  const psi = potential(given);
  const box: Box = [
    [0, given.L],
    [0, given.L],
  ];
  const transport = ions.species.map(({ bulk }, i) => ({
    diffusivity: 1,
    initial: constantField(bulk),
    walls: dirichletWalls(box, (x, y) => concentration(ions, i, psi(x, y, 0, 0))),
  }));
  return {
    kind: "electrolyte",
    geometry: "planar",
    box,
    species: ions.species,
    closure:
      given.equation === "equilibrium" ? BOLTZMANN : { type: "nernst-planck", transport, endTime: "steady" },
    walls: dirichletWalls(box, psi),
    chargedWall: "lower",
  };
}

export const crossedLayers = defineCase({
  ...FAMILY,
  id: "crossed-layers",
  title: "Two Gouy-Chapman layers meeting in a corner",
  citation: "Hirota 1973",
  equations: [POISSON, BOLTZMANN_OR_TRANSPORT],
  parameters,
  problem: problemOf,
  reference: (given) => ({
    coordinates: ["x", "y"],
    domain: {
      description: `0 ≤ x, y ≤ ${given.L}`,
      contains: (x, y) => Math.min(x, y) >= 0 && Math.max(x, y) <= given.L,
    },
    fields: equilibriumFields(ions, potential(given)),
    values: onFirstWall(given),
  }),
  formulas: () => [
    String.raw`\psi = 4\operatorname{artanh}\frac{f + g}{1 - \tan^2(\theta/2)\,fg}, \qquad f = t_1 e^{-x}, \qquad g = t_2 e^{-x\cos\theta - y\sin\theta}`,
  ],
});
