/** Flags that several commands share, and the parsing of their values. */
import { join } from "node:path";
import { Option } from "commander";
import { InputError } from "../problems/errors.ts";
import type { Settings } from "../problems/settings.ts";
import type { Shard } from "../runner/shards.ts";
import { TIERS } from "../runner/study.ts";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A decimal number or a fraction such as 46/7; undefined for anything else. */
function parseNumber(text: string): number | undefined {
  const parts = text.split("/").map((part) => part.trim());
  if (parts.length > 2 || !parts.every((part) => DECIMAL.test(part))) return undefined;
  return Number(parts[0]) / Number(parts[1] ?? 1);
}

/** Adds `name=value`, or several separated by commas, to the settings so far. */
function addSettings(flag: string, text: string, earlier?: Settings): Settings {
  const entries = text.split(/,(?=[^,=]*=)/).map((assignment) => {
    const [, name, value] = /^\s*([^=\s]+)\s*=\s*(\S.*?)\s*$/.exec(assignment) ?? [];
    if (name === undefined)
      throw new InputError(`${flag} takes name=value, such as ${flag} R=2.5, not "${text}".`);
    return [
      name,
      parseNumber(value) ?? (value === "true" || value === "false" ? value === "true" : value),
    ] as const;
  });
  return { ...earlier, ...Object.fromEntries(entries) };
}

/** A repeatable flag of `name=value` pairs. */
export function settingsOption(flag: string, description: string): Option {
  return new Option(`${flag} <name=value>`, description).argParser((text: string, earlier?: Settings) =>
    addSettings(flag, text, earlier),
  );
}

/** A repeatable flag. */
export function listOption(flags: string, description: string): Option {
  return new Option(flags, description).argParser((text: string, earlier?: string[]) => [
    ...(earlier ?? []),
    text,
  ]);
}

function positive(
  flag: string,
  isAllowed: (value: number) => boolean,
  accepted: string,
): (text: string) => number {
  return (text) => {
    const value = parseNumber(text) ?? Number.NaN;
    if (!(value > 0 && isAllowed(value))) throw new InputError(`${flag} takes ${accepted}, not "${text}".`);
    return value;
  };
}

export function positiveInteger(flag: string): (text: string) => number {
  return positive(flag, Number.isSafeInteger, "a whole number above 0");
}

export function positiveNumber(flag: string): (text: string) => number {
  return positive(flag, Number.isFinite, "a number above 0");
}

export function parseLevels(text: string): number[] {
  const parse = positive("--levels", Number.isSafeInteger, "whole numbers above 0, such as 16,32,64");
  const levels = text.split(",").map(parse);
  if (new Set(levels).size < levels.length)
    throw new InputError(`--levels names a level twice in "${text}".`);
  return levels.sort((a, b) => a - b);
}

export function parseShard(text: string): Shard {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InputError(`--shard takes i/n with i from 1 to n, such as 2/4, not "${text}".`);
}

export const setOption = (): Option => settingsOption("--set", "set a case parameter (repeatable)");
export const solverOption = (): Option => settingsOption("--option", "set a solver option (repeatable)");
export const jsonOption = (): Option => new Option("--json", "print one JSON document and nothing else");
export const outOption = (): Option =>
  new Option("--out <dir>", "folder for records and the report").default("ehd-results");
export const tierOption = (): Option =>
  new Option("--tier <tier>", "a tier includes the quicker ones").choices(TIERS).default("quick");
export const solverFilter = (): Option =>
  listOption("--solver <id>", "only this solver and its variants (repeatable)");
export const caseFilter = (): Option => listOption("--case <id>", "only this case (repeatable)");
export const jobsOption = (): Option =>
  new Option("--jobs <count>", "worker processes (default: one per core)").argParser(
    positiveInteger("--jobs"),
  );
export const timeoutOption = (): Option =>
  new Option("--timeout <seconds>", "time-out per study (default: by tier)").argParser(
    positiveNumber("--timeout"),
  );
export const junitOption = (): Option => new Option("--junit <file>", "also write JUnit XML there");
export const markdownOption = (): Option =>
  new Option("--markdown <file>", "also write the Markdown summary there");
export const historyOption = (): Option =>
  new Option("--history <dir>", "folder of the history (default: OUT/history)");

export function historyFolder(flags: { readonly out: string; readonly history?: string }): string {
  return flags.history ?? join(flags.out, "history");
}
