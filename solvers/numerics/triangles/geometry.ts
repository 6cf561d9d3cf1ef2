/** Polynomial maps of a mesh's triangles, evaluated one point at a time without allocation. */
import { InputError } from "../../../problems/errors.ts";
import { latticeNodes, type ReferencePoint, type Shapes } from "./element.ts";
import type { TriangleMesh } from "./mesh.ts";

export class ElementGeometry {
  x = 0;
  y = 0;
  /** The ratio of areas, det ∂(x, y)/∂(ξ, η). */
  determinant = 0;
  /** After `along`: the outward unit normal, and the ratio of lengths. */
  nx = 0;
  ny = 0;
  stretch = 0;
  private xXi = 0;
  private xEta = 0;
  private yXi = 0;
  private yEta = 0;
  private readonly nodes: Float64Array;

  /** Degree 1 makes every side straight. */
  constructor(
    mesh: TriangleMesh,
    readonly degree: number,
  ) {
    const lattice = latticeNodes(degree);
    this.nodes = new Float64Array(2 * mesh.count * lattice.length);
    for (let t = 0; t < mesh.count; t++) {
      lattice.forEach((node, k) => this.nodes.set(mesh.place(t, node), 2 * (t * lattice.length + k)));
    }
  }

  /** Moves to a point of a triangle, given the shapes of this geometry's degree there. */
  at(triangle: number, { value, dXi, dEta }: Shapes): void {
    const { nodes } = this;
    this.x = this.y = this.xXi = this.xEta = this.yXi = this.yEta = 0;
    for (let k = 0, p = 2 * triangle * value.length; k < value.length; k++, p += 2) {
      this.x += value[k] * nodes[p];
      this.y += value[k] * nodes[p + 1];
      this.xXi += dXi[k] * nodes[p];
      this.yXi += dXi[k] * nodes[p + 1];
      this.xEta += dEta[k] * nodes[p];
      this.yEta += dEta[k] * nodes[p + 1];
    }
    this.determinant = this.xXi * this.yEta - this.xEta * this.yXi;
    if (!(this.determinant > 0)) throw new InputError("A curved element of the mesh folds over. Raise n.");
  }

  /** Takes the current point as lying on a side with this direction in the reference triangle. */
  along(direction: ReferencePoint): void {
    const tx = this.xXi * direction[0] + this.xEta * direction[1];
    const ty = this.yXi * direction[0] + this.yEta * direction[1];
    this.stretch = Math.sqrt(tx * tx + ty * ty);
    this.nx = ty / this.stretch;
    this.ny = -tx / this.stretch;
  }

  /** The derivatives in x and y of any shapes at the current point. */
  gradients({ dXi, dEta }: Shapes, dx: Float64Array, dy: Float64Array): void {
    for (let k = 0; k < dXi.length; k++) {
      dx[k] = (this.yEta * dXi[k] - this.yXi * dEta[k]) / this.determinant;
      dy[k] = (this.xXi * dEta[k] - this.xEta * dXi[k]) / this.determinant;
    }
  }
}
