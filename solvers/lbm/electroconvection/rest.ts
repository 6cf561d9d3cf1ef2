/** The state at rest, found on two columns and spread over the cell. */
import { SolveStopped } from "../../../problems/errors.ts";
import { Cell, type CellSetting } from "./cell.ts";

/** The kernels take two nodes at once, so one column would cost as much. */
export const FEWEST_COLUMNS = 2;
/** The change in q, over half a transit, at which it is steady. */
const STEADY = 1e-11;
const LONGEST = 200;

/** Injects into an empty gap until the charge is steady. */
export function restingColumn(setting: CellSetting, n: number): Cell {
  const cell = new Cell(setting, FEWEST_COLUMNS, n);
  const { charge } = cell.channel;
  cell.equilibrate();
  for (let time = 0; time < LONGEST; ) {
    const before = charge.slice();
    time += cell.run(0.5);
    if (charge.every((q, p) => Math.abs(q - before[p]) < STEADY)) return cell;
  }
  throw new SolveStopped(
    "not-converged",
    `The charge at rest has not settled after ${LONGEST} transit times. Raise n.`,
  );
}

export function spread({ setting, channel: column }: Cell, nx: number): Cell {
  const cell = new Cell(setting, nx, column.ny);
  const { channel } = cell;
  const copy = (from: Float64Array, to: Float64Array): void => {
    for (let plane = 0; plane < from.length / column.plane; plane++) {
      for (let j = 0; j < column.ny; j++) {
        const start = plane * channel.plane + channel.at(0, j);
        to.fill(from[plane * column.plane + column.at(0, j)], start, start + nx);
      }
    }
  };
  copy(column.carriers, channel.carriers);
  copy(column.charge, channel.charge);
  channel.floorDrift.fill(column.floorDrift[0]);
  channel.ceilingDrift.fill(column.ceilingDrift[0]);
  return cell;
}
