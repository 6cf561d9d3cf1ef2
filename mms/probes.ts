/** Points of a domain at which expressions are tested numerically. */
import type { Box } from "../problems/geometry.ts";
import type { CoordinateSystem } from "./coordinates.ts";
import { EMBEDDINGS } from "./embedding.ts";
import type { Probe } from "./round-off.ts";

/** Three coordinates and time. Any that is left out takes some value of the domain. */
export type PartialPoint = readonly (number | undefined)[];

/** Enough to find a field that is real in only a tenth of its box. */
const PROBE_COUNT = 48;

/** Multiples of these, modulo 1, fill a box evenly and avoid its planes of symmetry (Kronecker's sequence). */
const IRRATIONALS = [Math.SQRT2, Math.sqrt(3), Math.sqrt(7), Math.sqrt(13)];

/** The points of `first`, then points spread over the box and the time interval. */
export function probesIn(
  system: CoordinateSystem,
  domain: Box,
  time: readonly [number, number],
  first: readonly PartialPoint[] = [],
): Probe[] {
  const { angles } = EMBEDDINGS[system];
  const unused = (slot: number): Box[number] => (angles.includes(slot) ? [Math.PI / 2, Math.PI / 2] : [0, 0]);
  const ranges = [...[0, 1, 2].map((slot) => domain[slot] ?? unused(slot)), time];
  const scales = ranges.map(
    ([lower, upper], slot) =>
      Math.max(Math.abs(lower), Math.abs(upper), angles.includes(slot) ? Math.PI : 0) || 1,
  );
  const spread = Array.from({ length: PROBE_COUNT }, (_, k) =>
    ranges.map(([lower, upper], slot) => lower + (upper - lower) * (((k + 1) * IRRATIONALS[slot]) % 1)),
  );
  const given = first.map((point, k) => spread[k % PROBE_COUNT].map((value, slot) => point[slot] ?? value));
  return [...given, ...spread].map((point) => ({ point, scales }));
}
