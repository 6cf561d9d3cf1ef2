/** A problem of kind `hele-shaw`: from its data to the two fluids, and from the last pressure to a Solution. */
import type { HeleShawProblem } from "../../../problems/kinds/hele-shaw.ts";
import type { Samples, Solution } from "../../../problems/solution.ts";
import { bulkOf, outlinesOf } from "../../numerics/level-set/measures.ts";
import { gridSamples, pointSamples } from "../../numerics/samples.ts";
import { FrontSpeed } from "./front-speed.ts";
import { type MotionSettings, move } from "./motion.ts";
import { Pressure, type Widths } from "./pressure.ts";

export type DropSettings = MotionSettings & Widths;

/** Of a single solve: near round-off, so that a balanced force shows as one. */
export const HELD_TOLERANCE = 1e-12;

export function pressureSamples({ grid, p, front }: Pressure): Samples {
  return gridSamples(
    grid,
    [p],
    Int8Array.from(front.phi, (level) => (level > 0 ? 1 : -1)),
  );
}

function fieldsOf(pressure: Pressure, frontSpeed: FrontSpeed): Record<"p" | "u_grid" | "u_n", Samples> {
  const [points, speeds]: number[][][] = [[], []];
  frontSpeed.update(({ x, y }, speed) => {
    points.push([x, y]);
    speeds.push([speed]);
  });
  const velocity = [0, 1].map((axis) => pressure.p.map((_, at) => pressure.centredVelocity(axis, at)));
  return {
    p: pressureSamples(pressure),
    u_grid: gridSamples(pressure.grid, velocity),
    u_n: pointSamples(points, speeds),
  };
}

/** The centroid moves with the mean velocity of the drop. */
function speedsOf(pressure: Pressure): Solution["values"] {
  const { step, grid } = pressure;
  const nx = grid.axes[0].cells;
  let [flow, cells, peakSpeed] = [0, 0, 0];
  for (let at = 0; at < step.length; at++) {
    if (at >= nx) peakSpeed = Math.max(peakSpeed, Math.abs(pressure.velocity(1, at)));
    if (at % nx === 0) continue;
    const inside = 1 - (step[at] + step[at - 1]) / 2;
    peakSpeed = Math.max(peakSpeed, Math.abs(pressure.velocity(0, at)));
    flow += inside * pressure.velocity(0, at);
    cells += inside;
  }
  return { peakSpeed, centroidSpeed: flow / cells };
}

export function solveDrop(problem: HeleShawProblem, n: number, settings: DropSettings): Solution {
  const { box, walls, levelSet, tension, wetting, stage } = problem;
  const pressure = new Pressure(
    {
      box,
      walls,
      levelSet,
      mobility: { inside: 1, outside: 1 / problem.viscosityRatio },
      jump: ({ x, y, curvature }, t) => tension * curvature + wetting(x, y, 0, t),
    },
    n,
    settings,
  );
  const { front, grid } = pressure;
  const frontSpeed = new FrontSpeed(pressure);
  if (stage.type === "held") {
    pressure.solve(0, HELD_TOLERANCE);
    return {
      fields: fieldsOf(pressure, frontSpeed),
      values: speedsOf(pressure),
      diagnostics: { unknowns: grid.size, iterations: pressure.iterations },
      outlines: outlinesOf(front),
    };
  }

  const initialArea = bulkOf(front).volume;
  const { time, steps, hasSplit, snapshots } = move(problem, stage.endTime, pressure, frontSpeed, settings);
  return {
    fields: fieldsOf(pressure, frontSpeed),
    values: hasSplit && stage.type === "until-split" ? { splitTime: time } : {},
    outcomes: { drop: hasSplit ? "split" : "whole" },
    diagnostics: {
      unknowns: grid.size,
      steps,
      iterations: pressure.iterations,
      reinitialisations: front.reinitialisations,
      areaDrift: Math.abs(bulkOf(front).volume / initialArea - 1),
    },
    outlines: outlinesOf(front),
    snapshots,
  };
}
