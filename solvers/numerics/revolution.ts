/** Axisymmetric problems as a three-dimensional method sees them, and its samples back in the meridian plane. */
import type { VectorField } from "../../problems/fields.ts";
import type { ClosedCurve, Point } from "../../problems/geometry.ts";
import type { DropProblem } from "../../problems/kinds/drop.ts";
import type { Drop3d } from "../../problems/kinds/drop-3d.ts";
import type { Outline, Samples, Solution } from "../../problems/solution.ts";
import type { ClosedSurface, Vector } from "../../problems/space.ts";
import { contourThrough, outlineOf } from "./drop-measures.ts";

/** (r, z) at the azimuth of (x, y). */
function atAzimuth([r, z]: Point, x: number, y: number): Vector {
  const across = Math.hypot(x, y);
  return across === 0 ? [r, 0, z] : [(r * x) / across, (r * y) / across, z];
}

export function revolvedSurface({ at, levelSet }: ClosedCurve): ClosedSurface {
  return {
    at: ([x, y, z]) => atAzimuth(at(Math.atan2(Math.hypot(x, y), z)), x, y),
    levelSet: (x, y, z, t) => levelSet(Math.hypot(x, y), z, 0, t),
  };
}

export function revolvedField(field: VectorField): VectorField {
  return [0, 1, 2].map((axis) => (x, y, z, t) => {
    const inPlane = field.map((part) => part(Math.hypot(x, y), z, 0, t));
    return atAzimuth(inPlane, x, y)[axis];
  });
}

/** Each point gets an azimuth of its own, so that any loss of symmetry shows as an error. */
export function revolvedPoints(points: readonly Point[]): Vector[] {
  return points.map((point, k) => atAzimuth(point, Math.cos(k), Math.sin(k)));
}

/** It has no box: the problem's walls are those of a cylinder. */
export function revolvedDrop(problem: DropProblem): Drop3d {
  const { R, Q, lambda, Ca, electricRe, stage, surfaceForce } = problem;
  return {
    R,
    Q,
    lambda,
    Ca,
    electricRe,
    stage,
    appliedField: [0, 0, problem.appliedField],
    surfaceForce: surfaceForce && revolvedField(surfaceForce),
    surface: revolvedSurface(problem.curve),
    centre: [0, 0, problem.centre[1]],
    probes: revolvedPoints(problem.probes),
    rays: revolvedPoints(problem.rays),
  };
}

function meridianSamples({ positions, values, components = 1, weights, sides }: Samples): Samples {
  const inPlane = (vectors: Float64Array): Float64Array =>
    Float64Array.from({ length: (2 * vectors.length) / 3 }, (_, at) => {
      const first = 3 * (at >> 1);
      if (at % 2 === 1) return vectors[first + 2];
      const [x, y] = [positions[first], positions[first + 1]];
      return x === 0 && y === 0 ? 0 : (vectors[first] * x + vectors[first + 1] * y) / Math.hypot(x, y);
    });
  const isVector = components === 3;
  return {
    dimension: 2,
    positions: inPlane(positions),
    components: isVector ? 2 : components,
    values: isVector ? inPlane(values) : values,
    weights,
    sides,
  };
}

/** The interface through the ends of rays that run from pole to pole, with its mirror image. */
export function outlineAlongRays(
  { centre, rays }: Pick<DropProblem, "centre" | "rays">,
  distances: Float64Array,
): Outline {
  const half = rays.map(([r, z], k) => [distances[k] * r, centre[1] + distances[k] * z]);
  const mirrored = half.slice(1, -1).map(([r, z]) => [-r, z]);
  return outlineOf(contourThrough([...half, ...mirrored.toReversed()].flat()));
}

/** The same solution, with every position and vector as (r, z). */
export function inMeridianPlane(solution: Solution): Solution {
  const fields = Object.entries(solution.fields).map(([name, samples]) => [name, meridianSamples(samples)]);
  return { ...solution, fields: Object.fromEntries(fields) };
}
