/**
 * Unipolar drift without diffusion across a planar or a coaxial gap (Townsend 1914; Mott and Gurney 1940).
 *
 * With ε∇·E = ρ and a current μρE that has no divergence, the field follows from two numbers on the
 * emitter: its field E_a, and k = ρ_a E_a/ε, which is its current density over εμ.
 *
 *   planar    E² = E_a² + 2kx
 *   coaxial   (rE)² = Ar² + B,   A = ka,   B = a²(E_a² − A)
 *
 * The voltage across the gap rises with both numbers, and the emitter's law is the second equation.
 */
import { NoSolutionError } from "../../problems/errors.ts";
import type { EmitterLaw, Gap } from "../../problems/kinds/space-charge.ts";
import { findCrossing } from "../special/roots.ts";

interface EmitterState {
  readonly field: number;
  readonly k: number;
}

export interface Drift {
  readonly gap: Gap;
  readonly voltage: number;
  readonly permittivity: number;
  readonly mobility: number;
  readonly law: EmitterLaw;
}

export interface DriftSolution {
  readonly current: number;
  readonly emitterField: number;
  /** The voltage that gives the emitter a unit field when there is no charge. */
  readonly voltagePerField: number;
  readonly phi: (x: number) => number;
  readonly rho: (x: number) => number;
  readonly E: (x: number) => number;
}

/** Lets a current that was printed as the limit be given back as the limit. */
const LIMIT_ROUNDING = 8 * Number.EPSILON;
/** Beyond e⁶⁰⁰ a density is the space-charge limit to every digit, and would soon overflow. */
const LARGEST_LOG_DENSITY = 600;

function fieldAt({ shape, emitter: a }: Gap, { field, k }: EmitterState, x: number): number {
  if (shape === "planar") return Math.sqrt(field ** 2 + 2 * k * (x - a));
  return Math.sqrt((a * field) ** 2 + k * a * (x - a) * (x + a)) / x;
}

/** artanh(√z)/√z − 1, continued through z = 0 to the arctangent. */
function artanhExcess(z: number): number {
  if (z < -0.25) return Math.atan(Math.sqrt(-z)) / Math.sqrt(-z) - 1;
  let sum = 0;
  for (let m = 28; m >= 1; m--) sum = z * (sum + 1 / (2 * m + 1));
  return sum;
}

/**
 * ∫E from x to the collector. In the coaxial gap, with s = rE, that is the change in
 * s − √B ln((s + √B)/r) for B > 0 and in s − √−B arctan(s/√−B) for B < 0. The addition theorems join the
 * two into one sum of positive terms, which keeps its digits near B = 0 and in narrow gaps.
 */
function potentialAt(gap: Gap, state: EmitterState, x: number): number {
  const { emitter: a, collector: b } = gap;
  const [here, there] = [fieldAt(gap, state, x), fieldAt(gap, state, b)];
  if (there === 0) return 0;
  if (gap.shape === "planar")
    return ((2 / 3) * (b - x) * (here ** 2 + here * there + there ** 2)) / (here + there);

  const A = state.k * a;
  const B = a * a * (state.field ** 2 - A);
  const [s1, s2] = [x * here, b * there];
  const riseOverA = ((b - x) * (b + x)) / (s1 + s2);
  const t =
    B > 0
      ? (riseOverA * (s1 * s2 + B)) / (A * (x * b) ** 2 + B * (x * x + b * b))
      : (A * riseOverA) / (s1 * s2 - B);
  if (B * t * t <= 0.25) return t * (s1 * s2 + B * artanhExcess(B * t * t));
  const root = Math.sqrt(B);
  return A * riseOverA + root * Math.log((b * (s1 + root)) / (x * (s2 + root)));
}

export function solveDrift({ gap, voltage, permittivity, mobility, law }: Drift): DriftSolution {
  const voltageOf = (field: number, k: number): number => potentialAt(gap, { field, k }, gap.emitter);
  const currentPerK = permittivity * mobility * (gap.shape === "planar" ? 1 : 2 * Math.PI * gap.emitter);
  // Scaling E by λ and k by λ² scales the voltage by λ, which gives both ends of the range.
  const laplaceField = voltage / voltageOf(1, 0);
  const limitK = (voltage / voltageOf(0, 1)) ** 2;

  const withDensity = (density: number): EmitterState => {
    const kPerField = density / permittivity;
    const highest = Math.min(laplaceField, limitK / kPerField);
    const field = findCrossing((E) => voltageOf(E, kPerField * E) - voltage, 0, highest);
    return { field, k: kPerField * field };
  };

  const emitterState = (): EmitterState => {
    if (law.type === "density") return withDensity(law.density(gap.emitter, 0, 0, 0));
    if (law.type === "current") {
      const k = law.current / currentPerK;
      if (k > limitK * (1 + LIMIT_ROUNDING)) {
        throw new NoSolutionError(
          `There is no solution for a current of ${law.current}: the space-charge limit is ${limitK * currentPerK}.`,
        );
      }
      return { field: findCrossing((E) => voltageOf(E, k) - voltage, 0, laplaceField), k };
    }
    const { onsetField } = law;
    if (law.type === "onset") {
      if (laplaceField <= onsetField) return { field: laplaceField, k: 0 };
      return { field: onsetField, k: findCrossing((k) => voltageOf(onsetField, k) - voltage, 0, limitK) };
    }
    // The unknown is t = ln(ρ_a/ρ_ref), which stays well conditioned however sharp the law is.
    const { referenceDensity, referenceField } = law;
    const stateAt = (t: number): EmitterState => withDensity(Math.exp(t + Math.log(referenceDensity)));
    const highest = Math.min(
      (laplaceField - onsetField) / referenceField,
      LARGEST_LOG_DENSITY - Math.log(referenceDensity / permittivity),
    );
    const mismatch = (t: number): number => onsetField + referenceField * t - stateAt(t).field;
    return stateAt(findCrossing(mismatch, -onsetField / referenceField, highest));
  };

  const state = emitterState();
  const spreading = (x: number): number => (gap.shape === "planar" ? 1 : gap.emitter / x);
  return {
    current: state.k * currentPerK,
    emitterField: state.field,
    voltagePerField: voltageOf(1, 0),
    phi: (x) => potentialAt(gap, state, x),
    rho: (x) => (permittivity * state.k * spreading(x)) / fieldAt(gap, state, x),
    E: (x) => fieldAt(gap, state, x),
  };
}
