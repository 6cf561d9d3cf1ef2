/** The links that close a lattice at the sides of its box: for populations, and for plain fields. */
import type { Lattice } from "./lattice.ts";
import { type Link, Links } from "./links.ts";
import { directionOf, opposite } from "./stencils.ts";

type End = "periodic" | "mirror" | "wall";

/** One [lower, upper] pair per axis. */
export type Ends = readonly (readonly [End, End])[];

export interface Side {
  readonly axis: number;
  /** 0 for the lower side, 1 for the upper. */
  readonly end: number;
}

/** A population that reaches a node from outside the box. */
export interface Arrival {
  readonly cell: readonly number[];
  readonly q: number;
  /** The ghost entry that the node pulls it from. */
  readonly target: number;
  /** The entry of the population that left the node the opposite way. */
  readonly leaving: number;
  /** The sides that it crosses, more than one at a corner, and where it does. */
  readonly sides: readonly Side[];
  readonly crossing: readonly [number, number, number];
}

export function arrivalsOf(lattice: Lattice): Arrival[] {
  const { counts, size, stencil } = lattice;
  const arrivals: Arrival[] = [];
  for (const index of lattice.nodes) {
    const cell = lattice.cellOf(index);
    if (cell.every((i, axis) => i > 0 && i < counts[axis] - 1)) continue;
    stencil.velocities.forEach((c, q) => {
      const from = cell.map((i, axis) => i - c[axis]);
      const sides = from.flatMap((i, axis) =>
        i < 0 || i >= counts[axis] ? [{ axis, end: i < 0 ? 0 : 1 }] : [],
      );
      if (sides.length === 0) return;
      const crossing = lattice.positionOf(cell.map((i, axis) => i - c[axis] / 2));
      const [target, leaving] = [q * size + lattice.indexOf(from), opposite(q) * size + index];
      arrivals.push({ cell, q, target, leaving, sides, crossing });
    });
  }
  return arrivals;
}

/** The entry that an arrival continues, when each side that it crosses is periodic or else reflects it. */
export function imageOf(
  lattice: Lattice,
  { cell, q, sides }: Arrival,
  isPeriodic: (side: Side) => boolean,
): number {
  const c = [...lattice.stencil.velocities[q]];
  const from = cell.map((i, axis) => i - c[axis]);
  for (const side of sides) {
    const { axis, end } = side;
    if (isPeriodic(side)) from[axis] = end === 0 ? lattice.counts[axis] - 1 : 0;
    else [from[axis], c[axis]] = [cell[axis], -c[axis]];
  }
  return directionOf(lattice.stencil, c) * lattice.size + lattice.indexOf(from);
}

/** Half-way bounce-back on the walls. The links start with those of `atWalls`, in its order. */
export function bounceBack(lattice: Lattice, ends: Ends): { links: Links; atWalls: readonly Arrival[] } {
  const meetsWall = ({ sides }: Arrival): boolean =>
    sides.some(({ axis, end }) => ends[axis][end] === "wall");
  const isPeriodic = ({ axis, end }: Side): boolean => ends[axis][end] === "periodic";
  const arrivals = arrivalsOf(lattice);
  const atWalls = arrivals.filter(meetsWall);
  const links = [...atWalls, ...arrivals.filter((arrival) => !meetsWall(arrival))].map((arrival): Link => {
    const source = meetsWall(arrival) ? arrival.leaving : imageOf(lattice, arrival, isPeriodic);
    return { target: arrival.target, terms: [[source, 1]] };
  });
  return { links: new Links(links), atWalls };
}

interface HaloRule {
  /** −1 for a field that is odd across the mirrors. */
  readonly parity?: number;
  /** The outward slope per cell on a wall, 0 if left out; or a straight line through the last two nodes. */
  readonly slope?: ((side: Side) => number) | "extrapolated";
}

/** The links that fill the ghosts of one plane. Axis follows axis, which fills the corners too. */
export function haloOf(lattice: Lattice, ends: Ends, { parity = 1, slope }: HaloRule = {}): Links {
  const links: Link[] = [];
  lattice.counts.forEach((count, axis) => {
    const stride = lattice.strides[axis];
    for (let target = 0; target < lattice.size; target++) {
      const i = (Math.floor(target / stride) % (count + 2)) - 1;
      if (i >= 0 && i < count) continue;
      const [end, inward] = i < 0 ? [0, stride] : [1, -stride];
      const beside = target + inward;
      if (ends[axis][end] === "periodic") links.push({ target, terms: [[target + count * inward, 1]] });
      else if (ends[axis][end] === "mirror") links.push({ target, terms: [[beside, parity]] });
      else if (slope === "extrapolated")
        links.push({
          target,
          terms: [
            [beside, 2],
            [beside + inward, -1],
          ],
        });
      else links.push({ target, terms: [[beside, 1]], constant: slope?.({ axis, end }) });
    }
  });
  return new Links(links);
}
