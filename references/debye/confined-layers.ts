/** Nonlinear layers that overlap, in a slit or a capillary. */
import { NoSolutionError } from "../../problems/errors.ts";
import { SALTS } from "../../problems/kinds/electrolyte.ts";
import { carlsonRF } from "../special/carlson.ts";
import { findCrossing } from "../special/roots.ts";
import { BOLTZMANN, type Layer } from "./layer.ts";

/** Logarithmic unknowns are sought within e^(±this), which doubles still hold. */
const LOG_RANGE = 650;

/**
 * ∫ dψ/√(2 cosh ψ − 2 cosh ψ_m) from the midplane's ψ_m to ψ_m + rise. It equals
 * 2√k [K(k) − F(arcsin e^(−rise/2), k)] with modulus k = e^(−ψ_m), but Carlson's form has no difference in it.
 */
function distanceFromMidplane(middle: number, rise: number): number {
  const [first, second] = [Math.expm1(2 * middle), Math.expm1(2 * middle + rise)];
  return (
    2 * Math.sqrt(Math.exp(middle) * Math.expm1(rise)) * carlsonRF(first, second, first * Math.exp(rise))
  );
}

/**
 * ψ″ = sinh ψ in |x| ≤ H, with ψ = ζ on both walls (Behrens and Borkovec 1999): ψ = ψ_m − 2 ln cd(x/(2√k), k).
 * It is found by inverting x(ψ), which is monotone; ψ(H) = ζ has false roots past the zero of cd.
 */
export function slitLayer(H: number, zeta: number): Layer {
  const setting = { geometry: "planar", wall: H, species: SALTS["1:1"], closure: BOLTZMANN, zeta } as const;
  const [size, sign] = [Math.abs(zeta), Math.sign(zeta)];
  if (size === 0) return { ...setting, psi: () => 0, sigma: 0 };

  // With ln(rise/ψ_m) as the unknown, both keep their digits in the narrowest slit and the widest.
  const split = (t: number): [number, number] => [size / (1 + Math.exp(t)), size / (1 + Math.exp(-t))];
  const [middle, rise] = split(
    findCrossing((t) => distanceFromMidplane(...split(t)) - H, -LOG_RANGE, LOG_RANGE),
  );
  const psi = (x: number): number => {
    const share = findCrossing((t) => distanceFromMidplane(middle, rise * Math.exp(t)) - x, -LOG_RANGE, 0);
    return sign * (middle + rise * Math.exp(share));
  };
  return { ...setting, psi, sigma: sign * 2 * Math.sqrt(Math.sinh(middle + rise / 2) * Math.sinh(rise / 2)) };
}

/**
 * Counter-ions alone, ∇²ψ = −(C₀/2)e^(−ψ), with ψ = 0 and C = C₀ in the middle.
 * Slit: ψ = 2 ln cos(x√C₀/2) (Engström and Wennerström 1978). Capillary: ψ = 2 ln(1 − C₀r²/16).
 */
export function counterIonLayer(shape: "slit" | "capillary", a: number, C0: number): Layer {
  const most = shape === "slit" ? (Math.PI / a) ** 2 : 16 / a ** 2;
  if (C0 >= most) {
    throw new NoSolutionError(
      `There is no solution for C0 = ${C0}: at a = ${a} the wall's charge is infinite by C0 = ${most}.`,
    );
  }
  const k = Math.sqrt(C0) / 2;
  const deficit =
    shape === "slit" ? (x: number) => 2 * Math.sin((k * x) / 2) ** 2 : (r: number) => (k * r) ** 2 / 4;
  const psi = (x: number): number => 2 * Math.log1p(-deficit(x));
  return {
    geometry: shape === "slit" ? "planar" : "cylindrical",
    wall: a,
    species: [{ valence: 1, bulk: C0 }],
    closure: BOLTZMANN,
    psi,
    zeta: psi(a),
    sigma: shape === "slit" ? -2 * k * Math.tan(k * a) : (-k * k * a) / (1 - deficit(a)),
  };
}
