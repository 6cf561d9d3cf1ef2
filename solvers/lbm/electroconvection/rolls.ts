/** Rolls of finite amplitude, and how far below the threshold they persist. */
import { SolveStopped } from "../../../problems/errors.ts";
import type { Trace } from "../../../problems/solution.ts";
import type { Cell } from "./cell.ts";

/**
 * Steady rolls change their speed by less than this share in each of two transit times. Following a branch
 * asks less, since only whether they last matters.
 */
const STEADY = { result: 1e-3, branch: 4e-3 };
/** A flow this slow, in drift velocities, that is still slowing has died. */
const AT_REST = 1e-2;
const LONGEST = 150;
/** The first step down in T, and the width to which the end of the branch is bracketed, relatively. */
const FIRST_STEP = 0.18;
const BRACKET = 0.02;

export function speedOf(cell: Cell): number {
  return cell.speedUnit * cell.largest(cell.channel.velocity);
}

/** Runs until the flow is steady, or slower than `dead` and slowing. */
export function settle(
  cell: Cell,
  steady: number = STEADY.result,
  dead: number = AT_REST,
): { state: "rolls" | "rest"; trace: Trace } {
  const [x, y] = [[0], [speedOf(cell)]];
  for (let k = 1; x[k - 1] < LONGEST; k++) {
    x.push(x[k - 1] + cell.run(1));
    y.push(speedOf(cell));
    if (k < 3) continue;
    const trace = { against: "t", x, y };
    if (y[k] < dead && y[k] < y[k - 1] && y[k - 1] < y[k - 2]) return { state: "rest", trace };
    if ([1, 2].every((back) => Math.abs(y[k] / y[k - back] - 1) < back * steady))
      return { state: "rolls", trace };
  }
  throw new SolveStopped(
    "no-steady-state",
    `The flow has neither settled nor died in ${LONGEST} transit times.`,
  );
}

/** Saves the cell's state, and returns what restores it. */
function checkpoint({ channel }: Cell): () => void {
  const arrays = (): Float64Array[] => [
    channel.flow,
    channel.carriers,
    channel.charge,
    channel.velocity,
    channel.floorDrift,
    channel.ceilingDrift,
  ];
  const saved = arrays().map((array) => array.slice());
  return () => arrays().forEach((array, k) => array.set(saved[k]));
}

/**
 * Lowers T from rolls at `start` until they die, going back and halving the step each time that they do.
 * The cell is left with the weakest rolls. `branch` has the speed at each T where they lasted.
 */
export function followRollsDown(cell: Cell, start: number): { Tf: number; branch: Trace } {
  if (settle(cell, STEADY.branch).state === "rest")
    throw new SolveStopped("not-converged", "The stirring started no rolls at the threshold. Stir harder.");
  const [x, y] = [[start], [speedOf(cell)]];
  let restore = checkpoint(cell);
  let [alive, dead] = [start, 0];
  while (alive - dead > BRACKET * alive) {
    const T = dead === 0 ? alive * (1 - FIRST_STEP) : (alive + dead) / 2;
    cell.setRayleigh(T);
    // Below the threshold, rolls that have lost two thirds of their speed have left the branch for good.
    if (settle(cell, STEADY.branch, y[y.length - 1] / 3).state === "rolls") {
      [alive, restore] = [T, checkpoint(cell)];
      x.push(T);
      y.push(speedOf(cell));
    } else {
      dead = T;
      restore();
    }
  }
  return { Tf: (alive + dead) / 2, branch: { against: "T", x, y } };
}
