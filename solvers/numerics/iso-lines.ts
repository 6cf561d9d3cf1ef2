/** The zero set of values on a uniform grid, by marching squares, as lines of crossings in order. */

export interface IsoLine {
  /** x and y of each crossing, with the positive values on the left. */
  readonly points: Float64Array;
  /** False if it ends on the edge of the grid. */
  readonly closed: boolean;
}

/** Crossings are linear along grid lines, so the values should be near a distance. First index fastest. */
export function isoLines(values: Float64Array, xs: Float64Array, ys: Float64Array): IsoLine[] {
  const nx = xs.length;
  // The edge from node k along x is 2k, and along y 2k + 1.
  const following = new Map<number, number>();
  for (let j = 0; j < ys.length - 1; j++) {
    for (let k = j * nx; k < (j + 1) * nx - 1; k++) {
      const isPositive = values[k] > 0;
      if (
        values[k + 1] > 0 === isPositive &&
        values[k + nx] > 0 === isPositive &&
        values[k + nx + 1] > 0 === isPositive
      )
        continue;
      const corners = [k, k + 1, k + nx + 1, k + nx].map((node) => values[node] > 0);
      const edges = [2 * k, 2 * (k + 1) + 1, 2 * (k + nx), 2 * k + 1];
      // Round the cell, a line enters where the values turn negative. At a saddle the positive corners are joined.
      edges.forEach((edge, side) => {
        if (!corners[side] || corners[(side + 1) % 4]) return;
        let exit = side + 1;
        while (!corners[(exit + 1) % 4]) exit++;
        following.set(edge, edges[exit % 4]);
      });
    }
  }

  const crossingOf = (edge: number): [number, number] => {
    const k = edge >> 1;
    const [i, j] = [k % nx, Math.floor(k / nx)];
    const share = values[k] / (values[k] - values[k + (edge % 2 === 0 ? 1 : nx)]);
    return edge % 2 === 0
      ? [xs[i] + share * (xs[i + 1] - xs[i]), ys[j]]
      : [xs[i], ys[j] + share * (ys[j + 1] - ys[j])];
  };
  const reached = new Set(following.values());
  const starts = [...following.keys()];
  const lines: IsoLine[] = [];
  for (const start of [...starts.filter((edge) => !reached.has(edge)), ...starts]) {
    if (!following.has(start)) continue;
    const edges = [start];
    for (let next = following.get(start); next !== undefined; next = following.get(next)) {
      following.delete(edges[edges.length - 1]);
      if (next === start) break;
      edges.push(next);
    }
    lines.push({ points: Float64Array.from(edges.flatMap(crossingOf)), closed: reached.has(start) });
  }
  return lines;
}

/** Of the polygon through a line's points: positive if they run anticlockwise. */
export function areaWithin(points: Float64Array): number {
  let twice = 0;
  for (let a = 0; a < points.length; a += 2) {
    const b = (a + 2) % points.length;
    twice += points[a] * points[b + 1] - points[b] * points[a + 1];
  }
  return twice / 2;
}
