/** The two projection methods. Each finds the sources on the curve as the multipliers of E u = h. */
import { lagrangeWeights } from "../../numerics/interpolation.ts";
import { irregularNodes, oneSidedRows, positionOf, type Row, slopeAlong } from "./one-sided.ts";
import type { Setting, Treatment } from "./solve.ts";

/**
 * The second-order method (Young 2011, §4.5): each irregular node has a marker at its closest point on the curve.
 *
 * A column of H has one entry, at that node, so its size scales the multiplier and leaves u as it is. It is taken as 1,
 * since the entry of Eq. 4.7 can vanish. ∂u/∂n comes from the interpolant.
 */
export function oneSidedProjection({ lattice, curve }: Setting, reach: number): Treatment {
  const markers = irregularNodes(lattice).map((node) => {
    const point = curve.closestPoint(...positionOf(lattice, node));
    const rows = oneSidedRows(lattice, node, reach, point.x, point.y);
    return { node, point, rows, interpolation: rows.value, spreading: { nodes: [node], weights: [1] } };
  });
  return {
    markers,
    fields: (u) => ({
      du_dn: {
        dimension: 2,
        positions: Float64Array.from(markers.flatMap(({ point }) => [point.x, point.y])),
        values: Float64Array.from(markers, ({ rows, point }) => slopeAlong(rows, point.nx, point.ny, u)),
        sides: Int8Array.from(markers, ({ node }) => lattice.sides[node]),
      },
    }),
  };
}

/** hₓh_y δ_h(· − X), for the product of two four-point Lagrange delta functions (Eqs. 4.14 and 4.16). */
function deltaRow({ grid }: Setting, position: readonly number[]): Row {
  const [across, up] = grid.axes.map(({ points, h }, axis) => {
    const offset = (position[axis] - points[0]) / h;
    const weights = new Float64Array(4);
    lagrangeWeights(offset - Math.floor(offset), weights);
    return Array.from(weights, (weight, k) => ({ index: Math.floor(offset) - 1 + k, weight }));
  });
  const stride = grid.axes[0].points.length;
  return {
    nodes: up.flatMap((row) => across.map(({ index }) => index + stride * row.index)),
    weights: up.flatMap((row) => across.map(({ weight }) => weight * row.weight)),
  };
}

/** The original method (§4.4): markers a cell apart, and H = Eᵀ up to a factor. Both reach across the kink in u. */
export function deltaProjection(setting: Setting): Treatment {
  const { grid, curve } = setting;
  const count = Math.floor(curve.length / Math.max(...grid.axes.map(({ h }) => h)));
  const markers = curve.equallySpaced(count).markers.map((point) => {
    const row = deltaRow(setting, [point.x, point.y]);
    return { point, interpolation: row, spreading: row };
  });
  return { markers };
}
