/**
 * The momentum balance, with F = φ∇g + Σc∇g_c:
 *
 *   (inertia, w) + (2μDu, Dw) − (p, ∇·w) + (F, w) = (S, w),   (∇·u, q) = 0.
 *
 * The implicit inertia is ρ(u − u⁰)/τ + m·∇u (Linga, Bolet and Mathiesen 2019, Eq. 46a). The linear one is
 * ((ρ + ρ⁰)u/2 − ρ⁰u⁰)/τ, with convection by m = ρ⁰u⁰ − ρ′M∇g in skew form, which does no work (their Eq. 54a, and
 * Metzger 2015, Eq. 6a). It holds ½(∂ρ/∂t + ∇·m)u more, which is ½ρ′S_φu under a source of φ, and is then taken out.
 */
import type { Integral } from "../../numerics/elements/form.ts";
import type { Place } from "../../numerics/elements/quadrature.ts";
import type { Field } from "../../numerics/elements/space.ts";
import { blend, type Model, slopeOf } from "./model.ts";

export interface MomentumSettings {
  /** "uncorrected" is the linear form with ½ρ′S_φu left in: a control. */
  readonly inertia: "implicit" | "linear" | "uncorrected";
  readonly addForce: (force: Float64Array) => void;
  /** The pressure that acts. The constraint is part of the form only if that is the new one. */
  readonly pressure: Field;
}

export function momentumTerms(model: Model, { inertia, addForce, pressure }: MomentumSettings): Integral {
  const { problem, old } = model;
  const { density, viscosity, sources } = problem;
  const { phi, g, u, p } = model.now;
  const isImplicit = inertia === "implicit";
  const [source, force, m] = [0, 1, 2].map(() => new Float64Array(3));
  let [rho, rhoOld, mu, made] = [0, 0, 0, 0];

  const findCoefficients = (): void => {
    rho = blend(density, phi.value);
    rhoOld = isImplicit ? rho : blend(density, old.phi.value);
    mu = blend(viscosity, phi.value);
    const diffusion = slopeOf(density) * model.mobility(phi.value);
    for (let a = 0; a < u.length; a++)
      m[a] = rhoOld * (isImplicit ? u : old.u)[a].value - diffusion * g.grad[a];
    addForce(force.fill(0));
  };
  const prepare = ({ x, y, z }: Place): void => {
    for (let a = 0; a < u.length; a++) source[a] = sources?.force?.[a](x, y, z, model.time) ?? 0;
    made = inertia === "linear" ? (slopeOf(density) * (sources?.phase?.(x, y, z, model.time) ?? 0)) / 2 : 0;
    findCoefficients();
  };
  const skew = isImplicit ? 0 : 0.5;
  const integrand = (): void => {
    if (isImplicit) findCoefficients();
    for (let a = 0; a < u.length; a++) {
      const part = u[a];
      part.test +=
        (((rho + rhoOld) / 2) * part.value - rhoOld * old.u[a].value) / model.tau -
        made * part.value +
        force[a] -
        source[a];
      for (let b = 0; b < u.length; b++) {
        part.test += (1 - skew) * m[b] * part.grad[b];
        part.testGrad[b] += mu * (part.grad[b] + u[b].grad[a]) - skew * m[b] * part.value;
      }
      part.testGrad[a] -= pressure.value;
      if (pressure === p) p.test -= part.grad[a];
    }
  };
  return { over: model.domain.cells, prepare, integrand };
}
