/**
 * The hybridizable discontinuous Galerkin equations of one element (Dexter 2015, Eqs. 3.15–3.17).
 *
 * With (·,·) over the element, ⟨·,·⟩ over its sides and n outward, for all polynomials w, v and μ:
 *
 *   (E, v) − (φ, ∇·v) + ⟨φ̂, v·n⟩ = 0,        −(E, ∇w) + ⟨Ê·n, w⟩ = (ρ + f, w),
 *   (C, v) − (ρ, ∇·v) + ⟨ρ̂, v·n⟩ = 0,        −(DC + ρE, ∇w) + ⟨ĵ·n, w⟩ = (g, w).
 *
 * On an edge between two elements their ⟨Ê·n, μ⟩ sum to zero, and so do their ⟨ĵ·n, μ⟩. On a surface its
 * conditions take the place of these.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import type { EmitterLaw } from "../../../problems/kinds/space-charge.ts";
import { Fluxes } from "./fluxes.ts";
import { CX, CY, EX, EY, Linearised, PHI, PHI_HAT, RHO, RHO_HAT } from "./form.ts";
import { injected, injectedSlope } from "./injection.ts";
import type { Setting } from "./setting.ts";
import type { Space } from "./space.ts";

export class WeakForm {
  /** 0 is the gap with no charge, and 1 the problem as posed. */
  strength = 1;
  /** The largest field on an emitter with no charge, from which a ramp lowers the onset field. */
  idleField = 0;
  private readonly fluxes = new Fluxes();
  private readonly term = new Linearised();
  private readonly wx: Float64Array;
  private readonly wy: Float64Array;

  constructor(private readonly space: Space) {
    [this.wx, this.wy] = [0, 1].map(() => new Float64Array(space.volumePoints[0].shapes.value.length));
  }

  /** Fills the form's residual, and its Jacobian if it has one, for the element that the space has loaded. */
  assemble(triangle: number): void {
    this.space.form.residual.fill(0);
    this.addVolume(triangle);
    for (let side = 0; side < 3; side++) this.addSide(triangle, side);
  }

  private addVolume(triangle: number): void {
    const { space, term, wx, wy, strength } = this;
    const { form, geometry } = space;
    const { diffusivity: D, sources } = space.setting;
    const { state } = form;
    for (const point of space.volumePoints) {
      const area = space.visit(triangle, point);
      const w = point.shapes.value;
      geometry.gradients(point.shapes, wx, wy);

      for (let axis = 0; axis < 2; axis++) {
        const dw = axis === 0 ? wx : wy;
        const E = EX + axis;
        const C = CX + axis;
        form.addVariable(E, w, area, E);
        form.addVariable(E, dw, -area, PHI);
        form.addVariable(PHI, dw, -area, E);
        term
          .set(D * state[C] + state[RHO] * state[E])
          .and(C, D)
          .and(RHO, state[E])
          .and(E, state[RHO]);
        form.add(RHO, dw, -area, term);
        if (D === 0) continue;
        form.addVariable(C, w, area, C);
        form.addVariable(C, dw, -area, RHO);
      }
      form.addVariable(PHI, w, -area, RHO);
      // Before there is a field nothing carries charge away, so a decay holds it at zero.
      if (strength === 0) form.addVariable(RHO, w, area, RHO);
      if (sources === undefined) continue;
      form.add(PHI, w, -area, term.set(strength * sources.poisson(geometry.x, geometry.y, 0, 0)));
      form.add(RHO, w, -area, term.set(strength * sources.charge(geometry.x, geometry.y, 0, 0)));
    }
  }

  private addSide(triangle: number, side: number): void {
    const { space, fluxes } = this;
    const { form, geometry } = space;
    const surface = space.surfaceOf(triangle, side);
    for (const point of space.sidePoints[side]) {
      const length = space.visitSide(triangle, point);
      const w = point.shapes.value;
      fluxes.update(space);
      form.addVariable(EX, w, length * geometry.nx, PHI_HAT);
      form.addVariable(EY, w, length * geometry.ny, PHI_HAT);
      form.add(PHI, w, length, fluxes.field);
      form.add(RHO, w, length, fluxes.current);
      if (space.setting.diffusivity > 0) {
        form.addVariable(CX, w, length * geometry.nx, RHO_HAT);
        form.addVariable(CY, w, length * geometry.ny, RHO_HAT);
      }
      if (surface === undefined || surface.type === "insulator") {
        form.add(PHI_HAT, point.traceShapes, length, fluxes.field);
        form.add(RHO_HAT, point.traceShapes, length, fluxes.current);
      } else {
        this.addElectrode(surface, point.traceShapes, length);
      }
    }
    if (surface?.type === "emitter") this.addFieldLaw(triangle, side, surface.law);
  }

  /** A surface's datum at the current point, in the given unit. */
  private datum(field: ScalarField, unit: number): number {
    const { geometry, setting } = this.space;
    return field(setting.units.length * geometry.x, setting.units.length * geometry.y, 0, 0) / unit;
  }

  private addElectrode(
    surface: Exclude<Setting["surfaces"][number], { type: "insulator" }>,
    mu: Float64Array,
    length: number,
  ): void {
    const { term, strength } = this;
    const { field, current } = this.fluxes;
    const {
      form,
      setting: { units },
    } = this.space;
    const rhoHat = form.state[RHO_HAT];
    term.set(form.state[PHI_HAT] - this.datum(surface.potential, units.potential)).and(PHI_HAT, 1);
    form.add(PHI_HAT, mu, length, term);

    if (surface.type === "collector") {
      // Charge drifts out where the field enters the collector, and none comes in where it leaves.
      const outflow = field.value > 0 ? 1 : 0;
      const extra =
        surface.extraFlux === undefined ? 0 : strength * this.datum(surface.extraFlux, units.flux);
      term.set(current.value - outflow * field.value * rhoHat - extra).through(current, 1);
      term.through(field, -outflow * rhoHat).and(RHO_HAT, -outflow * field.value);
    } else if (surface.law.type === "density") {
      term.set(rhoHat - strength * this.datum(surface.law.density, units.density)).and(RHO_HAT, 1);
    } else if (surface.law.type === "current") {
      term
        .set(current.value + (strength * surface.law.current) / (surface.perimeter * units.flux))
        .through(current, 1);
    } else {
      return;
    }
    form.add(RHO_HAT, mu, length, term);
  }

  /** A law in the emitter's field holds at each node of the trace, so that each is lit or dark by itself. */
  private addFieldLaw(triangle: number, side: number, law: EmitterLaw): void {
    if (law.type === "density" || law.type === "current") return;
    const { space, fluxes, term, strength } = this;
    const { units } = space.setting;
    const posed = law.onsetField / units.field;
    const onset = posed + (1 - strength) * Math.max(0, this.idleField - posed);
    const referenceField = law.type === "smoothed" ? law.referenceField / units.field : 0;
    const referenceDensity = law.type === "smoothed" ? (strength * law.referenceDensity) / units.density : 0;
    for (const node of space.sideNodes[side]) {
      const length = space.visitSide(triangle, node);
      fluxes.update(space);
      const rhoHat = space.form.state[RHO_HAT];
      const target =
        strength === 0 ? 0 : injected(rhoHat - fluxes.field.value - onset, referenceDensity, referenceField);
      const slope = injectedSlope(target, referenceField);
      term
        .set(rhoHat - target)
        .and(RHO_HAT, 1 - slope)
        .through(fluxes.field, slope);
      space.form.add(RHO_HAT, node.traceShapes, length, term);
    }
  }
}
