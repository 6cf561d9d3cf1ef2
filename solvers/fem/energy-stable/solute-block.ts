/**
 * The step of the solutes and the potential (Metzger 2015, Eq. 5), for w = g_ν′(ω):
 *
 *   ∫I_h(ω − ω⁰)θ/τ − (ω⁰u*, ∇θ) + (kΞ∇I_h g_c, ∇θ) = ∫I_h Rθ,   g_c = w + βr′(ω) + zV,
 *   (κ∇V, ∇ψ) = ∫I_h Σzωψ,   R_i = ζ_i(e^a − e^b).
 *
 * Ξ stands for ω in such a way that Ξ∇I_h w = ∇ω exactly, which is what lets the entropy fall.
 */
import type { Integral } from "../../numerics/elements/form.ts";
import type { Field } from "../../numerics/elements/space.ts";
import { blend, linearIn, type Model } from "../phase-field/model.ts";
import { neumannTerms, outerFieldTerms, outflowTerms } from "../phase-field/walls.ts";
import type { Carrier } from "./carriers.ts";
import { concentrationOf, cutOffSlope, entropyMean } from "./entropy.ts";
import { saturated } from "./saturation.ts";
import type { Triangles } from "./triangles.ts";

/** Beyond this e^a would overflow on the way to a root that lies far below. */
const LARGEST_EXPONENT = 200;

export class Solutes {
  /** After `findFlux`: ∇I_h g_c, and kΞ times that. */
  readonly slope = new Float64Array(3);
  readonly flux = new Float64Array(3);
  /** After `findReaction`: a − b, and e^a − e^b. */
  affinity = 0;
  rate = 0;
  /** Makes the Jacobian that of a fixed ξ in the drift, which is monotone. The residual stays as it is. */
  lagsDrift = false;
  private readonly laggedMeans: Float64Array;
  private readonly corners = [0, 1, 2].map(() => new Float64Array(3));

  constructor(
    private readonly model: Model,
    private readonly triangles: Triangles,
    readonly w: readonly Field[],
  ) {
    this.laggedMeans = new Float64Array(2 * w.length);
  }

  /** g_c at a node. */
  potential(j: number, w: number, phi: number, V: number): number {
    const { solubility, valence } = this.model.problem.solutes[j];
    return (
      w + linearIn(solubility, saturated(phi)) * cutOffSlope(concentrationOf(Math.min(w, 0))) + valence * V
    );
  }

  /** With the windows on a vertex. */
  findReaction(reaction: readonly number[]): void {
    const { phi, V } = this.model.now;
    let [a, b] = [0, 0];
    for (let j = 0; j < reaction.length; j++) {
      const weighted = reaction[j] * this.potential(j, this.w[j].value, phi.value, V.value);
      if (reaction[j] < 0) a -= weighted;
      else b += weighted;
    }
    this.affinity = a - b;
    this.rate = Math.exp(Math.min(a, LARGEST_EXPONENT)) - Math.exp(Math.min(b, LARGEST_EXPONENT));
  }

  /** With the windows on a centroid. */
  findFlux(j: number, cell: number): void {
    const { triangles, corners, slope, flux } = this;
    const { now, problem } = this.model;
    const w = triangles.corners(this.w[j], cell, corners[0]);
    const phi = triangles.corners(now.phi, cell, corners[1]);
    const V = triangles.corners(now.V, cell, corners[2]);
    const k = blend(problem.solutes[j].diffusivity, now.phi.value);
    const atRightAngle = this.potential(j, w[0], phi[0], V[0]);
    slope[0] = slope[1] = flux[0] = flux[1] = 0;
    for (let leg = 0; leg < 2; leg++) {
      const rise = this.potential(j, w[leg + 1], phi[leg + 1], V[leg + 1]) - atRightAngle;
      triangles.addAlong(cell, leg, rise, slope);
      const mean = entropyMean(w[0], w[leg + 1]);
      const lag = this.lagsDrift ? (this.laggedMeans[2 * j + leg] - mean) * (rise - w[leg + 1] + w[0]) : 0;
      triangles.addAlong(cell, leg, k * (mean * rise + lag), flux);
    }
  }

  private keepMeans(cell: number): void {
    for (let j = 0; j < this.w.length && this.lagsDrift; j++) {
      const w = this.triangles.corners(this.w[j], cell, this.corners[0]);
      for (let leg = 0; leg < 2; leg++) this.laggedMeans[2 * j + leg] = entropyMean(w[0], w[leg + 1]);
    }
  }

  integrals(carriers: readonly Carrier[]): Integral[] {
    const { model, triangles, w } = this;
    const { problem, domain, old } = model;
    const { solutes, reaction, permittivity, sources } = problem;
    const { phi, V } = model.now;
    const made = new Float64Array(solutes.length + 1);
    const lumped: Integral = {
      over: triangles.vertices,
      prepare: ({ x, y }) => {
        for (let j = 0; j < solutes.length; j++) made[j] = solutes[j].source?.(x, y, 0, model.time) ?? 0;
        made[solutes.length] = sources?.charge?.(x, y, 0, model.time) ?? 0;
      },
      integrand: () => {
        if (reaction !== undefined) this.findReaction(reaction);
        V.test -= made[solutes.length];
        for (let j = 0; j < solutes.length; j++) {
          const omega = concentrationOf(w[j].value);
          w[j].test += (omega - old.c[j].value) / model.tau - made[j] - (reaction?.[j] ?? 0) * this.rate;
          V.test -= solutes[j].valence * omega;
        }
      },
    };
    const inCells: Integral = {
      over: triangles.centroids,
      prepare: ({ cell }) => this.keepMeans(cell),
      integrand: ({ cell }) => {
        V.addFlux(linearIn(permittivity, phi.value), V.grad);
        for (let j = 0; j < solutes.length; j++) {
          this.findFlux(j, cell);
          carriers[j].addTo(w[j], cell, this.slope);
          w[j].addFlux(1, this.flux);
        }
      },
    };
    const fluxes = w.flatMap((field, j) => neumannTerms(model, field, solutes[j].walls, domain.walls, 1));
    return [
      lumped,
      inCells,
      ...fluxes,
      ...outerFieldTerms(model),
      ...outflowTerms(
        model,
        old.u,
        w.map((field, j) => [field, old.c[j]]),
      ),
    ];
  }
}
