export * from "./carried-drop.ts";
export * from "./charged-drops.ts";
export * from "./reacting-drops.ts";
export * from "./interface-cases.ts";
export * from "./solute-cases.ts";
export { taylorGreenElectrokinetic } from "./taylor-green.ts";
