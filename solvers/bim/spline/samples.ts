/** Values at nodes, at probes and over a box, in the form that a Solution holds them. */
import type { Box, Point } from "../../../problems/geometry.ts";
import type { Detail, Samples } from "../../../problems/solution.ts";
import { cellsAtSpacing, createAxis } from "../../numerics/grid.ts";
import { pointSamples } from "../../numerics/samples.ts";
import type { Mesh } from "./mesh.ts";
import { type Located, locate } from "./off-surface.ts";

type Value = number | readonly number[];

/** A field that can be evaluated anywhere off the surface. */
export type Evaluate = (point: Located) => Value;

/** Cells along the longer side of a picture. */
const PICTURE_CELLS = { sketch: 28, whole: 48 };

export function nodeSamples(mesh: Mesh, at: (node: number) => Value): Samples {
  const points = Array.from(mesh.x, (x, node) => [x, mesh.y[node]]);
  const values = points.map((_, node) => [at(node)].flat());
  // The shape function of a pole integrates to about zero, from either side.
  return { ...pointSamples(points, values), weights: mesh.weights.map((weight) => Math.max(0, weight)) };
}

/** Samples any number of fields at the same points. */
export function probeSampler(mesh: Mesh, points: readonly Point[]): (field: Evaluate) => Samples {
  const located = points.map((point) => locate(mesh, point));
  const sides = Int8Array.from(located, ({ side }) => side);
  return (field) => ({
    ...pointSamples(
      points,
      located.map((point) => [field(point)].flat()),
    ),
    sides,
  });
}

/** The same, at the centres of square cells over a box. */
export function gridSampler(mesh: Mesh, box: Box, detail: Detail): (field: Evaluate) => Samples {
  const h = Math.max(...box.map(([lower, upper]) => upper - lower)) / PICTURE_CELLS[detail];
  const [xs, ys] = cellsAtSpacing(box, h).map(
    (cells, k) => createAxis(box[k], cells, "cell", ["neumann", "neumann"]).points,
  );
  const points = [...ys].flatMap((y) => Array.from(xs, (x) => [x, y]));
  const sample = probeSampler(mesh, points);
  const weights = mesh.geometry === "planar" ? undefined : Float64Array.from(points, ([r]) => r);
  return (field) => ({ ...sample(field), weights, shape: [xs.length, ys.length] });
}
