/** Groups a solution's fields by the points they are sampled at. */
import type { Samples } from "../../problems/solution.ts";
import { sampleCount } from "../../runner/norms.ts";

export interface PointSet {
  /** One of the fields, for its positions and shape. */
  readonly points: Samples;
  readonly fields: Map<string, Samples>;
}

function sharePoints(a: Samples, b: Samples): boolean {
  return a.positions.length === b.positions.length && a.positions.every((x, i) => x === b.positions[i]);
}

/** The set that holds the most numbers comes first; among near equals, the one with the earliest field. */
export function pointSets(fields: Readonly<Record<string, Samples>>): PointSet[] {
  const sets: PointSet[] = [];
  for (const [name, samples] of Object.entries(fields)) {
    const set = sets.find(({ points }) => sharePoints(points, samples));
    if (set === undefined) sets.push({ points: samples, fields: new Map([[name, samples]]) });
    else set.fields.set(name, samples);
  }
  const size = (set: PointSet): number => sampleCount(set.points) * set.fields.size;
  const largest = Math.max(...sets.map(size));
  const main = sets.findIndex((set) => size(set) >= 0.4 * largest);
  return [...sets.splice(main, 1), ...sets];
}
