/** A solution as one table: a row per point, with empty cells where a field is sampled elsewhere. */
import type { Samples } from "../../problems/solution.ts";
import { axisNames, sampleCount } from "../../runner/norms.ts";
import { pointSets } from "./point-sets.ts";

/** Quotes a cell where needed, and keeps a spreadsheet from taking text for a formula. */
export function csvText(text: string): string {
  const inert = /^[=+\-@\t\r]/.test(text) ? `'${text}` : text;
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function solutionCsv(
  fields: Readonly<Record<string, Samples>>,
  coordinates: readonly string[],
): string {
  const dimension = Math.max(...Object.values(fields).map((samples) => samples.dimension));
  const axes = axisNames(coordinates, dimension);
  const columns = Object.entries(fields).flatMap(([name, { components = 1 }]) =>
    Array.from({ length: components }, (_, c) => ({
      name,
      c,
      head: components === 1 ? name : `${name}_${axes[c] ?? c}`,
    })),
  );
  const lines = [[...axes, ...columns.map(({ head }) => head)].map(csvText).join(",")];

  for (const { points, fields: present } of pointSets(fields)) {
    for (let i = 0; i < sampleCount(points); i++) {
      const position = Array.from({ length: dimension }, (_, d) =>
        d < points.dimension ? points.positions[i * points.dimension + d] : "",
      );
      const values = columns.map(({ name, c }) => {
        const samples = present.get(name);
        return samples === undefined ? "" : samples.values[i * (samples.components ?? 1) + c];
      });
      lines.push([...position, ...values].join(","));
    }
  }
  return `${lines.join("\n")}\n`;
}
