/**
 * Two properties of the lattice at one resolution, each measured on a small drop with no field: the tension, and
 * the walls' chemical potential that gives a contact angle. Neither run knows of any voltage.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { Substance } from "../../../problems/kinds/liquid-vapour.ts";
import { Fluid } from "./fluid.ts";
import { Cells } from "./grid.ts";
import { March } from "./march.ts";
import { coexistence, pressureOf } from "./peng-robinson.ts";
import { densityOf, fitCap, startingProfile, surfaceOf } from "./surface.ts";

/** In widths of the interface: the drops' radius, and the vapour around them. */
const [RADIUS, MARGIN] = [3, 2];
/** A trial lasts this many capillary and viscous times. A sessile drop swings once in three of the first. */
const TRIAL = { capillary: 5, viscous: 6 };
/** The share of a trial, or of a stage, over which the density is averaged. */
export const AVERAGED = 0.7;
/** μs Δρ/γ per unit of −cos θ, roughly: the start of the secant method, which does not affect where it ends. */
const FIRST_GAIN = 30;
/** In cos θ; about one degree. */
const TOLERANCE = 0.015;
const MOST_TRIALS = 8;

/** The levels of a sweep share their calibration. */
const known = new Map<string, number>();

function remembered(key: readonly unknown[], measure: () => number): number {
  const name = JSON.stringify(key);
  const value = known.get(name) ?? measure();
  known.set(name, value);
  return value;
}

/** Starts the right half of a circle about (0, centre), and returns a function that lets it settle further. */
function trialOf(fluid: Fluid, radius: number, centre: number): () => Float64Array {
  const { liquid, tension, width } = fluid.phases;
  const rho = densityOf(
    fluid,
    startingProfile(fluid, (x, y) => Math.hypot(x, y - centre) - radius),
  );
  const march = new March(fluid, { rho });
  const viscous = (liquid * fluid.substance.viscosity * RADIUS * width) / tension;
  const duration =
    TRIAL.capillary * Math.sqrt((liquid * (RADIUS * width) ** 3) / tension) + TRIAL.viscous * viscous;
  return () => march.settle(march.stepsIn(duration), AVERAGED);
}

/** γ = rΔp, on a quarter of a free drop. */
export function laplaceTension(substance: Substance, h: number): number {
  return remembered([substance, h], () => {
    const { width } = coexistence(substance);
    const side = [0, (RADIUS + MARGIN) * width] as const;
    const fluid = new Fluid(substance, new Cells([side, side], h), {
      x: "mirror",
      floor: "mirror",
      ceiling: "mirror",
    });
    const rho = trialOf(fluid, RADIUS * width, 0)();
    const jump = pressureOf(substance, rho[0]) - pressureOf(substance, rho[rho.length - 1]);
    return jump * fitCap(surfaceOf(fluid, rho), 0).radius;
  });
}

/** μs less μ at coexistence, for Young's angle in radians. */
export function wallPotentialFor(substance: Substance, h: number, angle: number): number {
  return remembered([substance, h, angle], () => {
    const { width, tension, liquid, vapour } = coexistence(substance);
    const cosine = Math.cos(angle);
    // The cap has the area of a half-disc.
    const radius = RADIUS * width * Math.sqrt(Math.PI / 2 / (angle - Math.sin(angle) * cosine));
    const reach = [radius * Math.sin(Math.min(angle, Math.PI / 2)), radius * (1 - cosine)];
    const cells = new Cells(
      reach.map((length) => [0, length + (MARGIN + 0.5) * width]),
      h,
    );
    const fluid = new Fluid(substance, cells, { x: "mirror", floor: "wall", ceiling: "mirror" });

    let gain = (FIRST_GAIN * tension) / (liquid - vapour);
    let excess = -gain * cosine;
    let last: { excess: number; miss: number } | undefined;
    for (let trial = 0; trial < MOST_TRIALS; trial++) {
      fluid.setWallPotential(excess);
      const rho = trialOf(fluid, radius, -radius * cosine)();
      const miss = fitCap(surfaceOf(fluid, rho), width).cosine - cosine;
      if (last !== undefined) gain = (excess - last.excess) / (last.miss - miss);
      if (Math.abs(miss) < TOLERANCE) return excess + gain * miss;
      last = { excess, miss };
      excess += gain * miss;
    }
    const degrees = ((180 * angle) / Math.PI).toFixed(0);
    throw new SolveStopped(
      "not-converged",
      `No potential of the walls gave an angle of ${degrees}°. Choose one nearer to 90°.`,
    );
  });
}
