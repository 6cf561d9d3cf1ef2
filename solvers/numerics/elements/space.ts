/** Continuous Lagrange elements on a mesh, and scalar fields in them. */
import type { ElementMesh, Side } from "./mesh.ts";
import { type Degree, meanOf } from "./shapes.ts";

export class Space {
  /** The number of nodes, in all and in a cell. */
  readonly size: number;
  readonly perCell: number;
  /** Each cell's nodes. */
  readonly nodes: Int32Array;
  /** Three coordinates for each node; 0 for one that the mesh lacks. */
  readonly positions: Float64Array;

  constructor(
    readonly mesh: ElementMesh,
    readonly degree: Degree,
  ) {
    const { shape, corners, count } = mesh;
    const local = shape.nodes(degree);
    const places = local.map((vertices) => meanOf(shape, vertices));
    const perCorner = shape.vertices.length;
    const known = new Map<number, number>();
    const positions: number[] = [];
    this.perCell = local.length;
    this.nodes = new Int32Array(count * local.length).map((_, k) => {
      const [cell, node] = [Math.floor(k / local.length), k % local.length];
      const ids = local[node].map((v) => corners[cell * perCorner + v]);
      // A vertex or an edge goes by its ends, and a cell's own node by the cell.
      const key = ids.length > 2 ? -1 - cell : Math.min(...ids) * 2 ** 26 + Math.max(...ids);
      if (!known.has(key)) {
        known.set(key, known.size);
        const [x, y, z = 0] = mesh.place(cell, places[node]);
        positions.push(x, y, z);
      }
      return known.get(key) ?? 0;
    });
    this.size = known.size;
    this.positions = Float64Array.from(positions);
  }

  nodesOn(sides: readonly Side[]): number[] {
    const { shape } = this.mesh;
    const local = shape.nodes(this.degree);
    const found = sides.flatMap(({ cell, side }) =>
      local.flatMap((vertices, node) =>
        vertices.every((v) => shape.sides[side].includes(v)) ? [this.nodes[cell * this.perCell + node]] : [],
      ),
    );
    return [...new Set(found)];
  }
}

/**
 * A scalar field, and its window on the quadrature point in hand. An integrand reads `value` and `grad` there. In a
 * weak form it also adds to `test` and `testGrad`: what multiplies this field's test function, and its gradient.
 */
export class Field {
  readonly values: Float64Array;
  /** 1 at the nodes whose values are given. */
  readonly isFixed: Uint8Array;
  value = 0;
  readonly grad = new Float64Array(3);
  test = 0;
  readonly testGrad = new Float64Array(3);

  constructor(readonly space: Space) {
    this.values = new Float64Array(space.size);
    this.isFixed = new Uint8Array(space.size);
  }

  /** Adds (weight × vector, ∇test) to the form. */
  addFlux(weight: number, vector: Float64Array): void {
    this.testGrad[0] += weight * vector[0];
    this.testGrad[1] += weight * vector[1];
    this.testGrad[2] += weight * vector[2];
  }

  /** Sets the values at these nodes, or at all. */
  interpolate(
    at: (x: number, y: number, z: number) => number,
    nodes: Iterable<number> = this.values.keys(),
  ): this {
    const { positions } = this.space;
    for (const node of nodes)
      this.values[node] = at(positions[3 * node], positions[3 * node + 1], positions[3 * node + 2]);
    return this;
  }

  /** A Dirichlet condition. */
  fix(nodes: readonly number[], at: (x: number, y: number, z: number) => number): void {
    for (const node of nodes) this.isFixed[node] = 1;
    this.interpolate(at, nodes);
  }
}
