/** Drops that merge and break, followed until the end time or a wall. */
import type { InteractingDropsProblem } from "../../../problems/kinds/interacting-drops.ts";
import type { Snapshot, Solution } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import { holesThrough, isoSurface } from "../../numerics/level-set/iso-surface.ts";
import { outlinesOf } from "../../numerics/level-set/measures.ts";
import { ElectrifiedFront } from "./coupled.ts";
import type { DropOptions } from "./drop.ts";
import { wholeRegion } from "../core/images.ts";
import { March, requireRoom } from "./march.ts";
import { Report } from "./report.ts";
import { settingOfDrops } from "../core/setting.ts";

/** φ is kept this many times in a whole run, so that one which ends early still fills a row of pictures. */
const KEPT = 30;
const SHOWN = 6;

interface Kept {
  readonly time: number;
  readonly phi: Float64Array;
}

function snapshotsOf(kept: readonly Kept[], { front, setting }: ElectrifiedFront): Snapshot[] {
  const chosen = new Set(
    Array.from({ length: SHOWN }, (_, k) => kept[Math.round((k * (kept.length - 1)) / (SHOWN - 1))]),
  );
  return [...chosen].map(({ time, phi }) => {
    const whole = wholeRegion({ lattice: front.lattice, phi }, setting.mirrors);
    return whole.lattice.dimension === 2
      ? { time, outlines: outlinesOf(whole) }
      : { time, surface: isoSurface(whole) };
  });
}

export function solveInteracting(
  problem: InteractingDropsProblem,
  resolution: Resolution,
  options: DropOptions,
): Solution {
  const drops = new ElectrifiedFront(
    settingOfDrops(problem),
    resolution.n,
    options.traction,
    options.tolerance,
  );
  requireRoom(drops, resolution.n);
  const march = new March(drops, resolution, options);
  const { clock, calipers, fluid } = march;
  const counts = [calipers.drops()];
  const kept: Kept[] = [];
  const keep = (): number => kept.push({ time: clock.time, phi: drops.front.phi.slice() });
  while (!clock.isFinished() && !march.isAtWall) {
    if (clock.time >= (kept.length * problem.endTime) / KEPT) keep();
    march.step();
    counts.push(calipers.drops());
  }
  keep();

  const { steps, time, trace } = clock;
  const snapshots = snapshotsOf(kept, drops);
  const { outlines, surface } = snapshots[snapshots.length - 1];
  const report = new Report(drops);
  return {
    fields: {},
    values: { drops: counts[steps], D: trace.y[steps], ...(surface && { holes: holesThrough(surface) }) },
    diagnostics: {
      steps,
      time,
      iterations: drops.iterations,
      projections: fluid.flow.projections,
      unknowns: drops.grid.size,
      volumeDrift: march.volumeDrift,
      largestCorrection: march.largestCorrection,
    },
    outcomes: { end: clock.isFinished() ? "time" : "wall" },
    traces: { drops: { ...trace, y: counts }, D: trace },
    outlines,
    surface: surface && (() => report.surface()),
    snapshots,
    illustrations: () => ({ u_grid: report.flow(fluid, []).u_grid, phi_grid: report.field([]).phi_grid }),
  };
}
