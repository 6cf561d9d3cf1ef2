/**
 * The weak forms of the phase field and of the electrochemistry (Linga, Bolet and Mathiesen 2019, Eqs. 46 and 48–53).
 *
 * Each takes the fields `at` which its coefficients are read: the old ones make the linear split scheme, and the
 * new ones the monolithic scheme. Their Eq. 52b has two signs wrong, and we follow their Eq. 46f.
 */
import type { Phasic } from "../../../problems/kinds/phase-field.ts";
import type { Integral } from "../../numerics/elements/form.ts";
import { Quadrature } from "../../numerics/elements/quadrature.ts";
import { blend, type Fields, type Model, slopeOf } from "./model.ts";
import { neumannTerms, outerFieldTerms, outflowTerms, wettedWalls } from "./walls.ts";

export type Mean = "arithmetic" | "geometric";

/**
 *   ((φ − φ⁰)/τ, ψ) − (uφ, ∇ψ) + (M∇g, ∇ψ) = (S, ψ),
 *   (g, w) = σ̃(W′/ε, w) + σ̃ε(∇φ, ∇w) + (Σβ′c − ½κ′|∇V|², w) − σ cos θ ⟨f′, w⟩,
 *
 * with W′ = φ³ − φ and f′ = ¾(1 − φ²) linearised about `at`.
 */
export function phaseTerms(model: Model, at: Fields): Integral[] {
  const { problem, domain, old, sigma } = model;
  const { thickness, solutes, permittivity, sources } = problem;
  const { phi, g } = model.now;
  const E = at.V.grad;
  let source = 0;
  const inside: Integral = {
    over: domain.cells,
    prepare: ({ x, y, z }) => (source = sources?.phase?.(x, y, z, model.time) ?? 0),
    integrand: () => {
      const about = at.phi.value;
      phi.test += (phi.value - old.phi.value) / model.tau - source;
      for (let axis = 0; axis < at.u.length; axis++) phi.testGrad[axis] -= at.u[axis].value * phi.value;
      phi.addFlux(model.mobility(about), g.grad);

      const well = about * about * about - about + (3 * about * about - 1) * (phi.value - about);
      g.test +=
        g.value -
        (sigma * well) / thickness +
        (slopeOf(permittivity) * (E[0] * E[0] + E[1] * E[1] + E[2] * E[2])) / 2;
      for (let j = 0; j < solutes.length; j++) g.test -= slopeOf(solutes[j].solubility) * at.c[j].value;
      g.addFlux(-sigma * thickness, phi.grad);
    },
  };
  const wetted = wettedWalls(model).map(
    ({ sides, wetting }): Integral => ({
      over: new Quadrature(domain.mesh, sides),
      integrand: () => (g.test += 0.75 * wetting * (1 + at.phi.value * (at.phi.value - 2 * phi.value))),
    }),
  );
  return [inside, ...wetted, ...outflowTerms(model, at.u, [[phi, phi]])];
}

/** Their Eq. 70 keeps a solute from leaking through the tail of the interface. */
function diffusivityAt(values: Phasic, phi: number, mean: Mean): number {
  return mean === "arithmetic"
    ? blend(values, phi)
    : values[1] * (values[0] / values[1]) ** blend([1, 0], phi);
}

/**
 *   ((c − c⁰)/τ, b) − (uc, ∇b) + (K(∇c + cβ′∇φ + zc∇V), ∇b) = (S, b),   (κ∇V, ∇w) = (Σzc + S, w) + ⟨σ_e, w⟩,
 *
 * with u, and the c beside ∇V, read `at`. c∇g_c is written out, so that no logarithm is taken.
 */
export function soluteTerms(model: Model, at: Fields, mean: Mean): Integral[] {
  const { problem, domain, old } = model;
  const { solutes, permittivity, sources } = problem;
  const { phi, c, V } = model.now;
  const made = new Float64Array(solutes.length + 1);
  const inside: Integral = {
    over: domain.cells,
    prepare: ({ x, y, z }) => {
      for (let j = 0; j < solutes.length; j++) made[j] = solutes[j].source?.(x, y, z, model.time) ?? 0;
      made[solutes.length] = sources?.charge?.(x, y, z, model.time) ?? 0;
    },
    integrand: () => {
      V.addFlux(blend(permittivity, phi.value), V.grad);
      V.test -= made[solutes.length];
      for (let j = 0; j < solutes.length; j++) {
        const { valence, diffusivity, solubility } = solutes[j];
        const K = diffusivityAt(diffusivity, phi.value, mean);
        c[j].test += (c[j].value - old.c[j].value) / model.tau - made[j];
        for (let axis = 0; axis < at.u.length; axis++) c[j].testGrad[axis] -= at.u[axis].value * c[j].value;
        c[j].addFlux(K, c[j].grad);
        c[j].addFlux(K * c[j].value * slopeOf(solubility), phi.grad);
        c[j].addFlux(K * valence * at.c[j].value, V.grad);
        V.test -= valence * c[j].value;
      }
    },
  };
  const fluxes = c.flatMap((field, j) => neumannTerms(model, field, solutes[j].walls, domain.walls, 1));
  return [
    inside,
    ...fluxes,
    ...outerFieldTerms(model),
    ...outflowTerms(
      model,
      at.u,
      c.map((field) => [field, field]),
    ),
  ];
}

/** Adds φ∇g + Σc∇g_c to `force`. */
export function addChemicalForce({ problem, now }: Model, force: Float64Array): void {
  const { phi, g, c, V } = now;
  for (let axis = 0; axis < 3; axis++) {
    force[axis] += phi.value * g.grad[axis];
    for (let j = 0; j < c.length; j++) {
      const { valence, solubility } = problem.solutes[j];
      force[axis] +=
        c[j].grad[axis] + c[j].value * (slopeOf(solubility) * phi.grad[axis] + valence * V.grad[axis]);
    }
  }
}
