/** What a report draws: the bodies coloured by their layer density, and the potential on a plane through them. */
import type { Detail, Samples, Solution, Surface } from "../../../problems/solution.ts";
import type { Vector } from "../../../problems/space.ts";
import { pointSamples } from "../../numerics/samples.ts";
import { type Modes, seriesAt } from "./azimuth.ts";
import type { Body } from "./body.ts";

const ANGLES = 48;
const SECTION_POINTS = { sketch: 24, whole: 96 };
/** The section reaches this far from each body's centre, in units of the body's own reach. */
const MARGIN = 1.4;

function surfaceOf(bodies: readonly Body[], densities: readonly Modes[]): Surface {
  const angles = Array.from({ length: ANGLES }, (_, j) => (2 * Math.PI * j) / ANGLES);
  const points: number[] = [];
  const triangles: number[] = [];
  const values: number[] = [];
  bodies.forEach((body, b) => {
    const [first, size] = [values.length, body.panels.nodes.length];
    const vertex = (node: number, j: number): number => first + (node % size) + size * (j % ANGLES);
    angles.forEach((angle, j) => {
      const density = seriesAt(densities[b], angle);
      for (let node = 0; node < size; node++) {
        points.push(...body.point(node, angle));
        values.push(density[node]);
        if (node + 1 === size && !body.panels.isRing) continue;
        triangles.push(vertex(node, j), vertex(node + 1, j), vertex(node + 1, j + 1));
        triangles.push(vertex(node, j), vertex(node + 1, j + 1), vertex(node, j + 1));
      }
    });
  });
  return {
    points: Float64Array.from(points),
    triangles: Int32Array.from(triangles),
    colour: { quantity: "density", values: Float64Array.from(values) },
  };
}

/** The plane of constant y through the first body's centre. */
function sectionOf(bodies: readonly Body[], potential: (point: Vector) => number, detail: Detail): Samples {
  const count = SECTION_POINTS[detail];
  const [xs, zs] = [0, 2].map((axis) => {
    const low = Math.min(...bodies.map(({ centre, panels }) => centre[axis] - MARGIN * panels.reach));
    const high = Math.max(...bodies.map(({ centre, panels }) => centre[axis] + MARGIN * panels.reach));
    return Array.from({ length: count }, (_, k) => low + ((high - low) * k) / (count - 1));
  });
  const points = zs.flatMap((z) => xs.map((x): Vector => [x, bodies[0].centre[1], z]));
  const values = points.map((point) => [potential(point)]);
  return { ...pointSamples(points, values), shape: [count, 1, count] };
}

export function picturesOf(
  bodies: readonly Body[],
  densities: readonly Modes[],
  potential: (point: Vector) => number,
): Pick<Solution, "surface" | "illustrations"> {
  return {
    surface: () => surfaceOf(bodies, densities),
    illustrations: (detail) => ({ phi_grid: sectionOf(bodies, potential, detail) }),
  };
}
