/** Reads V8's record of what ran in the compiled files as places in the sources. */
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import { importsOf } from "../../runner/imports.ts";
import { compiledPath } from "./copy.ts";
import type { Source } from "./syntax.ts";
import type { Trace } from "./trial.ts";

export interface MappedSource extends Source {
  /** Whether the code that begins at this offset ran. False also where types leave no code. */
  ran(trace: Trace, offset: number): boolean;
  hasCode(offset: number): boolean;
}

function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
}

export function readMapped(root: string, path: string): MappedSource {
  const read = (name: string): string => readFileSync(join(root, name), "utf8");
  const text = read(path);
  const [sourceLines, compiledLines] = [text, read(compiledPath(path))].map(lineStarts);
  const compiledOffsets = new Map<number, number>();
  decodedMappings(new TraceMap(read(`${compiledPath(path)}.map`))).forEach((segments, line) => {
    for (const [column, , sourceLine = 0, sourceColumn = 0] of segments)
      compiledOffsets.set(sourceLines[sourceLine] + sourceColumn, compiledLines[line] + column);
  });
  return {
    path,
    text,
    hasCode: (offset) => compiledOffsets.has(offset),
    ran(trace, offset) {
      const at = compiledOffsets.get(offset) ?? -1;
      return trace[path]?.findLast(([start, end]) => start <= at && at < end)?.[2] ?? false;
    },
  };
}

/** The kernels that a file loads, with those that they import. V8 does not tell what ran within them. */
export function kernelsOf(root: string, { path, text }: Source): Source[] {
  return importsOf(text).flatMap((specifier = "") => {
    if (!/\.(generated\.ts|as)$/.test(specifier)) return [];
    const kernel = posix.join(posix.dirname(path), specifier.replace(/(generated\.ts|as)$/, "as.ts"));
    const source = { path: kernel, text: readFileSync(join(root, kernel), "utf8") };
    return [source, ...kernelsOf(root, source)];
  });
}
