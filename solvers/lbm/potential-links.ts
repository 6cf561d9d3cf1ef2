/**
 * Boundary conditions of the potential lattice (Ruiz-Gutiérrez et al., Eqs. 39 and 40).
 *
 * A side of the box with a given V uses anti-bounce-back. One with a given flux reflects like a mirror, since
 * bounce-back would also stop the current along it. A body cuts each link at a fraction α of its length.
 */
import type { ScalarField } from "../../problems/fields.ts";
import type { Body, ElectricBoundaries } from "../../problems/kinds/electrostatics.ts";
import { findRoot } from "../numerics/root.ts";
import { type Arrival, arrivalsOf, imageOf, type Side } from "./edges.ts";
import type { Lattice } from "./lattice.ts";
import { type Link, Links } from "./links.ts";
import { opposite } from "./stencils.ts";

/** The data of a flux are ε ∂V/∂n outward, with the lattice's ε and per unit of the problem's length. */
export type PotentialSide =
  | { readonly type: "periodic" | "even" | "odd" }
  | { readonly type: "value" | "flux"; readonly data: ScalarField };

/** The condition on a side, at the point of it that is nearest to a node. */
export type PotentialSides = (side: Side, foot: readonly [number, number, number]) => PotentialSide;

/** A problem's boundaries as sides of a lattice whose ε is `epsilon`. */
export function sidesFrom(boundaries: ElectricBoundaries, epsilon: ScalarField): PotentialSides {
  return ({ axis, end }, foot) => {
    const boundary = boundaries[axis][end];
    if (!("data" in boundary)) return boundary;
    if (boundary.type === "electrodes" && !boundary.covered(...foot)) return { type: "even" };
    if (boundary.type !== "slope") return { type: "value", data: boundary.data };
    return { type: "flux", data: (x, y, z, t) => epsilon(x, y, z, t) * boundary.data(x, y, z, t) };
  };
}

function sideLink(lattice: Lattice, arrival: Arrival, sides: PotentialSides): Link {
  const { target, leaving, crossing, cell, q } = arrival;
  const weight = lattice.stencil.weights[q];
  const conditionOn = (side: Side): PotentialSide =>
    sides(side, lattice.positionOf(cell.map((i, axis) => (axis === side.axis ? i + side.end - 0.5 : i))));
  let [sign, constant] = [1, 0];
  for (const condition of arrival.sides.map(conditionOn)) {
    if (condition.type === "value") {
      return { target, terms: [[leaving, -1]], constant: 2 * weight * condition.data(...crossing, 0) };
    }
    if (condition.type === "flux") constant += weight * lattice.h * condition.data(...crossing, 0);
    if (condition.type === "odd") sign = -sign;
  }
  const image = imageOf(lattice, arrival, (side) => conditionOn(side).type === "periodic");
  return { target, terms: [[image, sign]], constant };
}

/** Of a link, for the point where a body cuts it. */
const CUT_TOLERANCE = 1e-12;

/** Bodies must keep two cells from the sides and from each other, so that each cut link has a node behind it. */
function bodyLinks(lattice: Lattice, { levelSet, potential }: Body): Link[] {
  const { size, stencil, strides } = lattice;
  const level = lattice.sample([levelSet]);
  const links: Link[] = [];
  stencil.velocities.forEach((c, q) => {
    const step = c.reduce((sum, component, axis) => sum + component * strides[axis], 0);
    for (const at of lattice.nodes) {
      if (level[at] < 0 || level[at + step] >= 0) continue;
      const cell = lattice.cellOf(at);
      const along = (fraction: number): [number, number, number] =>
        lattice.positionOf(cell.map((i, axis) => i + fraction * c[axis]));
      const alpha = findRoot((fraction) => levelSet(...along(fraction), 0), 0, 1, CUT_TOLERANCE);

      const target = opposite(q) * size + at + step;
      const [toward, behind, away] = [q * size + at, q * size + at - step, opposite(q) * size + at];
      if (potential === undefined) {
        const near = alpha / (1 + alpha);
        links.push({
          target,
          terms: [
            [toward, near],
            [away, near],
            [behind, 1 - 2 * near],
          ],
        });
      } else {
        const constant = stencil.weights[q] * potential(...along(alpha), 0);
        links.push({
          target,
          terms: [
            [toward, 0.5 - alpha],
            [behind, alpha - 1],
            [away, 0.5],
          ],
          constant,
        });
      }
    }
  });
  return links;
}

export function potentialLinks(lattice: Lattice, sides: PotentialSides, body?: Body): Links {
  const atSides = arrivalsOf(lattice).map((arrival) => sideLink(lattice, arrival, sides));
  return new Links(body === undefined ? atSides : [...atSides, ...bodyLinks(lattice, body)]);
}
