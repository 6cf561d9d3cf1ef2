/** The discrete space: polynomials of degree k in each triangle and on each edge, and where their unknowns lie. */
import { gaussRule } from "../../numerics/quadrature.ts";
import {
  latticeNodes,
  lineShapes,
  onSide,
  type ReferencePoint,
  type Shapes,
  shapesAt,
  sideDirection,
  triangleRule,
} from "../../numerics/triangles/element.ts";
import { ElementGeometry } from "../../numerics/triangles/geometry.ts";
import { isReversed } from "../../numerics/triangles/mesh.ts";
import { ElementForm } from "./form.ts";
import type { Setting } from "./setting.ts";

export interface VolumePoint {
  readonly at: ReferencePoint;
  readonly weight: number;
  readonly shapes: Shapes;
  readonly mapShapes: Shapes;
}

export interface SidePoint extends VolumePoint {
  readonly side: number;
  readonly direction: ReferencePoint;
  /** The trace's shapes, which are Lagrange's at the k + 1 Gauss points of the side. */
  readonly traceShapes: Float64Array;
}

export class Space {
  readonly geometry: ElementGeometry;
  readonly form: ElementForm;
  readonly volumePoints: readonly VolumePoint[];
  /** For each side: its quadrature points, and its trace's nodes. */
  readonly sidePoints: readonly (readonly SidePoint[])[];
  readonly sideNodes: readonly (readonly SidePoint[])[];
  /** The traces come first in the vector of all unknowns. */
  readonly traceSize: number;
  readonly size: number;
  /** Where each of the current element's unknowns lies in that vector. */
  readonly indices: Int32Array;

  constructor(
    readonly setting: Setting,
    readonly degree: number,
    mapDegree: number,
  ) {
    const { mesh, diffusivity } = setting;
    this.geometry = new ElementGeometry(mesh, mapDegree);
    this.form = new ElementForm(diffusivity > 0 ? 6 : 4, latticeNodes(degree).length, degree + 1);
    this.traceSize = 2 * (degree + 1) * mesh.edgeCount;
    this.size = this.traceSize + this.form.interiorSize * mesh.count;
    this.indices = new Int32Array(this.form.size);

    const pointAt = (at: ReferencePoint, weight: number): VolumePoint => ({
      at,
      weight,
      shapes: shapesAt(degree, at),
      mapShapes: shapesAt(mapDegree, at),
    });
    // The drift term is a product of three polynomials.
    const { points, weights } = triangleRule(3 * degree);
    this.volumePoints = points.map((at, q) => pointAt(at, weights[q]));
    const onSides = (count: number): SidePoint[][] =>
      [0, 1, 2].map((side) =>
        Array.from(gaussRule(count).nodes, (t, q) => ({
          ...pointAt(onSide(side, t), gaussRule(count).weights[q]),
          side,
          direction: sideDirection(side),
          traceShapes: lineShapes(gaussRule(degree + 1).nodes, t),
        })),
      );
    this.sidePoints = onSides(Math.ceil((3 * degree) / 2) + 1);
    this.sideNodes = onSides(degree + 1);
  }

  /** Makes a triangle the current element, with its unknowns taken from x. */
  load(triangle: number, x: Float64Array): void {
    const { form, indices, degree } = this;
    const { mesh } = this.setting;
    let next = 0;
    for (; next < form.interiorSize; next++)
      indices[next] = this.traceSize + triangle * form.interiorSize + next;
    for (let side = 0; side < 3; side++) {
      const first = 2 * (degree + 1) * mesh.edges[3 * triangle + side];
      const reversed = isReversed(mesh, triangle, side);
      for (let start = first; start <= first + degree + 1; start += degree + 1) {
        for (let node = 0; node <= degree; node++)
          indices[next++] = start + (reversed ? degree - node : node);
      }
    }
    for (let k = 0; k < form.size; k++) form.unknowns[k] = x[indices[k]];
  }

  /** Moves to a point of the current element, and returns the area that it stands for. */
  visit(triangle: number, point: VolumePoint): number {
    this.geometry.at(triangle, point.mapShapes);
    this.form.moveTo(point.shapes.value);
    return point.weight * this.geometry.determinant;
  }

  /** The same on a side, where it stands for a length. */
  visitSide(triangle: number, point: SidePoint): number {
    this.geometry.at(triangle, point.mapShapes);
    this.geometry.along(point.direction);
    this.form.moveToSide(point.side, point.shapes.value, point.traceShapes);
    return point.weight * this.geometry.stretch;
  }

  /** Undefined for a side inside the gas. */
  surfaceOf(triangle: number, side: number): Setting["surfaces"][number] | undefined {
    const { mesh, surfaces } = this.setting;
    const boundary = mesh.boundary[mesh.edges[3 * triangle + side]];
    return boundary < 0 ? undefined : surfaces[boundary];
  }
}
