export { interdigitatedElectrodes, layeredCapacitor, roundBody } from "./electrode-cases.ts";
export { dielectrowetting, filmWrinkle, restingDrop, sessileDrop } from "./meniscus-cases.ts";
export { weakDropPlanar } from "./weak-drop.ts";
