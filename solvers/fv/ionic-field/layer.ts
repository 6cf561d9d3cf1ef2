/**
 * A problem of kind `electrolyte` on a line. There ψ″ = −ρ/2 has the kernel K = −|x|/4, and the charge on the
 * walls adds A + Bx, which their two conditions fix at each step. There is no steric kernel.
 */
import { constantField } from "../../../problems/fields.ts";
import type { WallCondition } from "../../../problems/geometry.ts";
import type { ElectrolyteProblem } from "../../../problems/kinds/electrolyte.ts";
import type { Resolution } from "../../../problems/solver.ts";
import type { Solution } from "../../../problems/solution.ts";
import { dot } from "../../numerics/vectors.ts";
import { asTransport } from "../reservoirs.ts";
import { massOf } from "./energy.ts";
import { type Flux, Ions } from "./ions.ts";
import { march, settle } from "./marching.ts";

/** Adds the walls' part to K∗ρ, sets ψ on the ends, and returns ψ′ at each. */
function meetWalls(
  ions: Ions,
  [lowerWall, upperWall]: readonly WallCondition[],
  t: number,
): [number, number] {
  const { cells, rho, electric, onEnds } = ions;
  const [[lower, upper]] = cells.box;
  const length = upper - lower;
  const charge = massOf(ions, rho);
  const moment = cells.volume * dot(rho, cells.x);
  // K∗ρ on the two ends. Its slope there is ± charge/4.
  const [atLower, atUpper] = [(lower * charge - moment) / 4, (moment - upper * charge) / 4];
  const dataOf = (wall: WallCondition, x: number): number =>
    wall.type === "axis" ? 0 : wall.data(x, 0, 0, t);
  const [first, second] = [dataOf(lowerWall, lower), dataOf(upperWall, upper)];

  let slope = (second - atUpper - (first - atLower)) / length;
  if (lowerWall.type !== "dirichlet") slope = -first - charge / 4;
  else if (upperWall.type !== "dirichlet") slope = second + charge / 4;
  let level = 0;
  if (lowerWall.type === "dirichlet") level = first - atLower;
  else if (upperWall.type === "dirichlet") level = second - atUpper - slope * length;

  for (let k = 0; k < cells.size; k++) electric[k] += level + slope * (cells.x[k] - lower);
  onEnds[0] = atLower + level;
  onEnds[1] = atUpper + level + slope * length;
  return [slope + charge / 4, slope - charge / 4];
}

export function solveLayer(problem: ElectrolyteProblem, { n, steps }: Resolution, flux: Flux): Solution {
  const { box, species, source } = problem;
  const { transport, endTime } = asTransport(problem);
  const nothing = constantField(0);
  const medium = {
    box,
    ions: transport.map(({ diffusivity, initial, walls }, m) => ({
      ...species[m],
      diffusivity,
      initial,
      ends: walls[0],
    })),
    kernels: [(r: number) => -r / 4, () => 0] as const,
    confinement: nothing,
    applied: nothing,
  };
  const ions = new Ions(medium, n, flux);
  const { cells, c, rho, rates } = ions;
  let slopes = [0, 0];
  const update = (t: number): void => {
    ions.findDensities();
    for (let k = 0; source && k < n; k++) rho[k] -= 2 * source(cells.x[k], 0, 0, t);
    ions.convolve();
    slopes = meetWalls(ions, problem.walls[0], t);
    ions.findRates(t);
    transport.forEach(({ source: made }, m) => {
      for (let k = 0; made && k < n; k++) rates[m][k] += made(cells.x[k], 0, 0, t);
    });
  };
  const { leastConcentration, steps: taken } =
    endTime === "steady" ? settle(ions, update) : march(ions, { endTime, rule: "stable", steps, update });

  ions.findDensities();
  const isLower = problem.chargedWall === "lower";
  return {
    fields: {
      psi: cells.samples(ions.electric),
      rho: cells.samples(rho),
      ...Object.fromEntries(c.map((values, m) => [`C_${m + 1}`, cells.samples(values)])),
    },
    values: { sigma: isLower ? -slopes[0] : slopes[1], zeta: ions.onEnds[isLower ? 0 : 1] },
    diagnostics: { steps: taken, unknowns: c.length * n, leastConcentration },
  };
}
