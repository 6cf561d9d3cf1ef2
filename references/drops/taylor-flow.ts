/**
 * The Stokes flow inside and outside a round drop whose surface has u_r = U Y, u_θ = V T (see taylor.ts).
 *
 *             sphere                                 cylinder
 *   inside    u_r = (a1 r + a3 r³) Y                 u_r = (a1 r + a3 r³) Y
 *             u_θ = −(3 a1 r + 5 a3 r³) T/2          u_θ = −(a1 r + 2 a3 r³) T
 *             p = 2/Ca − f0 + 7λ a3 r² Y             p = 1/Ca − f0 + 6λ a3 r² Y
 *             a3 = −3U/2 − V                         a3 = −U − V
 *   outside   u_r = ((U − V)/r^(d−1) + V/r^(d+1)) Y,  u_θ = V T/r^(d+1),  p = 2(U − V) Y/r^d
 *
 * with a1 = U − a3, and d = 3 or 2.
 */
import type { Sided } from "../../problems/fields.ts";
import { fromPolar, type Local, type Pair } from "./frame.ts";
import { angularFactors, type Drop, dimensionOf, type SurfaceVelocity, taylorTheory } from "./taylor.ts";

export interface Flow {
  readonly u: Sided<Local<Pair>>;
  readonly p: Sided<Local<number>>;
}

/** The radial factors of u_r, u_θ and of the part of p that varies with θ. */
type Profile = (r: number, surface: SurfaceVelocity) => readonly [number, number, number];

function innerProfile({ geometry, lambda }: Drop): Profile {
  return (r, { U, V }) => {
    const a3 = geometry === "planar" ? -U - V : -1.5 * U - V;
    const linear = (U - a3) * r;
    const cubic = a3 * r * r * r;
    return geometry === "planar"
      ? [linear + cubic, -linear - 2 * cubic, 6 * lambda * a3 * r * r]
      : [linear + cubic, -1.5 * linear - 2.5 * cubic, 7 * lambda * a3 * r * r];
  };
}

function outerProfile({ geometry }: Drop): Profile {
  return (r, { U, V }) => {
    const decay = geometry === "planar" ? 1 / (r * r) : 1 / (r * r * r);
    return [((U - V) * r + V / r) * decay, (V / r) * decay, 2 * (U - V) * decay];
  };
}

export function taylorFlow(drop: Drop, surfaceAt: (t: number) => SurfaceVelocity): Flow {
  const evaluate = (profile: Profile, along: number, across: number, t: number): { u: Pair; p: number } => {
    const r = Math.sqrt(along * along + across * across);
    const [cos, sin] = r === 0 ? [1, 0] : [along / r, across / r];
    const [Y, T] = angularFactors(drop.geometry, cos, sin);
    const [radial, angular, pressure] = profile(r, surfaceAt(t));
    return { u: fromPolar(radial * Y, angular * T, cos, sin), p: pressure * Y };
  };
  const [inner, outer] = [innerProfile(drop), outerProfile(drop)];
  const excess = (dimensionOf(drop.geometry) - 1) / drop.Ca - taylorTheory(drop).f0;
  return {
    u: {
      inside: (along, across, t) => evaluate(inner, along, across, t).u,
      outside: (along, across, t) => evaluate(outer, along, across, t).u,
    },
    p: {
      inside: (along, across, t) => excess + evaluate(inner, along, across, t).p,
      outside: (along, across, t) => evaluate(outer, along, across, t).p,
    },
  };
}
