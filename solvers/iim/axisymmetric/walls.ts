/** Wall data that the solver computes for itself, held where the grid's rows and columns meet the walls. */
import type { ScalarField } from "../../../problems/fields.ts";
import type { Grid } from "../../numerics/grid.ts";

/** r and z of each point: along the bottom, along the top, and up the side. */
export function wallPoints({ axes: [radial, axial] }: Grid): Float64Array {
  const lids = axial.range.flatMap((z) => [...radial.points].flatMap((r) => [r, z]));
  const side = [...axial.points].flatMap((z) => [radial.range[1], z]);
  return Float64Array.from([...lids, ...side]);
}

/** Values at the `wallPoints`, as a field that may be read at those points. */
export function wallField({ axes: [radial, axial] }: Grid, values: Float64Array): ScalarField {
  return (r, z) => {
    if (r === radial.range[1]) return values[2 * radial.cells + Math.floor((z - axial.range[0]) / axial.h)];
    return values[(z === axial.range[0] ? 0 : radial.cells) + Math.floor(r / radial.h)];
  };
}

/**
 * The potential on the walls of an unbounded drop, which is needed before the sources that give it are known.
 * It is extrapolated from earlier steps, and so is second order in time.
 *
 * An error on the walls polarises the drop and returns with some gain below 1. The slope is taken across two
 * steps, which is stable at any such gain. Across one step the limit would be 1/3, and a long drop exceeds it.
 */
export class FarPotential {
  /** The drop's own part of φ, newest first. */
  private history: { readonly time: number; readonly values: Float64Array }[] = [];

  constructor(private readonly grid: Grid) {}

  record(time: number, values: Float64Array): void {
    this.history = [{ time, values }, ...this.history.slice(0, 2)];
  }

  /** Undefined before the first record. */
  predict(time: number): ScalarField | undefined {
    const [newest, oldest] = [this.history.at(0), this.history.at(-1)];
    if (newest === undefined || oldest === undefined) return undefined;
    const reach = newest === oldest ? 0 : (time - newest.time) / (newest.time - oldest.time);
    const own = wallField(
      this.grid,
      newest.values.map((value, k) => value + reach * (value - oldest.values[k])),
    );
    return (r, z) => own(r, z, 0, time) - z;
  }
}
