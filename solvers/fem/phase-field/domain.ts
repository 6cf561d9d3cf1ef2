/** The mesh of right triangles or of tetrahedra for a phase-field problem: its fluid, its walls and any solid below. */
import type { PhaseFieldProblem } from "../../../problems/kinds/phase-field.ts";
import { blockMesh, type ElementMesh, type Side } from "../../numerics/elements/mesh.ts";
import { Quadrature } from "../../numerics/elements/quadrature.ts";
import { TETRAHEDRON, TRIANGLE } from "../../numerics/elements/shapes.ts";
import { Space } from "../../numerics/elements/space.ts";

/** From one cell to the next, beyond the core. */
const GROWTH = 1.3;
/** The fewest that a periodic axis can have. */
const UNIFORM_CELLS = 3;

/** Distances that start with a step near h and grow, up to `length`. */
function growing(length: number, h: number): number[] {
  if (length <= 0) return [];
  const count = Math.ceil(Math.log1p(((GROWTH - 1) * length) / (GROWTH * h)) / Math.log(GROWTH));
  return Array.from({ length: count }, (_, k) => (length * (GROWTH ** (k + 1) - 1)) / (GROWTH ** count - 1));
}

function evenly(lower: number, upper: number, h: number): number[] {
  const count = Math.max(1, Math.round((upper - lower) / h));
  return Array.from({ length: count + 1 }, (_, k) => lower + ((upper - lower) * k) / count);
}

/** The edges of the blocks along each axis. */
export function edgesOf(
  { box, core = box, uniformAxis, substrate }: PhaseFieldProblem,
  n: number,
): number[][] {
  const [from, to] = core[uniformAxis === 0 ? 1 : 0];
  const h = (to - from) / n;
  return box.map(([lower, upper], axis) => {
    if (axis === uniformAxis) return evenly(lower, lower + UNIFORM_CELLS * h, h);
    const [first, last] = core[axis];
    const solid = axis === 1 && substrate ? evenly(lower - substrate.thickness, lower, h).slice(0, -1) : [];
    const below = growing(first - lower, h).map((distance) => first - distance);
    return [
      ...solid,
      ...below.reverse(),
      ...evenly(first, last, h),
      ...growing(upper - last, h).map((distance) => last + distance),
    ];
  });
}

/** A number in (−1, 1) that looks random and is the same on every run. */
function scatter(unit: readonly number[], axis: number): number {
  return (1e4 * Math.sin(unit.reduce((sum, s, k) => sum + (127.1 + 184.6 * k) * s, 74.7 * axis))) % 1;
}

export class Domain {
  readonly mesh: ElementMesh;
  readonly linear: Space;
  readonly counts: readonly number[];
  readonly fluidCells: Int32Array;
  readonly solidCells: Int32Array;
  /** The sides that bound the fluid, wall by wall. The mesh's own boundaries bound the field. */
  readonly walls: readonly (readonly Side[])[];
  readonly cells: Quadrature;
  /** The rows of blocks in the solid. */
  readonly solidRows: number;
  private readonly edges: readonly number[][];

  /** Inner vertices are moved by up to `distortion` cells along each axis. */
  constructor(
    private readonly problem: PhaseFieldProblem,
    n: number,
    distortion: number,
  ) {
    const { box, uniformAxis } = problem;
    this.edges = edgesOf(problem, n);
    const counts = this.edges.map(({ length }) => length - 1);
    this.counts = counts;
    this.solidRows = this.edges[1].findIndex((y) => y >= box[1][0] - 1e-12);
    const distorted = (unit: readonly number[]): readonly number[] =>
      this.placeOf(
        unit.map((s, axis) =>
          unit.every((t) => t > 0 && t < 1) ? s + (distortion * scatter(unit, axis)) / counts[axis] : s,
        ),
      );
    this.mesh = blockMesh(box.length === 2 ? TRIANGLE : TETRAHEDRON, counts, distorted, {
      periodic: box.map((_, axis) => axis === uniformAxis),
    });
    this.linear = new Space(this.mesh, 1);

    // Cells go row by row, so the solid's come first, and the fluid's floor is the mesh's own, moved up.
    const inSolid = this.solidRows * (this.mesh.count / counts[1]);
    const all = new Int32Array(this.mesh.count).map((_, cell) => cell);
    [this.solidCells, this.fluidCells] = [all.subarray(0, inSolid), all.subarray(inSolid)];
    this.walls = this.mesh.boundaries.map((sides, wall) =>
      wall === 2
        ? sides.map(({ cell, side }) => ({ cell: cell + inSolid, side }))
        : sides.filter(({ cell }) => cell >= inSolid),
    );
    this.cells = new Quadrature(this.mesh, this.mesh.shape.rule(), this.fluidCells);
  }

  /** From the unit square or cube, in which blocks are equal. */
  placeOf(unit: readonly number[]): number[] {
    const { box, hollow } = this.problem;
    const point = unit.map((s, axis) => {
      const edges = this.edges[axis];
      const block = Math.min(edges.length - 2, Math.floor(s * (edges.length - 1)));
      return edges[block] + (s * (edges.length - 1) - block) * (edges[block + 1] - edges[block]);
    });
    if (hollow !== undefined)
      point[1] -= (hollow(point[0]) * (box[1][1] - point[1])) / (box[1][1] - box[1][0]);
    return point;
  }

  /** The nodes of a space that no fluid cell has. */
  solidNodes({ size, nodes, perCell }: Space): number[] {
    const isWet = new Uint8Array(size);
    for (const node of nodes.subarray(this.solidCells.length * perCell)) isWet[node] = 1;
    return [...isWet.keys()].filter((node) => isWet[node] === 0);
  }

  /** A space's node at each vertex of the blocks, first index fastest. Not for a mesh with a uniform axis. */
  lattice({ nodes, perCell }: Space): Int32Array {
    const { counts, mesh } = this;
    const perCorner = mesh.shape.vertices.length;
    const found = new Int32Array(counts.reduce((all, count) => all * (count + 1), 1));
    mesh.corners.forEach(
      (vertex, k) => (found[vertex] = nodes[Math.floor(k / perCorner) * perCell + (k % perCorner)]),
    );
    return found;
  }
}
