/**
 * Solutions of ∇²ψ = ψ with ψ = ζ on the wall (Debye and Hückel 1923).
 *
 * In d dimensions they are r^(−ν) I_ν(r) inside and r^(−ν) K_ν(r) outside, with ν = d/2 − 1: that is cosh and
 * e⁻ˣ for the plane, I₀ and K₀ for the cylinder, and sinh r/r and e⁻ʳ/r for the sphere.
 */
import type { Species } from "../../problems/kinds/electrolyte.ts";
import { besselIScaled, besselKScaled } from "../special/bessel.ts";
import type { Layer } from "./layer.ts";

export const LINEAR_SHAPES = ["plane", "slit", "capillary", "cylinder", "cavity", "sphere"] as const;
type Shape = (typeof LINEAR_SHAPES)[number];

/** ψ/ζ, and σ/ζ. */
type Profile = Pick<Layer, "geometry" | "psi" | "sigma">;

/** e⁻ʳ sinh r/r. */
function scaledSinhc(r: number): number {
  return r === 0 ? 1 : -Math.expm1(-2 * r) / (2 * r);
}

const PROFILES: Record<Shape, (a: number) => Profile> = {
  plane: () => ({ geometry: "planar", psi: (x) => Math.exp(-x), sigma: 1 }),
  slit: (a) => ({
    geometry: "planar",
    psi: (x) => (Math.exp(x - a) + Math.exp(-x - a)) / (1 + Math.exp(-2 * a)),
    sigma: Math.tanh(a),
  }),
  capillary: (a) => ({
    geometry: "cylindrical",
    psi: (r) => (Math.exp(r - a) * besselIScaled(0, r)) / besselIScaled(0, a),
    sigma: besselIScaled(1, a) / besselIScaled(0, a),
  }),
  cylinder: (a) => {
    const onWall = besselKScaled(0, a);
    return {
      geometry: "cylindrical",
      psi: (r) => (Math.exp(a - r) * besselKScaled(0, r)) / onWall,
      sigma: besselKScaled(1, a) / onWall,
    };
  },
  cavity: (a) => ({
    geometry: "spherical",
    psi: (r) => (Math.exp(r - a) * scaledSinhc(r)) / scaledSinhc(a),
    sigma: besselIScaled(1.5, a) / besselIScaled(0.5, a),
  }),
  sphere: (a) => ({ geometry: "spherical", psi: (r) => (a / r) * Math.exp(a - r), sigma: 1 + 1 / a }),
};

/** `a` is the radius or half-width, and `depth` applies where the liquid is outside. */
export function linearLayer(
  shape: Shape,
  a: number,
  zeta: number,
  species: readonly Species[],
  depth?: number,
): Layer {
  const { geometry, psi, sigma } = PROFILES[shape](a);
  const isOutside = shape === "plane" || shape === "cylinder" || shape === "sphere";
  return {
    geometry,
    wall: shape === "plane" ? 0 : a,
    depth: isOutside ? depth : undefined,
    species,
    closure: { type: "debye-huckel" },
    psi: (x) => zeta * psi(x),
    zeta,
    sigma: zeta * sigma,
  };
}
