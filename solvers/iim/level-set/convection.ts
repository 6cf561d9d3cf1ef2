/** u·∇u on the staggered grid, with the upwind slopes of third-order WENO (Shu 1998), as Xu et al. (2020) take it. */
import { GHOSTS } from "../../numerics/staggered/axis.ts";
import type { Convection } from "../../numerics/staggered/flow.ts";

/**
 * Times the squared difference over a cell. A bend is small beside that where u is smooth, so the weights stay
 * near their ideal values there, and leave them at a kink or a jump.
 */
const SMOOTHNESS_FLOOR = 1e-2;
const FLAT = 1e-100;

/** The change of u over one `step`, from the two points before `at` and the one after. */
function upwindChange(u: Float64Array, at: number, step: number): number {
  const behind = u[at - step] - u[at - 2 * step];
  const middle = u[at] - u[at - step];
  const ahead = u[at + step] - u[at];
  const floor = SMOOTHNESS_FLOOR * middle * middle + FLAT;
  const ratio = (floor + (middle - behind) ** 2) / (floor + (ahead - middle) ** 2);
  const oneSided = 1 / (1 + 2 * ratio * ratio);
  return (middle + ahead - oneSided * (behind - 2 * middle + ahead)) / 2;
}

/** For equal cells. */
export const wenoConvection: Convection = ({ parts, mac }, result) => {
  const { strides } = mac.padding;
  mac.faceBlocks.forEach(({ padded }, k) => {
    const [u, across, first] = [parts[k], strides[k], mac.offsets[k]];
    parts.forEach((carrier, axis) => {
      const [along, perCell] = [strides[axis], mac.axes[axis].perWidth[GHOSTS]];
      for (let face = 0; face < padded.length; face++) {
        const at = padded[face];
        const speed =
          axis === k
            ? u[at]
            : (carrier[at] + carrier[at + along] + carrier[at - across] + carrier[at + along - across]) / 4;
        result[first + face] += Math.abs(speed) * perCell * upwindChange(u, at, speed > 0 ? along : -along);
      }
    });
  });
};
