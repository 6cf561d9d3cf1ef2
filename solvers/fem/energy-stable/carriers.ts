/**
 * How an old amount a (φ or a concentration) is carried in one step (Metzger 2015, Eqs. 4 and 5): by the velocity
 * u* = u⁰ − τN(a/ρ⁰)∇μ, which anticipates the push of its own new potential μ. N is 1 for φ, and the number of solutes.
 *
 * ∇μ is constant in a cell, so a cell needs only the means of au⁰ and of a²/ρ⁰. They take the quadrature of the
 * flow's forces and kinetic energy, or the terms would not cancel.
 */
import type { Field } from "../../numerics/elements/space.ts";
import { blend, type Model } from "../phase-field/model.ts";

export class Carrier {
  /** By cell: the integrals of au⁰ (two numbers), of a²/ρ⁰, and of 1. */
  private readonly sums: Float64Array;

  /** `factor` is N; or 0 where there is no flow, or in the control that carries by u⁰ alone. */
  constructor(
    private readonly model: Model,
    private readonly amount: Field,
    private readonly factor: number,
  ) {
    this.sums = new Float64Array(4 * model.domain.mesh.count);
  }

  /** Call it once the old fields are set. */
  update(): void {
    const { sums, amount } = this;
    const { domain, old, problem } = this.model;
    sums.fill(0);
    domain.cells.forEach([amount, old.phi, ...old.u], ({ cell, weight }) => {
      sums[4 * cell] += weight * amount.value * old.u[0].value;
      sums[4 * cell + 1] += weight * amount.value * old.u[1].value;
      sums[4 * cell + 2] += (weight * amount.value ** 2) / blend(problem.density, old.phi.value);
      sums[4 * cell + 3] += weight;
    });
  }

  /** Adds −(au*, ∇w) to an unknown's form. */
  addTo(unknown: Field, cell: number, potentialSlope: Float64Array): void {
    const { sums } = this;
    const perArea = 1 / sums[4 * cell + 3];
    unknown.testGrad[0] -= sums[4 * cell] * perArea;
    unknown.testGrad[1] -= sums[4 * cell + 1] * perArea;
    unknown.addFlux(this.model.tau * this.factor * sums[4 * cell + 2] * perArea, potentialSlope);
  }
}
