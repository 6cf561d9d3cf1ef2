/**
 * An electrolyte at equilibrium, posed for a method that only transports ions: they start uniform, and each wall
 * of given potential is open to a reservoir. The steady state of that problem is the equilibrium.
 */
import { constantField, type ScalarField } from "../../problems/fields.ts";
import type { WallCondition } from "../../problems/geometry.ts";
import type { ElectrolyteProblem, TransportClosure } from "../../problems/kinds/electrolyte.ts";

/** Why a planar transport method cannot take the problem, or undefined if it can. */
export function whyNoTransport({ geometry, closure, walls, flow }: ElectrolyteProblem): string | undefined {
  if (geometry !== "planar") return "it is planar";
  if (flow !== undefined) return "it has no flow along the layer";
  if (closure.type === "debye-huckel") return "it solves the nonlinear equations only";
  return closure.type === "boltzmann" && !walls.flat().some((wall) => wall.type === "dirichlet")
    ? "it reaches an equilibrium by transport, which needs a wall of given potential, or equation=nernst-planck"
    : undefined;
}

export function asTransport({ closure, species, walls }: ElectrolyteProblem): TransportClosure {
  if (closure.type === "nernst-planck") return closure;
  const packing = closure.type === "boltzmann" ? closure.packing : 0;
  const total = species.reduce((sum, { bulk }) => sum + bulk, 0);
  const crowding = (psi: number): number =>
    1 +
    (packing * species.reduce((sum, { valence, bulk }) => sum + bulk * Math.expm1(-valence * psi), 0)) /
      total;
  const transport = species.map(({ valence, bulk }) => {
    const inReservoir =
      (potential: ScalarField): ScalarField =>
      (x, y, z, t) => {
        const psi = potential(x, y, z, t);
        return (bulk * Math.exp(-valence * psi)) / crowding(psi);
      };
    const forIons = (wall: WallCondition): WallCondition =>
      wall.type === "dirichlet" ? { type: "dirichlet", data: inReservoir(wall.data) } : { type: "axis" };
    return {
      diffusivity: 1,
      initial: constantField(bulk),
      walls: walls.map(([lower, upper]) => [forIons(lower), forIons(upper)] as const),
    };
  });
  return { type: "nernst-planck", transport, endTime: "steady" };
}
