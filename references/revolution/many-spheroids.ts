/** Tilted spheroids of diameters 2 and 1 on a cubic lattice, with a charge in each (Young 2011, §5.8). */
import { z } from "zod";
import type { Case } from "../../problems/case.ts";
import {
  inner,
  perpendiculars,
  scaled,
  shifted,
  spiral,
  unit,
  type Vector,
  vectorOf,
} from "../../problems/space.ts";
import { type Arrangement, chargesCase, PROBE_DISTANCE, spheroid } from "./charges.ts";

const ACROSS = 0.5;
/** Each shrinks the distance to the minimum by a tenth or more, and the value converges twice as fast. */
const DESCENT_STEPS = 120;

/**
 * How far apart along a unit vector e two spheroids' centres lie when `gap` parts them. With h the support
 * functions, it is the least of gap·|u| + h₁(u) + h₂(u) over the plane u·e = 1, which is convex.
 */
function separationFor(gap: number, axes: readonly Vector[], e: Vector): number {
  const gradientAt = (u: Vector): Vector =>
    axes.reduce(
      (sum, axis) => {
        const stretched = shifted(scaled(ACROSS ** 2, u), (1 - ACROSS ** 2) * inner(axis, u), axis);
        return shifted(sum, 1 / Math.sqrt(inner(stretched, u)), stretched);
      },
      scaled(gap, unit(u)),
    );
  let u = e;
  for (let step = 0; step < DESCENT_STEPS; step++) {
    const gradient = gradientAt(u);
    u = shifted(u, -1 / (gap + 2 / ACROSS), shifted(gradient, -inner(gradient, e), e));
  }
  // The function is homogeneous, so it equals u·∇.
  return inner(gradientAt(u), u);
}

function arrange({ count, gap }: { count: number; gap: number }): Arrangement {
  const side = Math.ceil(Math.cbrt(count) - 1e-9);
  const sites = Array.from(
    { length: count },
    (_, k): Vector => [k % side, Math.floor(k / side ** 2), Math.floor(k / side) % side],
  );
  const axes = spiral(count);
  const spacings = sites.flatMap((site, i) =>
    sites.slice(0, i).map((other, j) => {
      const step = shifted(site, -1, other);
      const length = Math.hypot(...step);
      // Sites two steps apart leave room for any tilt.
      return length < 2 ? separationFor(gap, [axes[i], axes[j]], unit(step)) / length : 0;
    }),
  );
  const spacing = Math.max(...spacings);
  const middle = vectorOf((axis) => Math.max(...sites.map((site) => site[axis])) / 2);
  const meridian = spheroid(ACROSS);
  const bodies = sites.map((site, k) => ({
    meridian,
    centre: scaled(spacing, shifted(site, -1, middle)),
    axis: axes[k],
  }));
  return {
    bodies,
    sources: bodies.map(({ centre, axis }) =>
      shifted(shifted(centre, 0.3, axis), 0.15, perpendiculars(axis)[0]),
    ),
    region: "exterior",
    wavenumber: 0,
    probeRadius: PROBE_DISTANCE * (spacing * Math.hypot(...middle) + 1),
    nearProbes: bodies.flatMap(({ centre, axis }) => [
      shifted(centre, 1 + gap / 2, axis),
      shifted(centre, ACROSS + gap / 2, perpendiculars(axis)[0]),
    ]),
  };
}

export const manySpheroids: Case = chargesCase(
  { id: "many-spheroids", title: "The outside of tilted spheroids, with a charge in each" },
  z.object({
    count: z.int().min(2).max(64).default(8).describe("number of spheroids"),
    gap: z.number().min(0.05).max(10).default(0.5).describe("least distance between two of them"),
  }),
  arrange,
);
