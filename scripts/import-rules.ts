/** The import rules, which keep an answer from leaking into a solver. docs/architecture.md explains them. */
import { posix } from "node:path";

/** Each may import only those before it. */
export const LAYERS = ["problems", "mms", "references", "runner", "solvers", "reports", "scripts"];

/** Why `file` may not import `specifier`, or undefined if it may. Paths are from the top of the checkout. */
export function brokenRule(file: string, specifier: string | undefined): string | undefined {
  const [layer] = file.split("/");
  const isTest = /\.(test|support)\.ts$/.test(file);
  if (specifier === undefined)
    return layer === "scripts" || isTest ? undefined : "a computed import cannot be checked";
  if (specifier === "ehd-verify" && !isTest) return "the package may not import itself";
  if (!specifier.startsWith(".")) return undefined;

  const target = posix.join(posix.dirname(file), specifier);
  const [targetLayer] = target.split("/");
  if (!LAYERS.includes(targetLayer)) return "it lies outside the source";
  if (/\.(test|support)\.ts$/.test(target) && !isTest) return "only tests may import test code";
  if (isTest) {
    // A test of an answer must not lean on a solver, or one bug could sit on both sides of a check.
    const testsAnAnswer = layer === "mms" || layer === "references";
    return testsAnAnswer && targetLayer === "solvers" ? "answers are tested without solver code" : undefined;
  }
  if (LAYERS.indexOf(targetLayer) > LAYERS.indexOf(layer)) return `${layer} may not import ${targetLayer}`;

  const isStudies = (path: string): boolean => /[/.]studies\.ts$/.test(path);
  if (layer === "solvers" && !isStudies(file)) {
    if (targetLayer !== "solvers" && targetLayer !== "problems")
      return `only studies files may import ${targetLayer}`;
    if (isStudies(target)) return "a solver may not import studies";
  }
  const namesAnEntry =
    targetLayer === "solvers" || targetLayer === "references" || target.startsWith("mms/cases/");
  return (layer === "runner" || layer === "reports") && namesAnEntry
    ? `${layer} may know no solver or case`
    : undefined;
}
