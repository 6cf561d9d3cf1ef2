/**
 * The discrete energy law, F ≤ F⁰ − τ·Diss for any τ, with the electrodes' potential held:
 *
 *   F = ½∫ρ|u|² + σ̃∫(δ|∇φ|²/2 + I_hW/δ) + Σ∫I_h(g_ν + βr) + ∮I_hγ + ∫I_h VΣzω − ½∫κ|∇V|²,
 *   Diss = ∫m|∇μ|² + ∫2η|Du|² + Σ∫k∇g_c·Ξ∇g_c + ∫I_h(a − b)(e^a − e^b).
 *
 * Metzger (2015, Theorem 3.1) bounds the energy with +½κ|∇V|², which a live electrode can raise. With V = 0 on the
 * electrodes the two are the same. Every integral takes the rule that the scheme takes.
 */
import { Quadrature } from "../../numerics/elements/quadrature.ts";
import { dot } from "../../numerics/vectors.ts";
import { blend, linearIn, type Model } from "../phase-field/model.ts";
import { wettedWalls } from "../phase-field/walls.ts";
import { cutOff, entropy } from "./entropy.ts";
import { saturated } from "./saturation.ts";
import type { Solutes } from "./solute-block.ts";
import type { Triangles } from "./triangles.ts";

export class EnergyWatch {
  readonly trace = { against: "t", x: [] as number[], y: [] as number[] };
  /** The largest F − F⁰ + τ·Diss of any step, over max(1, |F|). */
  excess = -Infinity;
  /** Σ τ·Diss. */
  private dissipated = 0;
  private readonly walls: readonly { over: Quadrature; wetting: number }[];
  private readonly solid: Quadrature;

  constructor(
    private readonly model: Model,
    private readonly triangles: Triangles,
    private readonly solutes: Solutes,
  ) {
    const { mesh, solidCells } = model.domain;
    this.walls = wettedWalls(model).map(({ sides, wetting }) => ({ over: triangles.onEnds(sides), wetting }));
    this.solid = new Quadrature(mesh, mesh.shape.rule(), solidCells);
  }

  look(): void {
    const { trace, model } = this;
    const F = this.energy();
    const before = trace.y.at(-1);
    if (before !== undefined) {
      const loss = model.tau * this.dissipation();
      this.excess = Math.max(this.excess, (F - before + loss) / Math.max(1, Math.abs(F)));
      this.dissipated += loss;
    }
    trace.x.push(model.time);
    trace.y.push(F);
  }

  /** The share of the fall in F that Diss does not account for. It is the steps' own, and goes to zero with τ. */
  numericalShare(): number {
    const { y } = this.trace;
    const fall = y[0] - y[y.length - 1];
    return fall === 0 ? 0 : 1 - this.dissipated / fall;
  }

  private energy(): number {
    const { problem, domain, sigma } = this.model;
    const { thickness, solutes, density, permittivity, substrate } = problem;
    const { phi, c, V, u } = this.model.now;
    const kinetic = domain.cells.integrate(
      [phi, ...u],
      () => (blend(density, phi.value) * (u[0].value ** 2 + u[1].value ** 2)) / 2,
    );
    const atNodes = this.triangles.vertices.integrate([phi, V, ...c], () =>
      solutes.reduce(
        (sum, { solubility, valence }, j) =>
          sum +
          entropy(c[j].value) +
          linearIn(solubility, saturated(phi.value)) * cutOff(c[j].value) +
          valence * V.value * c[j].value,
        (sigma * (1 - phi.value ** 2) ** 2) / (4 * thickness),
      ),
    );
    const gradients = this.triangles.centroids.integrate(
      [phi, V],
      () =>
        (sigma * thickness * dot(phi.grad, phi.grad) -
          linearIn(permittivity, phi.value) * dot(V.grad, V.grad)) /
        2,
    );
    const inSolid = this.solid.integrate(
      [V],
      () => (-(substrate?.permittivity ?? 0) * dot(V.grad, V.grad)) / 2,
    );
    const onWalls = this.walls.reduce(
      (sum, { over, wetting }) =>
        sum + over.integrate([phi], () => (-wetting * (2 + 3 * phi.value - phi.value ** 3)) / 4),
      0,
    );
    return kinetic + atNodes + gradients + inSolid + onWalls;
  }

  private dissipation(): number {
    const { model, triangles, solutes } = this;
    const { problem, domain, old } = model;
    const { phi, g: mu, V, u } = model.now;
    const { reaction } = problem;
    const viscous = domain.cells.integrate([phi, ...u], () => {
      const shear = u[0].grad[1] + u[1].grad[0];
      return (
        blend(problem.viscosity, phi.value) * (2 * u[0].grad[0] ** 2 + 2 * u[1].grad[1] ** 2 + shear * shear)
      );
    });
    const diffusive = triangles.centroids.integrate([phi, mu, V, old.phi, ...solutes.w], ({ cell }) => {
      let sum = model.mobility(old.phi.value) * dot(mu.grad, mu.grad);
      for (let j = 0; j < solutes.w.length; j++) {
        solutes.findFlux(j, cell);
        sum += dot(solutes.flux, solutes.slope);
      }
      return sum;
    });
    const reactive =
      reaction &&
      triangles.vertices.integrate([phi, V, ...solutes.w], () => {
        solutes.findReaction(reaction);
        return solutes.affinity * solutes.rate;
      });
    return viscous + diffusive + (reactive ?? 0);
  }
}
