export { dropInVapour, flatCoexistence } from "./coexistence-cases.ts";
export { lippmannYoung, migratingDrop, reboundingDrop } from "./drop-cases.ts";
export { screenedDisc, screenedHalfDisc, screenedSlab } from "./potential-cases.ts";
