/**
 * Moves the interface, with a pressure solve in each Runge–Kutta stage (He, Huang and Tan 2010, §4.2).
 *
 * A ripple of wavenumber k decays at the rate γk³/(1 + η), so the step goes as h³. Nothing corrects the area,
 * and nothing cuts the drop: it splits when its level set does.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { HeleShawProblem } from "../../../problems/kinds/hele-shaw.ts";
import type { Snapshot } from "../../../problems/solution.ts";
import { bodiesOf, outlinesOf } from "../../numerics/level-set/measures.ts";
import type { FrontSpeed } from "./front-speed.ts";
import type { Pressure } from "./pressure.ts";

export interface MotionSettings {
  readonly velocity: "normal" | "averaged";
  readonly tolerance: number;
  /** Δt γ/((1 + η)h³). */
  readonly capillaryStep: number;
  readonly steps?: number;
}

export interface Motion {
  readonly time: number;
  readonly steps: number;
  readonly hasSplit: boolean;
  readonly snapshots: readonly Snapshot[];
}

const COURANT = 0.4;
/** The least share of the drop that counts as a part of it. */
const LARGE_PART = 0.1;
const MOST_SNAPSHOTS = 60;

function hasSplit({ front }: Pressure): boolean {
  const sizes = bodiesOf(front).map(({ points }) => points.length);
  return sizes.length > 1 && sizes[1] >= LARGE_PART * sizes.reduce((all, size) => all + size);
}

function requireClearOfWalls({ grid, front }: Pressure, time: number): void {
  const [nx, ny] = grid.axes.map(({ cells }) => cells);
  const { phi } = front;
  let isClear = true;
  for (let i = 0; i < nx; i++) isClear &&= phi[i] > 0 && phi[i + nx * (ny - 1)] > 0;
  for (let j = 0; j < ny; j++) isClear &&= phi[nx * j] > 0 && phi[nx * j + nx - 1] > 0;
  if (isClear) return;
  throw new SolveStopped(
    "diverged",
    `The drop reached the edge of the cell at t = ${time.toPrecision(3)}, where the model ends. Make it smaller, or stop sooner.`,
  );
}

export function move(
  problem: HeleShawProblem,
  endTime: number,
  pressure: Pressure,
  frontSpeed: FrontSpeed,
  settings: MotionSettings,
): Motion {
  const { front } = pressure;
  const { tube, lattice } = front;
  const isAveraged = settings.velocity === "averaged";
  const velocity = isAveraged ? [0, 1].map(() => new Float64Array(lattice.size)) : [frontSpeed.speed];
  const findVelocity = (t: number): void => {
    pressure.solve(t, settings.tolerance);
    if (!isAveraged) return void frontSpeed.update();
    velocity.forEach((part, axis) => {
      for (let k = 0; k < tube.count; k++)
        part[tube.points[k]] = pressure.centredVelocity(axis, tube.points[k]);
    });
  };
  const stableStep = (): number => {
    let fastest = 0;
    for (const part of velocity) {
      for (let k = 0; k < tube.count; k++) {
        fastest = Math.max(fastest, tube.cutOff(front.phi[tube.points[k]]) * Math.abs(part[tube.points[k]]));
      }
    }
    const h = Math.min(...lattice.spacings);
    const capillary = (settings.capillaryStep * (1 + problem.viscosityRatio) * h ** 3) / problem.tension;
    return Math.min(capillary, (COURANT * h) / fastest);
  };

  let snapshots: Snapshot[] = [];
  let [time, steps, interval] = [0, 0, 0];
  for (let isSplit = false; ; steps++) {
    requireClearOfWalls(pressure, time);
    findVelocity(time);
    const isOver = time === endTime || (isSplit && problem.stage.type === "until-split");
    if (isOver || time >= snapshots.length * interval) snapshots.push({ time, outlines: outlinesOf(front) });
    if (isOver) return { time, steps, hasSplit: isSplit, snapshots };
    if (snapshots.length === MOST_SNAPSHOTS) {
      snapshots = snapshots.filter((_, k) => k % 2 === 0);
      interval = (2 * time) / (MOST_SNAPSHOTS - 1);
    }

    const needed = Math.max(1, Math.ceil((endTime - time) / stableStep()));
    const left = settings.steps === undefined ? needed : settings.steps - steps;
    if (left < needed) {
      const advice = `Take ${steps + needed} or more, or leave the steps to the solver.`;
      throw new SolveStopped("diverged", `${settings.steps} steps are too few to be stable. ${advice}`);
    }
    const [start, dt] = [time, (endTime - time) / left];
    const atStage = (share: number): readonly Float64Array[] => {
      if (share > 0) findVelocity(start + share * dt);
      return velocity;
    };
    if (isAveraged) front.advect(dt, atStage);
    else front.propagate(dt, (share) => atStage(share)[0]);
    front.maintain();
    time = left === 1 ? endTime : start + dt;
    isSplit = hasSplit(pressure);
  }
}
