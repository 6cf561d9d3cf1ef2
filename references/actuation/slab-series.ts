/**
 * The force on a dielectric slab with straight faces, under electrodes with no gaps, by Fourier series across the channel.
 *
 * Between the places where ε or the roof's potential Θ changes, V = Θy + Σ wₖ(x) sin μy with μ = kπ and wₖ″ = μ²wₖ.
 * Since y = Σ bₖ sin μy, the modes Vₖ = bₖΘ + wₖ and their fluxes q = εVₖ′ are continuous, and do not couple.
 * The jump of the Maxwell stress at the front face is
 *
 *   F = ½(ε − 1) [Θ² + ½ Σ ((μwₖ)² + qₖ²/ε)],
 *
 * and at the rear face the same with the other sign.
 */
import { NoSolutionError } from "../../problems/errors.ts";

export interface SlabChannel {
  /** Both are insulators. */
  readonly ends: readonly [number, number];
  readonly faces: readonly [number, number];
  /** Θ is 1 between these, and 0 elsewhere. */
  readonly live: readonly [number, number];
  readonly permittivity: number;
}

/** Terms fall as exp(−2μ·distance), so μ·distance up to this leaves e⁻⁴⁰. */
const DECAY = 20;
/** The force grows as 1/distance from an edge, and so does the number of terms. */
const NEAREST = 1e-5;

function isBetween([lower, upper]: readonly [number, number], x: number): number {
  return lower < x && x < upper ? 1 : 0;
}

/** Carries the relation q = Y·Vₖ − S, with q taken away from the end, from that end to a face. */
function relationAt(
  channel: SlabChannel,
  end: number,
  face: number,
  mu: number,
  b: number,
): readonly [number, number] {
  const between = [...channel.faces, ...channel.live].filter((x) => (x - end) * (face - x) > 0);
  const stops = [end, ...between.sort((p, q) => Math.abs(p - end) - Math.abs(q - end)), face];
  let [Y, S] = [0, 0];
  for (let k = 1; k < stops.length; k++) {
    const middle = (stops[k - 1] + stops[k]) / 2;
    const stiffness = mu * (isBetween(channel.faces, middle) ? channel.permittivity : 1);
    const level = b * isBetween(channel.live, middle);
    const span = mu * Math.abs(stops[k] - stops[k - 1]);
    const divisor = 1 + (Y * Math.tanh(span)) / stiffness;
    const carried = (S - Y * level) / (Math.cosh(span) * divisor);
    Y = (stiffness * Math.tanh(span) + Y) / divisor;
    S = carried + Y * level;
  }
  return [Y, S];
}

function pullOn(channel: SlabChannel, face: number): number {
  const { ends, live, permittivity } = channel;
  const distance = Math.min(...live.map((edge) => Math.abs(edge - face)));
  if (distance < NEAREST)
    throw new NoSolutionError("The force is singular with a face on an electrode's edge. Move the drop.");
  const theta = isBetween(live, face);
  let sum = theta;
  for (let k = 1; (k - 1) * Math.PI * distance < DECAY; k++) {
    const mu = k * Math.PI;
    const b = (k % 2 === 1 ? 2 : -2) / mu;
    const [[leftY, leftS], [rightY, rightS]] = ends.map((end) => relationAt(channel, end, face, mu, b));
    const mode = (leftS + rightS) / (leftY + rightY);
    sum += ((mu * (mode - b * theta)) ** 2 + (leftY * mode - leftS) ** 2 / permittivity) / 2;
  }
  return ((permittivity - 1) * sum) / 2;
}

export function slabForce(channel: SlabChannel): number {
  return pullOn(channel, channel.faces[1]) - pullOn(channel, channel.faces[0]);
}
