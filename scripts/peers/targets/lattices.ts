/**
 * The drop's coupled step of three lattices against the bare D2Q9 flow kernel, in node updates per second.
 * The two take turns on lattices of one size. The step is the solver's own, walls included; as there, the potential
 * has a sweep at every fourth step. The residual tests between a drop's steps are not part of it.
 */
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import { neutralDropPlanar } from "../../../references/drops/cases.ts";
import { stopwatch } from "../../../runner/solve-once.ts";
import { median } from "../../../runner/statistics.ts";
import { PlacedDrop } from "../../../solvers/lbm/dielectric/drop/placed.ts";
import { dropScales } from "../../../solvers/lbm/dielectric/drop/scales.ts";
import { options } from "../../../solvers/lbm/dielectric/options.ts";
import type { TwoFluids } from "../../../solvers/lbm/dielectric/two-fluids.ts";
import { bareFlow } from "../rows/d2q9.ts";
import type { Finding, Target } from "./target.ts";

const NAME = "Three coupled lattices over the bare D2Q9 kernel";
const LEAST_SHARE = 0.2;
/** Nodes a side: the drop's at n = 16, which stay in cache, and those of the kernel's row. */
const SIDES = [48, 512];
const UPDATES_PER_ROUND = 5e6;
const ROUNDS = { warmUp: 2, timed: 7 };

/** A step does the same work whether or not the potential has settled, which at 512² takes most of a minute. */
class UnsettledDrop extends PlacedDrop {
  override settle(): void {}
}

function neutralDrop(side: number): TwoFluids {
  // With unequal viscosities the step has all its work to do.
  const problem = neutralDropPlanar.at({ lambda: 2 }).problem() as DropProblem;
  const chosen = options.parse({});
  const drop = new UnsettledDrop(problem, side / problem.box[0][1], chosen, "tensor");
  const scales = dropScales(problem, 1 / drop.lattice.h, chosen);
  const fluids = drop.immerse(scales);
  drop.setVelocityWalls(fluids, scales.speed, 0);
  return fluids;
}

function compare(side: number): Finding {
  const fluids = neutralDrop(side);
  const { nx, nodes } = fluids.lattice;
  const bare = bareFlow(nx);
  const steps = fluids.stepsPerSweep * Math.ceil(UPDATES_PER_ROUND / nodes.length / fluids.stepsPerSweep);
  const millions = (steps * nodes.length) / 1e6;
  const rates = Array.from({ length: ROUNDS.warmUp + ROUNDS.timed }, () => {
    const kernel = millions / bare.run(steps).cpuSeconds;
    const elapsed = stopwatch();
    for (let step = 0; step < steps; step++) fluids.step();
    const coupled = millions / elapsed().cpuSeconds;
    return { kernel, coupled, share: coupled / kernel };
  }).slice(ROUNDS.warmUp);
  fluids.requireBounded();

  const [kernel, coupled, share] = (["kernel", "coupled", "share"] as const).map((key) =>
    median(rates.map((round) => round[key])),
  );
  return {
    name: `${NAME}, ${nx}²`,
    measured: `${coupled.toFixed(0)} and ${kernel.toFixed(0)} million nodes/s, ${share.toFixed(2)}`,
    limit: `at least ${LEAST_SHARE}`,
    isMet: share >= LEAST_SHARE,
  };
}

export const LATTICE_TARGETS: readonly Target[] = [{ name: NAME, measure: () => SIDES.map(compare) }];
