/** The grid of a mixture, and its properties as functions of φ. */
import { constantField } from "../../../problems/fields.ts";
import type { WallCondition, Walls } from "../../../problems/geometry.ts";
import type { MixtureProblem, MixtureSide } from "../../../problems/kinds/mixture.ts";
import type { MacAxis, Side } from "../../numerics/staggered/axis.ts";
import { MacGrid } from "../../numerics/staggered/mac-grid.ts";

/** Along a uniform axis: the fewest that can be drawn. */
const FEWEST_CELLS = 2;

/** `aspect` is δx/δy. */
export function cellsOf({ box, sides }: MixtureProblem, n: number, aspect: number): number[] {
  if (sides.includes("uniform")) return sides.map((side) => (side === "uniform" ? FEWEST_CELLS : n));
  const [width, height] = box.map(([lower, upper]) => upper - lower);
  return [n, Math.max(FEWEST_CELLS, Math.round((n * aspect * height) / width))];
}

export function gridOf(problem: MixtureProblem, n: number, aspect: number): MacGrid {
  const typeOf = (side: MixtureSide): Side => (side === "mirror" ? "slip" : "wall");
  const sides = problem.sides.map((pair): MacAxis["sides"] =>
    typeof pair === "string" ? ["periodic", "periodic"] : [typeOf(pair[0]), typeOf(pair[1])],
  );
  return new MacGrid(problem.box, cellsOf(problem, n, aspect), { sides });
}

/** δx and δy. */
export function spacingOf(mac: MacGrid): number[] {
  return mac.axes.map(({ widths }) => widths[0]);
}

/** One set per component of the velocity. The grid reads them on its walls only. */
export function wallsOf({ sides }: MixtureProblem): Walls[] {
  return [0, 1].map((component) => {
    const wall = (side: MixtureSide): WallCondition => ({
      type: "dirichlet",
      data: side === "mirror" ? constantField(0) : side[component],
    });
    return sides.map((pair) =>
      typeof pair === "string" ? [wall("mirror"), wall("mirror")] : [wall(pair[0]), wall(pair[1])],
    );
  });
}

/** Properties see φ within [−1, 1]: at a density ratio of 1000, ρ would turn negative at −1.002. */
function clipped(phi: number): number {
  return Math.max(-1, Math.min(1, phi));
}

export function densityAt({ contrast }: MixtureProblem, phi: number): number {
  return 1 + (contrast * (clipped(phi) - 1)) / 2;
}

/** η/Re. */
export function viscosityAt({ viscosity }: MixtureProblem, phi: number): number {
  return (viscosity[0] + viscosity[1] + (viscosity[0] - viscosity[1]) * clipped(phi)) / 2;
}

/** 1 − φ², four times the product of the volume fractions. */
export function mixedness(phi: number): number {
  return Math.max(0, 1 - phi * phi);
}
