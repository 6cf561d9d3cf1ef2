/** A panelled meridian placed in space: from its rings and angles to points, and back. */
import type { VectorField } from "../../../problems/fields.ts";
import type { BodyOfRevolution } from "../../../problems/kinds/revolution-dirichlet.ts";
import type { Samples } from "../../../problems/solution.ts";
import { inner, perpendiculars, shifted, type Vector } from "../../../problems/space.ts";
import type { Azimuth } from "./azimuth.ts";
import type { Panels } from "./panels.ts";

export class Body {
  readonly centre: Vector;
  private readonly frame: readonly Vector[];

  constructor(
    readonly panels: Panels,
    { centre, axis }: BodyOfRevolution,
  ) {
    this.centre = centre;
    this.frame = [...perpendiculars(axis), axis];
  }

  /** A vector from its components away from the axis, round it and along it. */
  vector(angle: number, radial: number, round: number, axial: number): Vector {
    const { 0: a, 1: b, 2: c } = this.frame;
    const x = radial * Math.cos(angle) - round * Math.sin(angle);
    const y = radial * Math.sin(angle) + round * Math.cos(angle);
    return [
      x * a[0] + y * b[0] + axial * c[0],
      x * a[1] + y * b[1] + axial * c[1],
      x * a[2] + y * b[2] + axial * c[2],
    ];
  }

  point(node: number, angle: number): Vector {
    const { r, z } = this.panels.nodes[node];
    return shifted(this.centre, 1, this.vector(angle, r, 0, z));
  }

  normal(node: number, angle: number): Vector {
    const { normalR, normalZ } = this.panels.nodes[node];
    return this.vector(angle, normalR, 0, normalZ);
  }

  cylindrical(point: Vector): readonly [r: number, angle: number, z: number] {
    const [x, y, z] = this.frame.map((direction) => inner(direction, shifted(point, -1, this.centre)));
    return [Math.hypot(x, y), Math.atan2(y, x), z];
  }

  contains(point: Vector): boolean {
    const [r, , z] = this.cylindrical(point);
    return this.panels.contains(r, z);
  }

  /** Fields on the meridian at an angle, one after another. */
  along(fields: VectorField): (angle: number) => Float64Array {
    const size = this.panels.nodes.length;
    return (angle) => {
      const values = new Float64Array(fields.length * size);
      for (let node = 0; node < size; node++) {
        const point = this.point(node, angle);
        for (let k = 0; k < fields.length; k++)
          values[k * size + node] = fields[k](point[0], point[1], point[2], 0);
      }
      return values;
    };
  }

  /** Something at every node and angle, in the order of a grid's values. */
  overGrid<T>(angles: readonly number[], at: (node: number, angle: number, index: number) => T): T[] {
    const size = this.panels.nodes.length;
    return Array.from({ length: size * angles.length }, (_, index) =>
      at(index % size, angles[Math.floor(index / size)], index),
    );
  }

  /** Makes samples of values on this grid, given point by point. */
  sampler({ angles }: Azimuth): (values: readonly (readonly number[])[]) => Samples {
    const positions = Float64Array.from(
      this.overGrid(angles, (node, angle) => this.point(node, angle)).flat(),
    );
    const weights = Float64Array.from(this.overGrid(angles, (node) => this.panels.weights[node]));
    return (values) => ({
      dimension: 3,
      positions,
      weights,
      components: values[0].length,
      values: Float64Array.from(values.flat()),
    });
  }
}
