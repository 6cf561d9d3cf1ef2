/**
 * The phase field's step (Metzger 2015, Eq. 4), with I_h the nodal quadrature:
 *
 *   ∫I_h(φ − φ⁰)θ/τ − (φ⁰u*, ∇θ) + (m∇μ, ∇θ) = 0,
 *   ∫I_h μψ = σ̃δ(∇φ, ∇ψ) + ∫I_h(σ̃(φ³ − φ⁰)/δ + Σ(Δβ/Δφ)r(ω⁰))ψ + ∮I_h (Δγ/Δφ)ψ − ½(κ′|∇V|², ψ).
 *
 * The well is split into its convex and concave parts. The last term is ours, for a κ that depends on φ: with the
 * new V in both factors, the electric energy falls by ½κ⁰|∇V − ∇V⁰|² more than it must.
 */
import type { Integral } from "../../numerics/elements/form.ts";
import { dot } from "../../numerics/vectors.ts";
import { type Model, slopeOf } from "../phase-field/model.ts";
import { outflowTerms, wettedWalls } from "../phase-field/walls.ts";
import type { Carrier } from "./carriers.ts";
import { cutOff } from "./entropy.ts";
import { saturatedSlope } from "./saturation.ts";
import type { Triangles } from "./triangles.ts";

export function phaseBlock(model: Model, triangles: Triangles, carrier: Carrier): Integral[] {
  const { problem, old, sigma } = model;
  const { thickness, solutes, permittivity, sources } = problem;
  const { phi, g: mu, V } = model.now;
  let [source, fromSolutes] = [0, 0];
  const lumped: Integral = {
    over: triangles.vertices,
    prepare: ({ x, y }) => {
      source = sources?.phase?.(x, y, 0, model.time) ?? 0;
      fromSolutes = 0;
      for (let j = 0; j < solutes.length; j++)
        fromSolutes += slopeOf(solutes[j].solubility) * cutOff(old.c[j].value);
    },
    integrand: () => {
      phi.test += (phi.value - old.phi.value) / model.tau - source;
      mu.test += mu.value - (sigma * (phi.value * phi.value * phi.value - old.phi.value)) / thickness;
      mu.test -= fromSolutes * saturatedSlope(phi.value, old.phi.value);
    },
  };
  const inCells: Integral = {
    over: triangles.centroids,
    integrand: ({ cell }) => {
      carrier.addTo(phi, cell, mu.grad);
      phi.addFlux(model.mobility(old.phi.value), mu.grad);
      mu.addFlux(-sigma * thickness, phi.grad);
      mu.test += (slopeOf(permittivity) * dot(V.grad, V.grad)) / 2;
    },
  };
  // γ = −σ cos θ (2 + 3φ − φ³)/4, between the old φ and the new.
  const wetted = wettedWalls(model).map(
    ({ sides, wetting }): Integral => ({
      over: triangles.onEnds(sides),
      integrand: () =>
        (mu.test += (wetting * (3 - phi.value * (phi.value + old.phi.value) - old.phi.value ** 2)) / 4),
    }),
  );
  return [lumped, inCells, ...wetted, ...outflowTerms(model, old.u, [[phi, old.phi]])];
}
