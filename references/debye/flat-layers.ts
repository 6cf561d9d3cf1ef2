/**
 * Nonlinear layers on one flat wall at x = 0. Each closed form is rearranged so that it loses no digits at
 * either a very small or a very large ζ.
 */
import { SALTS } from "../../problems/kinds/electrolyte.ts";
import { integrate } from "../special/quadrature.ts";
import { findCrossing } from "../special/roots.ts";
import { BOLTZMANN, type Layer } from "./layer.ts";

type Profile = Pick<Layer, "psi" | "sigma">;

function negated({ psi, sigma }: Profile): Profile {
  return { psi: (x) => -psi(x), sigma: -sigma };
}

/** ψ″ = sinh ψ:  ψ = 4 artanh(tanh(ζ/4) e⁻ˣ),  σ = 2 sinh(ζ/2)  (Gouy 1910; Chapman 1913). */
function symmetricSalt(zeta: number): Profile {
  if (zeta < 0) return negated(symmetricSalt(-zeta));
  const t = Math.tanh(zeta / 4);
  const oneLessT = 2 / (1 + Math.exp(zeta / 2));
  return {
    psi: (x) => 2 * Math.log1p((2 * t * Math.exp(-x)) / (oneLessT * Math.exp(-x) - Math.expm1(-x))),
    sigma: 2 * Math.sinh(zeta / 2),
  };
}

/**
 * ψ″ = (e^ψ − e^(−2ψ))/3:  ψ = ln(1 + 6w/(1 − w)²),  w = e⁻ˣ(s − 1)/(s + 1),  s = √((2e^ζ + 1)/3),
 * σ = (1 − e^(−ζ))s  (Grahame 1953).
 */
function divalentCation(zeta: number): Profile {
  const s = Math.sqrt((2 * Math.exp(zeta) + 1) / 3);
  const w0 = ((2 / 3) * Math.expm1(zeta)) / (s + 1) ** 2;
  // As ζ → −∞, s → 1/√3 and w → √3 − 2, which is a root of the logarithm's argument.
  const least = 1 / Math.sqrt(3);
  const w0AboveRoot = ((4 / 3) * Math.exp(zeta)) / ((s + least) * (s + 1) * (least + 1));
  const psi = (x: number): number => {
    const w = w0 * Math.exp(-x);
    const oneLessW = (2 * Math.exp(-x)) / (s + 1) - Math.expm1(-x);
    if (w > -0.1) return Math.log1p((6 * w) / oneLessW ** 2);
    return Math.log(((w0AboveRoot + w0 * Math.expm1(-x)) * (w + 2 + Math.sqrt(3))) / oneLessW ** 2);
  };
  return { psi, sigma: -Math.expm1(-zeta) * s };
}

export function gouyChapmanLayer(salt: keyof typeof SALTS, zeta: number, depth: number): Layer {
  const profile =
    salt === "1:1"
      ? symmetricSalt(zeta)
      : salt === "2:1"
        ? divalentCation(zeta)
        : negated(divalentCation(-zeta));
  return { geometry: "planar", wall: 0, depth, species: SALTS[salt], closure: BOLTZMANN, zeta, ...profile };
}

/** Below this ψ the layer is e⁻ˣ to a relative ψ². */
const LINEAR_BELOW = 1e-8;
/** The spacing in ln ψ of the distances that are tabled. */
const TABLE_STEP = 0.125;

/**
 * ψ″ = sinh ψ/S with S = 1 + 2ν sinh²(ψ/2) (Bikerman 1942). Its first integral is |ψ′| = g(ψ) = √((2/ν) ln S),
 * so x = ∫ dψ/g from ψ to ζ. In t = ln ψ that integrand is smooth all the way to the bulk.
 */
function crowdedSalt(zeta: number, packing: number): Profile {
  if (zeta < 0) return negated(crowdedSalt(-zeta, packing));
  const g = (psi: number): number => {
    const dilute = 2 * Math.sinh(psi / 2);
    const crowding = (packing * dilute ** 2) / 2;
    return crowding === 0 ? dilute : dilute * Math.sqrt(Math.log1p(crowding) / crowding);
  };
  const psiAt = (fall: number): number => zeta * Math.exp(-fall);
  const distance = (from: number, to: number): number =>
    integrate((fall) => psiAt(fall) / g(psiAt(fall)), from, to);

  const table = [0];
  for (let k = 0; psiAt(k * TABLE_STEP) > LINEAR_BELOW; k++) {
    table.push(table[k] + distance(k * TABLE_STEP, (k + 1) * TABLE_STEP));
  }
  const psi = (x: number): number => {
    const k = Math.max(
      0,
      table.findLastIndex((tabled) => tabled <= x),
    );
    const start = k * TABLE_STEP;
    if (k === table.length - 1) return psiAt(start + x - table[k]);
    return psiAt(findCrossing((fall) => table[k] + distance(start, fall) - x, start, start + TABLE_STEP));
  };
  return { psi, sigma: g(zeta) };
}

export function bikermanLayer(packing: number, zeta: number, depth: number): Layer {
  const closure = { type: "boltzmann", packing } as const;
  return {
    geometry: "planar",
    wall: 0,
    depth,
    species: SALTS["1:1"],
    closure,
    zeta,
    ...crowdedSalt(zeta, packing),
  };
}
