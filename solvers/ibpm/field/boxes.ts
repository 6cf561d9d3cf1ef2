/** The channel's field solver on the problems in a box that other methods solve too. */
import { constantField, type ScalarField, type Sided } from "../../../problems/fields.ts";
import type { ElectrostaticsProblem } from "../../../problems/kinds/electrostatics.ts";
import type { InterfacePoissonProblem } from "../../../problems/kinds/interface-poisson.ts";
import type { Solution } from "../../../problems/solution.ts";
import { cellsAcross, gridInBox } from "../../numerics/grid.ts";
import { interpolateCubic } from "../../numerics/interpolation.ts";
import { pointSamples } from "../../numerics/samples.ts";
import { electricBoundaryOf, hasJump } from "../../numerics/smeared-interface.ts";
import { uniformEdges } from "../../numerics/staggered/axis.ts";
import { conductorIn } from "./conductor.ts";
import { GaussLaw } from "./gauss-law.ts";
import { type CellField, insideShare, Mesh, sinhEdges } from "./mesh.ts";

function inPlane(field: ScalarField): (x: number, y: number) => number {
  return (x, y) => field(x, y, 0, 0);
}

export function whyNotThisBox({ box, body, boundaries }: ElectrostaticsProblem): string | undefined {
  if (box.length !== 2) return "it is planar";
  if (body !== undefined)
    return body.potential === undefined ? "an immersed body must be an electrode" : undefined;
  const isHeld = boundaries.flat().some(({ type }) => ["odd", "potential", "electrodes"].includes(type));
  return isHeld ? undefined : "it needs an electrode, to fix the level of V";
}

/** `stretch` is the thesis's β: the length of the box in the map's own coordinate, here about its middle. */
export function solveElectrostatics(
  problem: ElectrostaticsProblem,
  n: number,
  stretch: number,
  reach: number,
): Solution {
  const { box, permittivity, charge, boundaries, body } = problem;
  const [lower, upper] = box[0];
  const scale = (upper - lower) / (2 * Math.sinh(stretch / 2));
  const along = Number.isFinite(scale)
    ? sinhEdges(box[0], (lower + upper) / 2, scale, n)
    : uniformEdges(box[0], n);
  const mesh = new Mesh([along, uniformEdges(box[1], n)]);
  const medium = { permittivity: inPlane(permittivity), charge: charge && inPlane(charge), boundaries };
  const law = new GaussLaw(mesh, medium, body && conductorIn(mesh, inPlane(body.levelSet), box[1], reach));
  const V = law.solve(body?.potential);
  return {
    fields: { V: mesh.samples([V]), E: mesh.samples(law.field(V)) },
    values: {},
    diagnostics: { unknowns: mesh.size },
  };
}

export function whyNotThisInterface(problem: InterfacePoissonProblem): string | undefined {
  const { geometry, screening, curve, valueJump, fluxJump, walls } = problem;
  if (geometry !== "planar") return "it is planar";
  if (screening.inside > 0 || screening.outside > 0) return "a dielectric has no screening";
  if (!walls.flat().some(({ type }) => type === "dirichlet")) return "it needs φ on a wall";
  return hasJump(curve, valueJump, fluxJump) ? "a ramp in ε keeps φ and its flux continuous" : undefined;
}

/** β and f are ramped over one cell, as a drop's curved face is. */
export function solveRampedInterface(problem: InterfacePoissonProblem, n: number): Solution {
  const { box, walls, curve, coefficient, source, probes } = problem;
  const cells = cellsAcross(box, n);
  const mesh = new Mesh(box.map((range, axis) => uniformEdges(range, cells[axis])));
  const shareOf = insideShare(inPlane(curve.levelSet));
  const ramped =
    ({ inside, outside }: Sided<ScalarField>, sign: number): CellField =>
    (x, y, width, height) => {
      // Neither side's formula need hold far into the other side.
      const share = shareOf(x, y, width, height);
      const inner = share > 0 ? share * inside(x, y, 0, 0) : 0;
      return sign * (share < 1 ? inner + (1 - share) * outside(x, y, 0, 0) : inner);
    };
  const phi = new GaussLaw(mesh, {
    permittivity: ramped(
      { inside: constantField(coefficient.inside), outside: constantField(coefficient.outside) },
      1,
    ),
    charge: source && ramped(source, -1),
    boundaries: walls.map(([lower, upper]) => [electricBoundaryOf(lower), electricBoundaryOf(upper)]),
  }).solve();
  const grid = gridInBox(box, cells, walls);
  const probed = probes.map(([x, y]) => [interpolateCubic(grid, phi, x, y)]);
  return {
    fields: {
      ...(probes.length > 0 && { phi: pointSamples(probes, probed) }),
      phi_grid: mesh.samples([phi]),
    },
    values: {},
    diagnostics: { unknowns: mesh.size },
  };
}
