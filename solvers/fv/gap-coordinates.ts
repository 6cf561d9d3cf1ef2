/**
 * Conformal coordinates for a gap: u runs from 0 on the emitter to the collector, and v along the
 * electrodes. They are (x, y) over the width in a planar gap and (|ln r/a|, θ) in a coaxial one. Fluxes keep
 * their Cartesian form in them, and only lengths and areas need the factor `stretch`.
 */
import type { Gap } from "../../problems/kinds/space-charge.ts";

export interface GapCoordinates {
  /** u on the collector. */
  readonly extent: number;
  /** The period of v. */
  readonly period: number;
  /** Length per unit of u or v. */
  readonly stretch: (u: number) => number;
  /** x or r. */
  readonly across: (u: number) => number;
  readonly cartesian: (u: number, v: number) => [number, number];
  /** A current per depth, over one period, is this many times the current that is reported. */
  readonly currentDivisor: number;
}

export function gapCoordinates({ shape, emitter, collector }: Gap): GapCoordinates {
  const direction = Math.sign(collector - emitter);
  if (shape === "planar") {
    const width = Math.abs(collector - emitter);
    const across = (u: number): number => emitter + direction * width * u;
    return {
      extent: 1,
      period: 1,
      stretch: () => width,
      across,
      cartesian: (u, v) => [across(u), width * v],
      currentDivisor: width,
    };
  }
  const radius = (u: number): number => emitter * Math.exp(direction * u);
  return {
    extent: Math.abs(Math.log(collector / emitter)),
    period: 2 * Math.PI,
    stretch: radius,
    across: radius,
    cartesian: (u, v) => [radius(u) * Math.cos(v), radius(u) * Math.sin(v)],
    currentDivisor: 1,
  };
}
