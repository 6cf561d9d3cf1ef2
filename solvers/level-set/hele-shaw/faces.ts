/**
 * What the interface does to a face between two cells (He, Huang and Tan 2010, §4.3 and §4.4). Both methods give
 *
 *   u = −m (p_upper − p_lower + a ΔH)/h,   1/m = (1 − s)/m_in + s/m_out,
 *
 * with H a step from 0 inside to 1 outside, s the outer fluid's share of the face, and a = p_in − p_out.
 * As ΔH is the difference that p takes, a constant a drives no flow.
 *
 * The paper writes the jump with the other sign in its Eqs. 51 and 67–69, which would make tension negative.
 */
import type { Sided } from "../../../problems/fields.ts";
import { createFoot, type Foot, type FrontGeometry } from "../../numerics/level-set/geometry.ts";
import type { LevelSet } from "../../numerics/level-set/level-set.ts";
import { smoothedStep } from "../../numerics/level-set/measures.ts";

/** A face over which H changes. */
interface CutFace {
  /** s. */
  outerShare: number;
  /** The lower cell's share of a source on the interface. */
  lowerShare: number;
  /** Where the interface's data are read, with its normal and curvature there. */
  readonly place: Foot;
}

export interface FaceRule {
  readonly isSharp: boolean;
  /** H. */
  step(phi: number): number;
  /** The next call overwrites the result. */
  cut(lower: number, upper: number, axis: number): CutFace;
}

function createFace(): CutFace {
  return { outerShare: 0, lowerShare: 0.5, place: createFoot() };
}

/** H is sharp. The flux along the grid line is taken as continuous, which drops the slip and costs an order. */
export function ghostFluid(front: LevelSet, geometry: FrontGeometry, mobility: Sided<number>): FaceRule {
  const { lattice, phi } = front;
  const face = createFace();
  const { place } = face;
  return {
    isSharp: true,
    step: (level) => (level > 0 ? 1 : 0),
    cut(lower, upper, axis) {
      // Eq. 66: the interface lies this share of the way from the lower centre.
      const alpha = phi[lower] / (phi[lower] - phi[upper]);
      const isLowerOutside = phi[lower] > 0;
      face.outerShare = isLowerOutside ? alpha : 1 - alpha;
      // A source between two cells drains into each as the other's part of the way resists.
      const below = alpha / (isLowerOutside ? mobility.outside : mobility.inside);
      const above = (1 - alpha) / (isLowerOutside ? mobility.inside : mobility.outside);
      face.lowerShare = above / (below + above);

      place.curvature = (1 - alpha) * geometry.curvature(lower) + alpha * geometry.curvature(upper);
      place.nx = (1 - alpha) * geometry.normal(lower, 0) + alpha * geometry.normal(upper, 0);
      place.ny = (1 - alpha) * geometry.normal(lower, 1) + alpha * geometry.normal(upper, 1);
      lattice.locate(lower);
      const way = alpha * lattice.spacings[axis];
      place.x = lattice.coordinate(0) + (axis === 0 ? way : 0);
      place.y = lattice.coordinate(1) + (axis === 1 ? way : 0);
      return face;
    },
  };
}

/** H is smoothed over ± `halfWidth` cells (Eqs. 47–49), and a is that of the nearest point of the interface. */
export function immersedBoundary(front: LevelSet, geometry: FrontGeometry, halfWidth: number): FaceRule {
  const { lattice, phi } = front;
  const step = (level: number): number => smoothedStep(level, halfWidth * lattice.h);
  const face = createFace();
  const { place } = face;
  return {
    isSharp: false,
    step,
    cut(lower, upper, axis) {
      const distance = (phi[lower] + phi[upper]) / 2;
      face.outerShare = step(distance);
      place.curvature = (geometry.curvature(lower) + geometry.curvature(upper)) / 2;
      place.nx = (geometry.normal(lower, 0) + geometry.normal(upper, 0)) / 2;
      place.ny = (geometry.normal(lower, 1) + geometry.normal(upper, 1)) / 2;
      lattice.locate(lower);
      const way = lattice.spacings[axis] / 2;
      place.x = lattice.coordinate(0) + (axis === 0 ? way : 0) - distance * place.nx;
      place.y = lattice.coordinate(1) + (axis === 1 ? way : 0) - distance * place.ny;
      return face;
    },
  };
}
