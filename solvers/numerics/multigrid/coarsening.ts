/**
 * From one level of the hierarchy to the next.
 *
 * Neighbours along an axis merge if together they are narrow enough. So the wide cells of a stretched grid
 * wait for the narrow ones, and a long cell is coarsened across its length first, where its links are strong.
 *
 * A coarse face takes the sum of the fine faces that it covers, which is Galerkin's rule for a constant
 * interpolant and follows any jump in β. It then divides that by the growth of the distance between the
 * centres (Braess 1995).
 */
import type { Level } from "./level.ts";

/** How the cells along one axis merge. */
export interface Merging {
  /** Of the coarse cells. */
  readonly widths: readonly number[];
  readonly parent: readonly number[];
  /** For each fine cell's lower face: fine distance over coarse, or 0 inside a coarse cell. */
  readonly faceShare: readonly number[];
  /** Fine width over coarse at the two ends, and 0 between. */
  readonly wallShare: readonly number[];
}

export function mergeAlong(fine: readonly number[], widest: number): Merging {
  const [widths, parent]: number[][] = [[], []];
  for (let i = 0; i < fine.length; i++) {
    const merges = i + 1 < fine.length && fine[i] + fine[i + 1] <= widest;
    parent.push(...(merges ? [widths.length, widths.length] : [widths.length]));
    widths.push(fine[i] + (merges ? fine[++i] : 0));
  }
  const faceShare = fine.map((width, i) => {
    const below = (i + fine.length - 1) % fine.length;
    return parent[i] === parent[below]
      ? 0
      : (width + fine[below]) / (widths[parent[i]] + widths[parent[below]]);
  });
  const isEnd = (i: number): boolean => fine.length > 1 && (i === 0 || i === fine.length - 1);
  return {
    widths,
    parent,
    faceShare,
    wallShare: fine.map((width, i) => (isEnd(i) ? width / widths[parent[i]] : 0)),
  };
}

/** Each cell's cell on the coarser level. */
export function parentsOf([x, y, z]: readonly Merging[]): Int32Array {
  const parent = new Int32Array(x.parent.length * y.parent.length * z.parent.length);
  let p = 0;
  for (const k of z.parent) {
    for (const j of y.parent)
      for (const i of x.parent) parent[p++] = i + x.widths.length * (j + y.widths.length * k);
  }
  return parent;
}

export function coarsen(fine: Level, [x, y, z]: readonly Merging[], parent: Int32Array, coarse: Level): void {
  for (const array of [...coarse.faces, coarse.wall, coarse.mass]) array.fill(0);
  const [nx, ny, nz] = fine.shape;
  const [fineX, fineY, fineZ] = fine.faces;
  const [coarseX, coarseY, coarseZ] = coarse.faces;
  for (let k = 0, p = 0; k < nz; k++) {
    for (let j = 0; j < ny; j++) {
      const [shareY, shareZ] = [y.faceShare[j], z.faceShare[k]];
      const wallShare = Math.max(0.5, y.wallShare[j], z.wallShare[k]);
      for (let i = 0; i < nx; i++, p++) {
        const to = parent[p];
        coarseX[to] += x.faceShare[i] * fineX[p];
        coarseY[to] += shareY * fineY[p];
        coarseZ[to] += shareZ * fineZ[p];
        coarse.mass[to] += fine.mass[p];
        if (fine.wall[p] > 0) coarse.wall[to] += Math.max(wallShare, x.wallShare[i]) * fine.wall[p];
      }
    }
  }
}
