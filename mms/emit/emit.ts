/** Sources in each of the languages that `mms --emit` offers. */
import type { Derivation } from "../derivation.ts";
import { emitCode } from "./code.ts";
import { emitLatex } from "./formulas.ts";
import { DIALECTS, type Language } from "./languages.ts";

export function emit(derivation: Derivation, language: Language): string {
  return language === "latex" ? emitLatex(derivation) : emitCode(derivation, DIALECTS[language]);
}
