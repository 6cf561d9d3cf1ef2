/** What a module imports, for fingerprints and for the import rules. */
import { init, parse } from "es-module-lexer";

await init();

/** The specifiers of static and dynamic imports, type-only ones included. Undefined stands for a computed one. */
export function importsOf(source: string): (string | undefined)[] {
  const [imports] = parse(source);
  return imports.flatMap((entry) => (entry.type === "import-meta" ? [] : [entry.specifier]));
}
