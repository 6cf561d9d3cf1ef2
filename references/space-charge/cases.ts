export { coaxialInjection, mottGurney, planarInjection } from "./drift-cases.ts";
export { childLangmuir, langmuirBlodgett } from "./vacuum-cases.ts";
