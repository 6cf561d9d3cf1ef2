/** A drop in time: the loop of Hsu, Hu and Lai (2019, §4), with a watch on its volume, its charge and its shape. */
import { SolveStopped } from "../../../problems/errors.ts";
import type { DropStage } from "../../../problems/kinds/drop.ts";
import type { Solution } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import { relaxationTime } from "../../numerics/drop-measures.ts";
import { DropClock, type Measured } from "../core/clock.ts";
import type { Drop } from "./drop.ts";
import { deformationOf, integral, volumeOf } from "./measures.ts";
import { fittedAt } from "./patches.ts";
import { maxwellWagnerTime, stepLimits } from "./time-step.ts";
import { largestSpeed } from "./transport.ts";

export interface MarchOptions {
  readonly step: number;
  readonly volumeCorrection: boolean;
}

/** A steady D changes by less than this share in a relaxation time. The grid's own error is far larger. */
const SETTLED = 1e-3;
/** The range of D, in h², within which a drop may rock for ever as cells enter and leave the band. */
const JITTER = 0.02;
/** Of the volume, before correction: beyond this the shapes mean nothing. */
const LARGEST_DRIFT = 0.25;
/** In 1/h. A fit cannot follow a sphere whose radius is under a cell. */
const LARGEST_CURVATURE = 2;
const MOST_STEPS = 50_000;

function measured({ surface, setting }: Drop): Measured {
  return { D: deformationOf(surface, setting.frame), perimeter: integral(surface, () => 1) };
}

/** ∮ q dS, which an odd mirror makes zero. */
function netCharge({ surface, charge }: Drop): number {
  if (charge === undefined || surface.mirrors.includes(-1)) return 0;
  return integral(surface, (particle) => fittedAt(charge, particle));
}

function largestTraction({ field, surface }: Drop): number {
  let squared = 0;
  for (const particle of surface.carriers()) {
    squared = Math.max(
      squared,
      field?.traction.reduce((sum, part) => sum + fittedAt(part, particle) ** 2, 0) ?? 0,
    );
  }
  return Math.sqrt(squared);
}

function requireIntact(drop: Drop, volumeDrift: number): void {
  const { surface, time } = drop;
  const when = `At t = ${time.toPrecision(4)}`;
  if (drop.isAtWall) {
    throw new SolveStopped(
      "no-steady-state",
      `${when} the drop reaches a wall. A wider box follows it further.`,
    );
  }
  if (surface.patches.hasNeck) {
    throw new SolveStopped("pinch-off", `${when} the drop is two cells thin. A larger n follows it further.`);
  }
  const isSmooth = surface.particles.every(
    ({ curvature }) => Math.abs(curvature) * surface.h < LARGEST_CURVATURE,
  );
  if (isSmooth && volumeDrift < LARGEST_DRIFT) return;
  const fault = isSmooth
    ? `has changed its volume by over ${100 * LARGEST_DRIFT}%`
    : "is as sharp as the grid";
  throw new SolveStopped("diverged", `${when} the drop ${fault}. Raise n, or lower the option step.`);
}

function clockOf(drop: Drop, resolution: Resolution): DropClock {
  const { setting } = drop;
  const stage: DropStage =
    "endTime" in setting.stage ? { ...setting.stage, type: "transient" } : setting.stage;
  const settling = Math.max(relaxationTime(setting), setting.electricRe > 0 ? maxwellWagnerTime(setting) : 0);
  return new DropClock({ stage, Ca: setting.Ca }, resolution, settling, measured(drop));
}

export function march(
  drop: Drop,
  resolution: Resolution,
  options: MarchOptions,
): Pick<Solution, "values" | "diagnostics" | "traces"> {
  const { setting, fluid } = drop;
  const { h } = drop.surface;
  const clock = clockOf(drop, resolution);
  const [firstVolume, firstCharge] = [volumeOf(drop.surface), netCharge(drop)];
  // A prescribed velocity may change the volume as it likes.
  const isIncompressible = setting.stage.type !== "carried";
  const span = "endTime" in setting.stage ? setting.stage.endTime : relaxationTime(setting);
  let [lost, restored, swell, volumeDrift] = [0, 0, 0, 0];
  while (!clock.isFinished({ tolerance: SETTLED, jitter: JITTER * h * h })) {
    const velocity = drop.velocity();
    const extremes = {
      speed: largestSpeed(drop.surface.carriers(), velocity),
      traction: largestTraction(drop),
    };
    const limits = stepLimits(setting, h, options.step, extremes);
    if (clock.steps === 0 && span > MOST_STEPS * limits.preferred) {
      const reason = `Explicit steps of ${limits.preferred.toPrecision(2)} would number over ${MOST_STEPS}.`;
      throw new SolveStopped(
        "not-converged",
        `${reason} Raise Ca, lambda or electricRe, or set electricRe to 0.`,
      );
    }
    const { dt } = clock.nextStep(limits);
    drop.move(velocity, dt, swell);
    restored += lost;
    const volume = volumeOf(drop.surface);
    volumeDrift = Math.abs((volume - restored) / firstVolume - 1);
    requireIntact(drop, isIncompressible ? volumeDrift : 0);
    const shape = measured(drop);
    clock.advance(dt, shape);
    drop.respond(dt);
    lost = isIncompressible && options.volumeCorrection ? firstVolume - volume : 0;
    swell = lost / shape.perimeter;
  }
  const { steps, time, trace } = clock;
  const chargeDrift = Math.abs(netCharge(drop) - firstCharge) / measured(drop).perimeter;
  return {
    values: { D: trace.y[steps] },
    diagnostics: { steps, time, volumeDrift, chargeDrift, ...(fluid && { Re: fluid.Re }) },
    traces: { D: trace },
  };
}
