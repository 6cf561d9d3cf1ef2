/**
 * Poisson's equation with each ion's activity u = C e^(zΨ) held (James, Stillman and Williams 1995, Eqs. 15, 18 and 19):
 *
 *   (∇Ψ, ∇w) − (ρ/2 − f, w) − ⟨σ, w⟩ = 0,   ρ = Σ z u e^(−zΨ).
 *
 * With u = C∞ this is the Poisson-Boltzmann equation, and after a solve for the ions it is Gummel's (1964) step.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { ScalarField } from "../../../problems/fields.ts";
import type { Walls } from "../../../problems/geometry.ts";
import type { Species } from "../../../problems/kinds/electrolyte.ts";
import { continueToFullStrength } from "../../numerics/continuation.ts";
import { Form, type Integral } from "../../numerics/elements/form.ts";
import { Field } from "../../numerics/elements/space.ts";
import { iterationsOrStop, type NewtonResult } from "../../numerics/newton.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import type { Channel } from "./channel.ts";

export class Potential {
  readonly psi: Field;
  readonly activities: readonly Field[];
  /** Those that `concentration` and `rho` read. */
  readonly fields: readonly Field[];
  iterations = 0;

  private readonly form: Form;
  private isLinearised = true;
  /** The share of the walls' data and of the source that acts. */
  private strength = 1;

  constructor(
    private readonly channel: Channel,
    readonly species: readonly Species[],
    private readonly walls: Walls,
    source?: ScalarField,
  ) {
    const psi = new Field(channel.quadratic);
    this.psi = psi;
    this.activities = species.map(({ bulk }) => new Field(channel.quadratic).interpolate(() => bulk));
    this.fields = [psi, ...this.activities];
    let f = 0;
    const inside: Integral = {
      over: channel.cells,
      prepare: ({ x, y }) => (f = this.strength * (source?.(x, y, 0, 0) ?? 0)),
      integrand: () => {
        psi.addFlux(1, psi.grad);
        psi.test += f - this.rho() / 2;
      },
    };
    const charged = walls.flat().flatMap((wall, index): Integral[] =>
      wall.type === "neumann"
        ? [
            {
              over: channel.boundary(index),
              integrand: ({ x, y }) => (psi.test -= this.strength * wall.data(x, y, 0, 0)),
            },
          ]
        : [],
    );
    this.form = new Form({ unknowns: [psi], known: this.activities, integrals: [inside, ...charged] });
  }

  /** e^(−zΨ) at the point in hand. */
  boltzmann(h: number): number {
    const exponent = -this.species[h].valence * this.psi.value;
    return this.isLinearised ? 1 + exponent : Math.exp(exponent);
  }

  concentration(h: number): number {
    return this.activities[h].value * this.boltzmann(h);
  }

  rho(): number {
    let rho = 0;
    for (let h = 0; h < this.species.length; h++) rho += this.species[h].valence * this.concentration(h);
    return rho;
  }

  /** Σ(C − C∞), whose gradient is the force −ρ∇Ψ at equilibrium. In the linear limit that is ½Σz²C∞Ψ². */
  osmoticPressure(): number {
    const term = ({ valence, bulk }: Species, h: number): number =>
      this.isLinearised ? (bulk * (valence * this.psi.value) ** 2) / 2 : this.concentration(h) - bulk;
    return this.species.reduce((sum, ion, h) => sum + term(ion, h), 0);
  }

  /**
   * The Debye-Hückel solution; and unless `isLinearised`, Newton's method from it. If that fails, the walls' data
   * are raised by steps.
   */
  equilibrate(isLinearised: boolean): void {
    const { values } = this.psi;
    this.impose(1);
    this.iterations += iterationsOrStop(this.form.solve(), "the linearised potential");
    if (isLinearised) return;
    this.isLinearised = false;
    const guess = values.slice();
    const { reached, iterations } = continueToFullStrength(values.fill(0), (strength) => {
      if (values.every((value) => value === 0))
        guess.forEach((value, node) => (values[node] = strength * value));
      this.impose(strength);
      return this.newton();
    });
    this.iterations += iterations;
    if (reached === 1) return;
    const percent = (100 * reached).toFixed(1);
    throw new SolveStopped(
      "not-converged",
      `Newton's method reached only ${percent}% of the wall's potential. Take a larger n, or a graded mesh.`,
    );
  }

  /** For the activities as they stand. */
  follow(): void {
    this.iterations += iterationsOrStop(this.newton(), "the potential");
  }

  /** The mean of ∂Ψ/∂n on a boundary where Ψ is given, from the flux that its nodes take. It converges as h⁴. */
  wallCharge(index: number): number {
    const reactions = this.form.residual(new Float64Array(this.form.size), true);
    const total = this.channel.quadratic
      .nodesOn(this.channel.mesh.boundaries[index])
      .reduce((sum, node) => sum + reactions[node], 0);
    return total / this.channel.boundary(index).integrate([], () => 1);
  }

  private impose(strength: number): void {
    const { quadratic, mesh } = this.channel;
    this.strength = strength;
    this.walls.flat().forEach((wall, index) => {
      if (wall.type === "dirichlet")
        this.psi.fix(quadratic.nodesOn(mesh.boundaries[index]), (r, z) => strength * wall.data(r, z, 0, 0));
    });
  }

  /** A linearised exponential is no guide beyond a change of 1 in Ψ. */
  private newton(): NewtonResult {
    return this.form.solve({ longestStep: (_psi, correction) => 1 / maxAbs(correction) });
  }
}
