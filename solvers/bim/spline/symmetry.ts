/**
 * The mirror symmetries of a body.
 *
 * They save the rows of an integral equation that are images of others. And where a drop's problem has them,
 * so has its exact motion, but not its rounding errors: a viscous oblate drop in the plane can tilt, and one
 * that carries its charge along can turn (Quincke rotation).
 */
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Mesh } from "./mesh.ts";

export interface Mirror {
  /** The coordinate that changes sign. */
  readonly axis: number;
  /** The image of each node. */
  readonly image: Int32Array;
}

/** The mirrors that take each node to within `tolerance` times the curve's length of another of its kind. */
export function mirrorsOf(mesh: Mesh, tolerance: number): Mirror[] {
  const { curves, size, x, y } = mesh;
  if (curves.length > 1) return [];
  const { pieces, isPeriodic } = curves[0];
  const reflection = (sum: number): Int32Array => new Int32Array(size).map((_, node) => (sum - node) % size);
  const candidates = [{ axis: 1, image: reflection(2 * pieces) }];
  if (isPeriodic && pieces % 2 === 0) candidates.push({ axis: 0, image: reflection(3 * pieces) });
  return candidates.filter(({ axis, image }) => {
    const [flipped, kept] = axis === 0 ? [x, y] : [y, x];
    const twiceCentre = flipped[0] + flipped[image[0]];
    const miss = (i: number, j: number): number =>
      Math.abs(flipped[i] + flipped[j] - twiceCentre) + Math.abs(kept[i] - kept[j]);
    return image.every((j, i) => miss(i, j) < tolerance * mesh.length);
  });
}

export type Restriction = (y: Float64Array) => Float64Array;

/** Far above what rounding can build up, and far below the length of an element. */
const PAIRED = 1e-6;

/** Gives the part of a Motion's unknowns on this mesh, or of their rates, that has the problem's symmetry. */
export function symmetriser({ mirrored, surfaceForce, geometry }: DropProblem, mesh: Mesh): Restriction {
  const markers = mesh.curves[0].x.length;
  // In all of space it does not matter where the drop is, so only a force can spoil its shape's symmetry.
  const mirrors = mirrored || surfaceForce === undefined ? mirrorsOf(mesh, PAIRED) : [];
  const averaged = (y: Float64Array, { axis, image }: Mirror): Float64Array => {
    // The charge is odd along the field, and even across it.
    const sign = axis === (geometry === "planar" ? 0 : 1) ? -1 : 1;
    return y.map(
      (value, k) =>
        (value + (k < markers ? y[image[2 * k] / 2] : sign * y[markers + image[2 * (k - markers)] / 2])) / 2,
    );
  };
  return (y) => mirrors.reduce(averaged, y);
}
