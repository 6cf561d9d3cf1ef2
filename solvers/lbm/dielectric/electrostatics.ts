/** The potential lattice alone, on a given permittivity. */
import { InputError } from "../../../problems/errors.ts";
import type { ElectrostaticsProblem } from "../../../problems/kinds/electrostatics.ts";
import type { Solution } from "../../../problems/solution.ts";
import { Lattice } from "../lattice.ts";
import { coefficientScale, PotentialLattice } from "../potential.ts";
import { potentialLinks, sidesFrom } from "../potential-links.ts";

/** Nodes between a body and a side: each cut link needs one behind it. */
const CLEARANCE = 2;

/** Empties the nodes of the body, which no other node reads. */
function emptyBody(lattice: Lattice, h: PotentialLattice, level: Float64Array): void {
  const inside = lattice.nodes.filter((at) => level[at] < 0);
  const isNearSide = (at: number): boolean =>
    lattice.cellOf(at).some((i, axis) => i < CLEARANCE || i >= lattice.counts[axis] - CLEARANCE);
  if (inside.length === 0 || inside.some(isNearSide)) {
    throw new InputError(
      `At n = ${lattice.nx} the body covers no node, or comes within ${CLEARANCE} nodes of a side. Raise n.`,
    );
  }
  for (const at of inside) h.retention[at] = 0;
}

export function solveElectrostatics(problem: ElectrostaticsProblem, n: number, tolerance: number): Solution {
  const { box, permittivity, charge, boundaries, body } = problem;
  const lattice = Lattice.across(box, n);
  const epsilon = lattice.sample([permittivity]);
  const least = lattice.nodes.reduce((found, at) => Math.min(found, epsilon[at]), Infinity);
  const most = lattice.nodes.reduce((found, at) => Math.max(found, epsilon[at]), 0);
  const scale = coefficientScale(least, most);
  const sides = sidesFrom(boundaries, (x, y, z, t) => scale * permittivity(x, y, z, t));

  const h = new PotentialLattice(lattice, potentialLinks(lattice, sides, body), scale * least);
  h.setCoefficient(epsilon.map((value) => scale * value));
  if (charge !== undefined) h.source.set(lattice.sample([charge], 0, (scale * lattice.h ** 2) / 6));
  if (body !== undefined) emptyBody(lattice, h, lattice.sample([body.levelSet]));
  h.settle(tolerance);
  return {
    fields: { V: lattice.samples(h.potential), E: lattice.samples(h.field, 1 / lattice.h) },
    values: {},
    diagnostics: { sweeps: h.sweeps, nodes: lattice.nodes.length },
  };
}
