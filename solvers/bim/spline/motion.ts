/**
 * The motion of a drop near a given state, as ordinary differential equations.
 *
 * Marker j moves a distance δⱼ along its starting normal n⁰, so with w = δ′n⁰
 *
 *   δ′ = u·n/(n⁰·n),   q′ = (R Eₙ⁻ − Eₙ⁺)/Re_E − ∇ₛ·(q uₜ t) − qκ u·n + (w·t) ∂q/∂s.
 *
 * The unknowns are every δ, then every q if the charge is carried along.
 */
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import { type Drop, type FlowingDrop, solveFlow } from "./drop-state.ts";
import type { NormalField } from "./electric.ts";
import type { NodalJet } from "./mesh.ts";
import { displace } from "./spacing.ts";

export class Motion {
  readonly markers: number;
  /** The unknowns at the given state. */
  readonly start: Float64Array;

  constructor(
    readonly problem: DropProblem,
    readonly base: FlowingDrop,
  ) {
    this.markers = base.mesh.curves[0].x.length;
    this.start = new Float64Array(this.markers + (base.charge?.length ?? 0));
    if (base.charge !== undefined) this.start.set(base.charge, this.markers);
  }

  dropAt(y: Float64Array): Drop {
    return { mesh: displace(this.base.mesh, y), charge: this.base.charge && y.slice(this.markers) };
  }

  flowAt(y: Float64Array, time: number): FlowingDrop {
    return solveFlow(this.problem, this.dropAt(y), time);
  }

  rates(drop: FlowingDrop): Float64Array {
    const { markers } = this;
    const { nx: nx0, ny: ny0 } = this.base.mesh;
    const { mesh, u, charge } = drop;
    const rates = new Float64Array(this.start.length);
    for (let j = 0, i = 0; j < markers; j++, i += 2)
      rates[j] = u[i] / (nx0[i] * mesh.nx[i] + ny0[i] * mesh.ny[i]);
    if (charge === undefined) return rates;
    const q = mesh.interpolate(charge);
    rates.set(this.chargeRates(drop, q, drop.En), markers);
    for (let j = 0, i = 0; j < markers; j++, i += 2) {
      rates[markers + j] += rates[j] * (nx0[i] * mesh.ny[i] - ny0[i] * mesh.nx[i]) * q.ds[i];
    }
    return rates;
  }

  /**
   * The stiff part of the Jacobian, by rows: tension, conduction and transport along the surface. It reuses
   * the factors of the given state, and so costs about one solve where the whole would cost one per column.
   */
  stiffJacobian(): Float64Array {
    const { markers, base } = this;
    const size = this.start.length;
    const jacobian = new Float64Array(size * size);
    for (let j = 0; j < markers; j++) {
      const unit = new Float64Array(markers);
      unit[j] = 1;
      const bump = base.mesh.interpolate(unit);
      this.shapeResponse(bump).forEach((rate, i) => {
        jacobian[i * size + j] = rate;
      });
      if (base.charge === undefined) continue;
      this.chargeRates(base, bump, base.electric.solve([0, 0], bump.value)).forEach((rate, i) => {
        jacobian[(markers + i) * size + markers + j] = rate;
      });
    }
    return jacobian;
  }

  /** A displacement δ changes the curvature by −∇ₛ²δ to leading order, and tilts the normal by −∂δ/∂s. */
  private shapeResponse({ ds, dss }: NodalJet): Float64Array {
    const { mesh, stokes, u } = this.base;
    const load = new Float64Array(2 * mesh.size);
    for (let i = 0; i < mesh.size; i++) load[i] = -mesh.divergence(i, ds[i], dss[i]) / this.problem.Ca;
    const response = stokes.solveDeflated(load);
    return mesh.atMarkers(mesh.map((i) => response[i] - u[mesh.size + i] * ds[i]));
  }

  /** q′ for a marker that moves along the normal; linear in q and Eₙ. */
  private chargeRates({ mesh, u }: FlowingDrop, { value: q }: NodalJet, En: NormalField): Float64Array {
    const { R, electricRe } = this.problem;
    const flux = mesh.interpolate(mesh.atMarkers(mesh.map((i) => q[i] * u[mesh.size + i])), "odd");
    // No current has a source inside the drop. Its discretisation error would be multiplied by R.
    const leak = mesh.mean(En.inside);
    const rate = (i: number): number =>
      (R * (En.inside[i] - leak) - En.outside[i]) / electricRe -
      mesh.divergence(i, flux.value[i], flux.ds[i]) -
      q[i] * mesh.curvature[i] * u[i];
    return mesh.atMarkers(mesh.map(rate));
  }
}
