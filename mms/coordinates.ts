/**
 * The five coordinate systems, as orthonormal frames.
 *
 * Every frame has three directions: those of the coordinates, then any along which nothing varies. So an
 * axisymmetric vector is [u_r, u_z] or, with swirl, [u_r, u_z, u_θ].
 */
import { call, div, mul, type Node, ONE, PI, ZERO } from "./graph.ts";

export const COORDINATE_SYSTEMS = ["cartesian", "axisymmetric", "polar", "cylindrical", "spherical"] as const;
export type CoordinateSystem = (typeof COORDINATE_SYSTEMS)[number];

export const COORDINATE_NAMES: Record<CoordinateSystem, readonly string[]> = {
  cartesian: ["x", "y", "z"],
  axisymmetric: ["r", "z"],
  polar: ["r", "theta"],
  cylindrical: ["r", "theta", "z"],
  spherical: ["r", "theta", "phi"],
};

/** Where a scale factor vanishes. The domain lies on the side given by `direction`. */
export interface Singularity {
  readonly variable: Node;
  readonly at: Node;
  readonly direction: 1 | -1;
}

export interface Frame {
  /** Scale factors hᵢ. */
  readonly scales: readonly Node[];
  /** The non-zero κ = ∂ₘhᵢ/(hᵢhₘ). On a step along eᵢ, eₘ turns by κeᵢ and eᵢ by −κeₘ. */
  readonly turning: readonly { readonly i: number; readonly m: number; readonly rate: Node }[];
  /** +1 if e₀ × e₁ = e₂. */
  readonly handedness: 1 | -1;
  /** Whether directions beyond the coordinates carry hoop stresses. */
  readonly hasHoop: boolean;
  readonly singularities: readonly Singularity[];
}

/** `dimension` counts the leading coordinates on which fields depend. */
export function frameOf(system: CoordinateSystem, dimension: number, variables: readonly Node[]): Frame {
  const [r, theta] = variables;
  const axis: Singularity = { variable: r, at: ZERO, direction: 1 };
  const around = (i: number): Frame["turning"][number] => ({ i, m: 0, rate: div(ONE, r) });
  const curved = { handedness: 1, hasHoop: true, singularities: [axis] } as const;
  switch (system) {
    case "cartesian":
      return { scales: [ONE, ONE, ONE], turning: [], handedness: 1, hasHoop: false, singularities: [] };
    case "axisymmetric":
      return { ...curved, scales: [ONE, ONE, r], turning: [around(2)], handedness: -1 };
    case "polar":
    case "cylindrical":
      return { ...curved, scales: [ONE, r, ONE], turning: [around(1)], hasHoop: dimension === 1 };
    case "spherical": {
      // Fields of r alone look the same on every ray, so take one on the equator.
      if (dimension === 1) return { ...curved, scales: [ONE, r, r], turning: [around(1), around(2)] };
      const fromAxis = mul(r, call("sin", theta));
      return {
        ...curved,
        scales: [ONE, r, fromAxis],
        turning: [around(1), around(2), { i: 2, m: 1, rate: div(call("cos", theta), fromAxis) }],
        singularities: [
          axis,
          { variable: theta, at: ZERO, direction: 1 },
          { variable: theta, at: PI, direction: -1 },
        ],
      };
    }
  }
}
