/** Standard output holds a command's result and nothing else. */
import { toJson } from "../runner/json.ts";
import type { Verdict } from "../runner/record.ts";

export const EXIT = { passed: 0, failed: 1, badInput: 2, inconclusive: 3 } as const;

export function exitCodeOf(verdict: Verdict): number {
  if (verdict === "fail") return EXIT.failed;
  return verdict === "inconclusive" ? EXIT.inconclusive : EXIT.passed;
}

/** Prints the JSON document if `--json` was given, else the text. */
export function printResult(json: boolean | undefined, document: unknown, text: () => string): void {
  process.stdout.write(`${json ? toJson(document) : text()}\n`);
}

export function warn(message: string): void {
  console.error(`warning: ${message}`);
}
