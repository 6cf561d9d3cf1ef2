/**
 * The full equations on the mapped layers (Wray, Matar and Papageorgiou 2017, Eqs. 2 to 12 and §IV B), for the
 * stream function and vorticity: (u, v) = (ψ_y, −ψ_x), and
 *
 *   ∇²ψ = ω,   Re Dω/Dt = ∇²ω,   ψ = ψ_y = 0 on the wall.
 *
 * On y = h, with the shear γ = u_y + v_x, m = 1 + h_x², and M_n, M_t the jumps of Maxwell stress times m,
 *
 *   (1 − h_x²)γ − 4h_x u_x = Eb M_t,
 *   p = (2(h_x² − 1)u_x − 2h_xγ − Eb M_n)/m − h_xx/(Ca m^(3/2)),
 *   dp/dx = 1 + ω_y − h_xω_x − Re (Du/Dt + h_x Dv/Dt).
 *
 * The surface's p, u and v are unknowns of their own. No derivative along x is then taken of another, which
 * halves the width of the Jacobian.
 */
import type { Film, FullSources } from "../../../problems/kinds/falling-film.ts";
import type { Solution } from "../../../problems/solution.ts";
import { Differentiable, type Operator } from "../../numerics/differentiable.ts";
import { type Line, profile } from "../line.ts";
import type { Layer } from "./layer.ts";
import { Potentials } from "./potentials.ts";

const NAMES = ["psi", "omega", "phiF", "phiA", "h", "p", "u", "v"] as const;
type Name = (typeof NAMES)[number];
export type State = Readonly<Record<Name, Differentiable>>;

/** How time enters: by steps, or as a steady wave. */
export interface Motion {
  /** ∂/∂t at fixed x and Y. `along` is d/dx for that unknown. */
  rate(name: Name, along: Operator): Differentiable;
  /** What must vanish for mass to be conserved, given the flux. */
  mass(flux: Differentiable): Differentiable;
}

interface Forcing {
  readonly electric: readonly Float64Array[];
  readonly curl: Float64Array;
  /** F_x, F_y, and the tangential and normal stress. */
  readonly surface: readonly Float64Array[];
}

export class FullFilm {
  readonly potentials: Potentials;
  readonly liquid: Layer;
  /** The number of unknowns. */
  readonly size: number;
  private readonly sizes: readonly number[];

  constructor(
    private readonly film: Film,
    private readonly line: Line,
    degree: number,
  ) {
    this.potentials = new Potentials(film, line, degree);
    const [liquid, gas] = this.potentials.layers;
    this.liquid = liquid;
    this.sizes = [liquid.size, liquid.size, liquid.size, gas.size, line.n, line.n, line.n, line.n];
    this.size = this.sizes.reduce((sum, size) => sum + size);
  }

  /** Views into x. */
  split(x: Float64Array, withJacobian: boolean = false): State {
    let from = 0;
    const parts = this.sizes.map((size) => Differentiable.unknowns(x, from, (from += size), withJacobian));
    return Object.fromEntries(NAMES.map((name, k) => [name, parts[k]])) as State;
  }

  /** Fills x from h and ψ. The potentials and the pressure are guesses, for Newton's method to mend. */
  start(x: Float64Array, h: Float64Array, psi: Float64Array): void {
    const { liquid, potentials } = this;
    const state = this.split(x);
    state.h.value.set(h);
    state.psi.value.set(psi);
    const stream = liquid.mappedBy(potentials.surfaceOf(state.h))(state.psi);
    state.omega.value.set(stream.laplacian.value);
    state.u.value.set(stream.y.through(liquid.top).value);
    state.v.value.set(stream.x.through(liquid.top).times(-1).value);
    const [phiF, phiA] = potentials.longWave(2, h);
    state.phiF.value.set(phiF);
    state.phiA.value.set(phiA);
  }

  forcingAt(t: number, sources?: FullSources): Forcing {
    const onSurface = [sources?.force[0], sources?.force[1], sources?.shear, sources?.tension];
    return {
      electric: this.potentials.sourcesAt(t, sources),
      curl: this.liquid.sample(sources?.curl, t),
      surface: onSurface.map((source) => this.line.x.map((x) => source?.(x, 1, 0, t) ?? 0)),
    };
  }

  /** In the order of the unknowns, so that each equation lies near the diagonal. */
  residuals(state: State, motion: Motion, forcing: Forcing): Differentiable[] {
    const { Re, Ca, Eb } = this.film;
    const { liquid, potentials } = this;
    const { bottom, inside, top } = liquid;
    const { along } = potentials;
    const { psi, omega, p, u, v } = state;
    const [forceX, forceY, addedShear, addedTension] = forcing.surface;
    const surface = potentials.surfaceOf(state.h);
    const { hx, hxx } = surface;
    const electric = potentials.equations(surface, [state.phiF, state.phiA], forcing.electric);
    const [stream, spin] = [psi, omega].map(liquid.mappedBy(surface));

    // The mesh rises at Y h_t, so vorticity crosses it at v − Y h_t.
    const descent = stream.x.plus(motion.rate("h", along).through(liquid.lift).times(liquid.fractions));
    const carried = motion
      .rate("omega", liquid.along)
      .plus(stream.y.times(spin.x))
      .minus(descent.times(spin.y));
    const vorticity = carried.times(Re).minus(forcing.curl).minus(spin.laplacian);

    const { xx, xy: ux } = stream.onTop();
    const gamma = omega.through(top).plus(xx, -2);
    const metric = hx.times(hx).plus(1);
    const steepness = metric.minus(2);
    const shear = steepness.times(gamma).plus(hx.times(ux), 4).times(-1);
    const tangential = shear.plus(electric.tangential, -Eb).minus(metric.times(addedShear));
    const stretch = steepness.times(ux).minus(hx.times(gamma)).times(2);
    const curvature = hxx.times(metric.power(-1.5));
    const tension = stretch
      .plus(electric.normal, -Eb)
      .times(metric.reciprocal())
      .plus(curvature, -1 / Ca);

    const acceleration = (name: Name): Differentiable =>
      motion.rate(name, along).plus(u.times(state[name].through(along)));
    const px = spin.y.through(top).plus(1).plus(forceX).plus(acceleration("u"), -Re);
    const py = spin.x.through(top).times(-1).plus(forceY).plus(acceleration("v"), -Re);

    return [
      psi.through(bottom),
      stream.laplacian.minus(omega).through(inside),
      motion.mass(psi.through(top)),
      stream.y.through(bottom),
      vorticity.through(inside),
      tangential,
      ...electric.residuals,
      p.through(along).minus(px).minus(hx.times(py)),
      p.minus(tension).plus(addedTension),
      u.minus(stream.y.through(top)),
      v.plus(stream.x.through(top)),
    ];
  }

  fields({ h, psi, phiF, phiA }: State): Solution["fields"] {
    const { line, liquid } = this;
    const shape = [line.n, liquid.nodes.length];
    return {
      h: profile(line, h.value),
      phi: this.potentials.samples(h.value, [phiF.value, phiA.value]),
      psi: { dimension: 2, positions: liquid.positions(h.value), values: psi.value, shape },
      flux: profile(line, psi.through(liquid.top).value),
    };
  }
}
