/** The points at which integrals over cells or over sides are summed, with the geometry of each. */
import type { ElementMesh, Side } from "./mesh.ts";
import { type CellRule, type CellShape, type Degree, meanOf } from "./shapes.ts";
import type { Field } from "./space.ts";

/** The point in hand. */
export interface Place {
  x: number;
  y: number;
  z: number;
  cell: number;
  /** Counts the points of the quadrature, for data that are kept by point. */
  index: number;
  /** The length, area or volume that it stands for. */
  weight: number;
  /** On a side, the outward normal. */
  readonly normal: Float64Array;
}

/** The geometry of a point: position, weight, normal and the inverse of the map's Jacobian. */
const [POSITION, WEIGHT, NORMAL, INVERSE, STRIDE] = [0, 3, 4, 7, 16];

/** A rule on one side, whose weights are still to be scaled by that side's size; with a normal of that size. */
function onSide(shape: CellShape, side: number): { rule: CellRule; normal: number[] } {
  const [origin, ...others] = shape.sides[side].map((v) => shape.vertices[v]);
  const [a, b] = others.map((vertex) => vertex.map((x, axis) => x - origin[axis]));
  const normal =
    b === undefined
      ? [a[1], -a[0], 0]
      : [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  const centre = meanOf(
    shape,
    shape.vertices.map((_, v) => v),
  );
  const outward = Math.sign(origin.reduce((sum, x, axis) => sum + (x - centre[axis]) * normal[axis], 0));
  const { points, weights } = shape.sideRule();
  const placed = points.map(([s, t = 0]) => origin.map((x, axis) => x + s * a[axis] + t * (b?.[axis] ?? 0)));
  return { rule: { points: placed, weights }, normal: normal.map((part) => outward * part) };
}

/** Inverts a 3 × 3 matrix into `target` from `at` on, and returns its determinant. */
function invert(m: Float64Array, target: Float64Array, at: number): number {
  const cofactor = (i: number, j: number): number =>
    m[3 * ((i + 1) % 3) + ((j + 1) % 3)] * m[3 * ((i + 2) % 3) + ((j + 2) % 3)] -
    m[3 * ((i + 1) % 3) + ((j + 2) % 3)] * m[3 * ((i + 2) % 3) + ((j + 1) % 3)];
  const determinant = m[0] * cofactor(0, 0) + m[1] * cofactor(0, 1) + m[2] * cofactor(0, 2);
  for (let i = 0; i < 3; i++)
    for (let j = 0; j < 3; j++) target[at + 3 * i + j] = cofactor(j, i) / determinant;
  return determinant;
}

export class Quadrature {
  /** The cell of each patch, which is a cell or one of its sides, and the points in a patch. */
  readonly cells: Int32Array;
  readonly perPatch: number;
  readonly place: Place = { x: 0, y: 0, z: 0, cell: 0, index: 0, weight: 0, normal: new Float64Array(3) };
  /** After `goTo`, by degree: each local node's value and three slopes. */
  readonly bases: readonly Float64Array[];

  private readonly ruleOf: Uint8Array;
  /** By degree, rule and point: the same on the reference cell. */
  private readonly tables: readonly (readonly (readonly Float64Array[])[])[];
  private readonly geometry: Float64Array;
  private readonly jacobian = new Float64Array(9);

  /** Over all cells or those `among`, with the shape's rule or another; or over sides. */
  constructor(
    readonly mesh: ElementMesh,
    over: CellRule | readonly Side[] = mesh.shape.rule(),
    among: Int32Array = new Int32Array(mesh.count).map((_, cell) => cell),
  ) {
    const { shape } = mesh;
    const kinds =
      "points" in over
        ? [{ rule: over, normal: undefined }]
        : shape.sides.map((_, side) => onSide(shape, side));
    this.cells = "points" in over ? among : Int32Array.from(over, ({ cell }) => cell);
    this.ruleOf = "points" in over ? new Uint8Array(mesh.count) : Uint8Array.from(over, ({ side }) => side);
    this.perPatch = kinds[0].rule.points.length;
    const tableOf = (degree: Degree): Float64Array[][] =>
      kinds.map(({ rule }) =>
        rule.points.map((at) =>
          Float64Array.from(shape.basis(degree, at).flatMap(([f, x, y, z = 0]) => [f, x, y, z])),
        ),
      );
    this.tables = [[], tableOf(1), tableOf(2)];
    this.bases = this.tables.map((table) => new Float64Array(table[0]?.[0].length ?? 0));
    this.geometry = new Float64Array(STRIDE * this.cells.length * this.perPatch);

    const nodes = shape.nodes(mesh.degree).map((vertices) => meanOf(shape, vertices));
    this.cells.forEach((cell, patch) => {
      const positions = nodes.map((at) => mesh.place(cell, at));
      const { rule, normal } = kinds[this.ruleOf[patch]];
      rule.weights.forEach((weight, point) => this.measure(patch, point, positions, weight, normal));
    });
  }

  /** Moves to a point, and opens each field's window on it. */
  goTo(patch: number, point: number, fields: readonly Field[]): Place {
    const { place, geometry } = this;
    place.cell = this.cells[patch];
    place.index = patch * this.perPatch + point;
    const at = STRIDE * place.index;
    place.x = geometry[at + POSITION];
    place.y = geometry[at + POSITION + 1];
    place.z = geometry[at + POSITION + 2];
    place.weight = geometry[at + WEIGHT];
    for (let axis = 0; axis < 3; axis++) place.normal[axis] = geometry[at + NORMAL + axis];
    let ready = 0;
    for (let f = 0; f < fields.length; f++) {
      const { degree } = fields[f].space;
      if ((ready & degree) === 0)
        this.findBasis(this.tables[degree][this.ruleOf[patch]][point], at + INVERSE, this.bases[degree]);
      ready |= degree;
      this.open(fields[f]);
    }
    return place;
  }

  /** Visits every point. */
  forEach(fields: readonly Field[], visit: (place: Place) => void): void {
    for (let patch = 0; patch < this.cells.length; patch++) {
      for (let point = 0; point < this.perPatch; point++) visit(this.goTo(patch, point, fields));
    }
  }

  integrate(fields: readonly Field[], integrand: (place: Place) => number): number {
    let sum = 0;
    this.forEach(fields, (place) => (sum += place.weight * integrand(place)));
    return sum;
  }

  private findBasis(table: Float64Array, inverse: number, basis: Float64Array): void {
    const { geometry } = this;
    for (let k = 0; k < table.length; k += 4) basis[k] = table[k];
    for (let axis = 0; axis < this.mesh.shape.dimension; axis++) {
      const first = geometry[inverse + axis];
      const second = geometry[inverse + 3 + axis];
      const third = geometry[inverse + 6 + axis];
      for (let k = 0; k < table.length; k += 4)
        basis[k + 1 + axis] = table[k + 1] * first + table[k + 2] * second + table[k + 3] * third;
    }
  }

  private open(field: Field): void {
    const { nodes, perCell, degree } = field.space;
    const { values, grad } = field;
    const basis = this.bases[degree];
    const first = this.place.cell * perCell;
    let value = 0;
    let x = 0;
    let y = 0;
    let z = 0;
    for (let i = 0; i < perCell; i++) {
      const nodal = values[nodes[first + i]];
      value += nodal * basis[4 * i];
      x += nodal * basis[4 * i + 1];
      y += nodal * basis[4 * i + 2];
      z += nodal * basis[4 * i + 3];
    }
    field.value = value;
    grad[0] = x;
    grad[1] = y;
    grad[2] = z;
  }

  private measure(
    patch: number,
    point: number,
    positions: readonly (readonly number[])[],
    weight: number,
    normal?: readonly number[],
  ): void {
    const { geometry, jacobian, mesh } = this;
    const table = this.tables[mesh.degree][this.ruleOf[patch]][point];
    const at = STRIDE * (patch * this.perPatch + point);
    jacobian.fill(0)[8] = mesh.shape.dimension === 2 ? 1 : 0;
    for (let node = 0; node < positions.length; node++) {
      for (let i = 0; i < mesh.shape.dimension; i++) {
        geometry[at + POSITION + i] += table[4 * node] * positions[node][i];
        for (let j = 0; j < 3; j++) jacobian[3 * i + j] += positions[node][i] * table[4 * node + 1 + j];
      }
    }
    const volume = Math.abs(invert(jacobian, geometry, at + INVERSE));
    geometry[at + WEIGHT] = weight * volume * geometry[at + POSITION] ** (mesh.radialPower ?? 0);
    if (normal === undefined) return;
    // Nanson's formula.
    const mapped = [0, 1, 2].map((i) =>
      normal.reduce((sum, part, j) => sum + part * geometry[at + INVERSE + 3 * j + i], 0),
    );
    const stretch = Math.hypot(...mapped);
    geometry[at + WEIGHT] *= stretch;
    geometry.set(
      mapped.map((part) => part / stretch),
      at + NORMAL,
    );
  }
}
