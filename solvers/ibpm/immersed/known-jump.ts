/**
 * The immersed interface method for a given jump v = [∂u/∂n] (Young 2011, §4.3).
 *
 * With ξ along the normal and η along the tangent at a node's marker, and [u] = 0, the two sides differ by
 *
 *   J = v (ξ − ½κ(ξ² − η²)) + (dv/ds) ξη + ½[Δu] ξ²,      [Δu] = −[f].
 *
 * At a node on side S, Δu = Δ_h u + S Σ γ J + O(h), summed over the neighbours across the curve, with weights γ.
 * The factor of v is the entry of H in Eq. 4.7. The thesis omits the other two terms, which vanish in its examples.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import type { CurvePoint } from "../../numerics/fourier-curve.ts";
import { irregularNodes, positionOf } from "./one-sided.ts";
import type { Setting, Treatment } from "./solve.ts";

/** Of the curve's parameter, for dv/ds by a centred difference: near the cube root of round-off. */
const PARAMETER_STEP = 1e-5;

/** The factors of v, dv/ds and [Δu] in S Σ γ J. */
function factorsAt({ grid, lattice }: Setting, node: number, point: CurvePoint): number[] {
  const { sides, xs } = lattice;
  let [ofJump, ofSlope, ofLaplacian] = [0, 0, 0];
  [1, xs.length].forEach((stride, axis) => {
    const gamma = sides[node] / grid.axes[axis].h ** 2;
    for (const neighbour of [node - stride, node + stride]) {
      if (sides[neighbour] === sides[node]) continue;
      const [x, y] = positionOf(lattice, neighbour);
      const xi = (x - point.x) * point.nx + (y - point.y) * point.ny;
      const eta = (x - point.x) * point.tx + (y - point.y) * point.ty;
      ofJump += gamma * (xi - (point.curvature * (xi * xi - eta * eta)) / 2);
      ofSlope += gamma * xi * eta;
      ofLaplacian += (gamma * xi * xi) / 2;
    }
  });
  return [ofJump, ofSlope, ofLaplacian];
}

export function knownJump(setting: Setting): Treatment {
  const { lattice, curve } = setting;
  const { condition, source } = setting.problem;
  const corrections = irregularNodes(lattice).map((node) => {
    const point = curve.closestPoint(...positionOf(lattice, node));
    const [behind, ahead] = [-1, 1].map((sign) => curve.pointAt(point.s + sign * PARAMETER_STEP));
    return { node, point, behind, ahead, factors: factorsAt(setting, node, point) };
  });
  return {
    markers: [],
    addSources: (t, load) => {
      const at = (field: ScalarField, { x, y }: CurvePoint): number => field(x, y, 0, t);
      for (const { node, point, behind, ahead, factors } of corrections) {
        const slope =
          (at(condition.data, ahead) - at(condition.data, behind)) / (2 * PARAMETER_STEP * point.speed);
        const laplacian = source === undefined ? 0 : at(source.inside, point) - at(source.outside, point);
        load[node] += factors[0] * at(condition.data, point) + factors[1] * slope + factors[2] * laplacian;
      }
    },
  };
}
