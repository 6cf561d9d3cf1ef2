/**
 * The jumps that a force f = f_n n + f_τ τ on the interface makes in a Stokes flow of one viscosity
 * (Nganguia et al. 2015, Eqs. 3.25–3.29), with ℓ the arc length and τ the tangent along it:
 *
 *   [p] = f_n,   [p_n] = (1/r) ∂(r f_τ)/∂ℓ,   [∇p] = [p_n] n + (∂f_n/∂ℓ) τ,
 *   [u] = 0,     [u_n] = −f_τ τ,              [Δu] = [∇p].
 */
import { FourierSeries } from "../../numerics/fourier-series.ts";
import type { Jumps } from "../core/cut-grid.ts";
import type { CurveProjection } from "../core/interface.ts";
import { type Meridian, mirroredSeries } from "./meridian.ts";

/** The force per area on the fluid, at the markers from pole to pole. */
export interface SurfaceForce {
  readonly normal: readonly number[];
  readonly tangential: readonly number[];
}

export type FlowComponent = "p" | "u" | "w";
export type FlowJumps = Readonly<Record<FlowComponent, Jumps>>;

/** Nearer to the axis than this, in radii, g/r has lost half its digits and takes its limit. */
const ON_AXIS = 1e-8;

/** (1/r) ∂(rg)/∂ℓ for an odd g, which at a pole is 2 ∂g/∂ℓ. */
function surfaceDivergence({ x: r, tx }: CurveProjection, g: number, slope: number): number {
  return slope + (Math.abs(r) < ON_AXIS ? slope : (g * tx) / r);
}

export function flowJumps({ curve }: Meridian, force: SurfaceForce): (foot: CurveProjection) => FlowJumps {
  const normal = mirroredSeries(force.normal, 1);
  const tangential = mirroredSeries(force.tangential, -1);
  const speeds = FourierSeries.through(curve.markers.map(({ speed }) => speed));
  return (foot) => {
    const { s, nx, ny, tx, ty } = foot;
    const [speed, speedByS] = speeds.at(s);
    const [fn, fnByS, fnBySS] = normal.at(s);
    const [ft, ftByS] = tangential.at(s);
    const fnSlope = fnByS / speed;
    const fnBend = (fnBySS - fnSlope * speedByS) / (speed * speed);
    const pressureSlope = surfaceDivergence(foot, ft, ftByS / speed);
    const velocity = (n: number, t: number): Jumps => ({
      value: 0,
      slope: -ft * t,
      laplacian: pressureSlope * n + fnSlope * t,
      surfaceLaplacian: 0,
    });
    return {
      p: {
        value: fn,
        slope: pressureSlope,
        laplacian: 0,
        surfaceLaplacian: surfaceDivergence(foot, fnSlope, fnBend),
      },
      u: velocity(nx, tx),
      w: velocity(ny, ty),
    };
  };
}
