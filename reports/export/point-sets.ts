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

/** Largest first. */
export function pointSets(fields: Readonly<Record<string, Samples>>): PointSet[] {
  const sets: PointSet[] = [];
  for (const [name, samples] of Object.entries(fields)) {
    const set = sets.find(({ points }) => sharePoints(points, samples));
    if (set === undefined) sets.push({ points: samples, fields: new Map([[name, samples]]) });
    else set.fields.set(name, samples);
  }
  return sets.sort((a, b) => sampleCount(b.points) - sampleCount(a.points));
}
