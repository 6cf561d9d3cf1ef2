/**
 * A structured mesh of quadrilaterals over the gap, with the stencils of its faces.
 *
 * Rows 1…n are cells; rows 0 and n + 1 are nodes on the electrodes. Columns are periodic, and a single
 * column is the one-dimensional mesh. With more, the mesh lines wave, so that they are neither orthogonal
 * nor aligned with the field and a radial solution has to be found by two-dimensional fluxes.
 */
import type { GapCoordinates } from "../gap-coordinates.ts";

export interface MeshShape {
  readonly rows: number;
  readonly columns: number;
  /** γ in u + u₀ ∝ (i/n + c)^γ. */
  readonly grading: number;
  /** u₀ as a fraction of the gap: how far behind the emitter the grading is centred. */
  readonly focus: number;
  /** The largest relative change in cell width that the waves make. */
  readonly distortion: number;
  /** How far outside the gap the electrodes' nodes lie, in cells. Anything but 0 is first order. */
  readonly wallOffset: number;
}

/** Σ weights[k] · value[nodes[k]]. */
export interface Stencil {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

export interface Face {
  /** The normal points from one node to the other. */
  readonly from: number;
  readonly to: number;
  readonly role: "emitter" | "across" | "collector" | "along";
  readonly centre: Vector;
  /** In the units of u and v. */
  readonly length: number;
  /** −∇(·)·n times the length. */
  readonly outflow: Stencil;
  /** The same for diffusing charge. It differs on the emitter only. */
  readonly diffusion: Stencil;
  /** The density on the face when charge moves along the normal, and when against it. */
  readonly upwind: Stencil;
  readonly reversed: Stencil;
}

type Vector = readonly [number, number];

export interface Mesh extends MeshShape {
  readonly node: (row: number, column: number) => number;
  /** (u, v) of each node. */
  readonly centres: readonly Vector[];
  /** True areas; 0 on the electrodes. */
  readonly volumes: Float64Array;
  readonly faces: readonly Face[];
}

const minus = (p: Vector, q: Vector): Vector => [p[0] - q[0], p[1] - q[1]];
const cross = (p: Vector, q: Vector): number => p[0] * q[1] - p[1] * q[0];

export function buildMesh(coordinates: GapCoordinates, shape: MeshShape): Mesh {
  const { rows, columns, grading, focus, wallOffset } = shape;
  const [first, last] = [focus ** (1 / grading), (1 + focus) ** (1 / grading)];
  const distortion = columns > 1 ? shape.distortion : 0;

  /** The point at a mesh position counted in cells. The waves die out flat on the electrodes. */
  const map = (i: number, j: number): Vector => {
    const [xi, angle] = [i / rows, (2 * Math.PI * j) / columns];
    const waved = xi + (distortion / Math.PI) * Math.sin(Math.PI * xi) ** 2 * Math.sin(angle);
    const root = first + (last - first) * waved;
    const depth = Math.sign(root) * Math.abs(root) ** grading - focus;
    const turn = angle + distortion * Math.sin(Math.PI * depth) ** 2 * Math.cos(angle);
    return [coordinates.extent * depth, (coordinates.period * turn) / (2 * Math.PI)];
  };
  const centre = (row: number, column: number): Vector =>
    map(Math.min(rows + wallOffset, Math.max(-wallOffset, row - 0.5)), column + 0.5);

  /** Columns are numbered 0, last, 1, last − 1, …, which keeps the periodic seam inside the band. */
  const node = (row: number, column: number): number => {
    const j = (column + 2 * columns) % columns;
    return row * columns + (2 * j < columns ? 2 * j : 2 * (columns - j) - 1);
  };

  const centres = Array.from<Vector>({ length: (rows + 2) * columns });
  const volumes = new Float64Array(centres.length);
  for (let i = 0; i <= rows + 1; i++) {
    for (let j = 0; j < columns; j++) {
      const at = node(i, j);
      centres[at] = centre(i, j);
      if (i === 0 || i > rows) continue;
      const area = cross(minus(map(i, j), map(i - 1, j)), minus(map(i, j + 1), map(i, j)));
      const other = cross(minus(map(i, j + 1), map(i - 1, j + 1)), minus(map(i - 1, j + 1), map(i - 1, j)));
      volumes[at] = ((area + other) / 2) * coordinates.stretch(centres[at][0]) ** 2;
    }
  }

  /** Interpolates charge and volume alike and divides: smooth wherever the grading tames ρ, and exact for a constant. */
  const density = (nodes: readonly number[], shares: readonly number[]): Stencil => {
    const volume = shares[0] * volumes[nodes[0]] + shares[1] * volumes[nodes[1]];
    return { nodes, weights: nodes.map((at, k) => (shares[k] * volumes[at]) / volume) };
  };
  const extrapolated = (near: number, far: number): Stencil => density([near, far], [1.5, -0.5]);

  /**
   * The gradient that matches the differences across the face and along it, so it is exact for a linear
   * field on any mesh. (di, dj) steps across the face, and `edge` is the face, anticlockwise about `from`.
   */
  const outflow = (i: number, j: number, di: number, dj: number, edge: Vector): Stencil => {
    const pair = [node(i, j), node(i + di, j + dj)];
    const step = minus(centre(i + di, j + dj), centre(i, j));
    if (columns === 1) return { nodes: pair, weights: [edge[1] / step[0], -edge[1] / step[0]] };
    const sides = [1, -1].flatMap((sign) =>
      [0, 1].map((k) => [i + k * di + sign * dj, j + k * dj + sign * di]),
    );
    const [a, b, c, d] = sides.map(([row, column]) => centre(row, column));
    const tangent = minus(minus(a, c), minus(d, b));
    const normal: Vector = [edge[1], -edge[0]];
    const direct = cross(normal, tangent) / cross(step, tangent);
    const skew = cross(step, normal) / cross(step, tangent);
    return {
      nodes: [...pair, ...sides.map(([row, column]) => node(row, column))],
      weights: [direct, -direct, -skew, -skew, skew, skew],
    };
  };

  /**
   * The emitter's half-cell difference is only first order as a gradient. An elliptic equation absorbs that,
   * but drift would carry it downstream, so for ρ it is extrapolated to the wall.
   */
  const wallOutflow = (j: number): Stencil => {
    const [wall, first, second] = [0, 1, 2].map((row) => centre(row, j)[0]);
    const [near, far] = [0, 1].map((i) => outflow(i, j, 1, 0, minus(map(i, j + 1), map(i, j))));
    const reach = (first - wall) / (second - wall);
    return {
      nodes: [...near.nodes, ...far.nodes],
      weights: [...near.weights.map((w) => (1 + reach) * w), ...far.weights.map((w) => -reach * w)],
    };
  };

  const faces: Face[] = [];
  for (let i = 0; i <= rows; i++) {
    for (let j = 0; j < columns; j++) {
      const [from, to] = [node(i, j), node(i + 1, j)];
      const edge = minus(map(i, j + 1), map(i, j));
      const role = i === 0 ? "emitter" : i === rows ? "collector" : "across";
      // The first row has no cell upstream, and the emitter's own density may be infinite.
      const upwind =
        i <= 1 ? density([node(1, j), node(2, j)], [0.5, 0.5]) : extrapolated(from, node(i - 1, j));
      const geometry = {
        centre: map(i, j + 0.5),
        length: Math.hypot(...edge),
        outflow: outflow(i, j, 1, 0, edge),
      };
      faces.push({
        from,
        to,
        role,
        ...geometry,
        diffusion: i === 0 ? wallOutflow(j) : geometry.outflow,
        upwind,
        reversed: upwind,
      });
      if (i === 0 || columns === 1) continue;

      const side = minus(map(i - 1, j + 1), map(i, j + 1));
      const along = outflow(i, j, 0, 1, side);
      faces.push({
        from,
        to: node(i, j + 1),
        role: "along",
        centre: map(i - 0.5, j + 1),
        length: Math.hypot(...side),
        outflow: along,
        diffusion: along,
        upwind: extrapolated(from, node(i, j - 1)),
        reversed: extrapolated(node(i, j + 1), node(i, j + 2)),
      });
    }
  }
  return { ...shape, node, centres, volumes, faces };
}
