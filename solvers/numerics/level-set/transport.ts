/** A problem of kind `front-transport`, by the level set alone. */
import { SolveStopped } from "../../../problems/errors.ts";
import type { FrontTransportProblem } from "../../../problems/kinds/front-transport.ts";
import type { Samples, Solution } from "../../../problems/solution.ts";
import type { Method, Resolution } from "../../../problems/solver.ts";
import { cellsAtSpacing, createAxis } from "../grid.ts";
import { type Foot, FrontGeometry } from "./geometry.ts";
import { isoSurface } from "./iso-surface.ts";
import { LEVEL_SET_BYTES_PER_CELL, LevelSet } from "./level-set.ts";
import { bulkOf, outlinesOf } from "./measures.ts";
import type { TubeWidths } from "./tube.ts";

/** Δt Σ|uₖ|/h where no steps are given, and where the scheme turns unstable. */
const COURANT = { usual: 0.7, stable: 1.4 };

function move(front: LevelSet, { motion, endTime }: FrontTransportProblem, given?: number): number {
  const { lattice, tube } = front;
  const fields = motion.type === "flow" ? motion.velocity : [motion.speed];
  const samples = fields.map(() => new Float64Array(lattice.size));
  let fastest = 0;
  const sampleAt = (time: number): Float64Array[] => {
    fastest = 0;
    for (const at of tube.points.subarray(0, tube.count)) {
      lattice.locate(at);
      let sum = 0;
      for (let k = 0; k < fields.length; k++) {
        samples[k][at] = fields[k](lattice.coordinate(0), lattice.coordinate(1), lattice.coordinate(2), time);
        sum += Math.abs(samples[k][at]);
      }
      fastest = Math.max(fastest, motion.type === "flow" ? sum : sum * Math.sqrt(lattice.dimension));
    }
    return samples;
  };

  sampleAt(0);
  let steps = 0;
  for (let time = 0; time < endTime * (1 - 1e-12); steps++) {
    const dt =
      given === undefined ? Math.min(endTime - time, (COURANT.usual * lattice.h) / fastest) : endTime / given;
    if (dt * fastest > COURANT.stable * lattice.h) {
      throw new SolveStopped("diverged", `A step of ${dt.toPrecision(3)} outruns the grid. Take more steps.`);
    }
    if (motion.type === "flow") front.advect(dt, (share) => sampleAt(time + share * dt));
    else front.propagate(dt, (share) => sampleAt(time + share * dt)[0]);
    front.maintain();
    time += dt;
  }
  return steps;
}

export function transportFront(
  problem: FrontTransportProblem,
  resolution: Resolution,
  widths?: TubeWidths,
): Solution {
  const { box } = problem;
  const dimension = box.length;
  const axes = cellsAtSpacing(box, 1 / resolution.n).map((cells, k) =>
    createAxis(box[k], cells, "cell", ["neumann", "neumann"]),
  );
  const front = new LevelSet({ axes }, problem.levelSet, widths);
  const { lattice, tube, phi } = front;
  front.reinitialise();
  const steps = move(front, problem, resolution.steps);
  for (let k = 0; k < problem.rebuilds; k++) front.reinitialise();

  const geometry = new FrontGeometry(front);
  const feet = Array.from(tube.points.subarray(0, tube.count))
    .filter((at) => lattice.isBesideFront(phi, at))
    .map((at) => geometry.project(at));
  const positions = Float64Array.from(feet.flatMap(({ x, y, z }) => [x, y, z].slice(0, dimension)));
  const onFront = (pick: (foot: Foot) => number[]): Samples => ({
    dimension,
    positions,
    components: pick(feet[0]).length,
    values: Float64Array.from(feet.flatMap(pick)),
  });
  return {
    fields: {
      front: onFront(() => [0]),
      normal: onFront(({ nx, ny, nz }) => [nx, ny, nz].slice(0, dimension)),
      curvature: onFront(({ curvature }) => [curvature]),
    },
    values: { volume: bulkOf(front).volume },
    diagnostics: { steps, reinitialisations: front.reinitialisations, spacing: lattice.h },
    ...(dimension === 2 ? { outlines: outlinesOf(front) } : { surface: () => isoSurface(front) }),
  };
}

/** For any solver that is built on this level set to register as its own. */
export const levelSetTransport: Method<FrontTransportProblem, unknown> = {
  kind: "front-transport",
  minimumN: 4,
  levels: [8, 12, 16],
  memory: ({ box }, n) =>
    cellsAtSpacing(box, 1 / n).reduce((bytes, cells) => bytes * cells, LEVEL_SET_BYTES_PER_CELL),
  solve: (problem, resolution) => transportFront(problem, resolution),
};
