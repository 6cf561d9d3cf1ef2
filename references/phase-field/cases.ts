export * from "./drop-cases.ts";
export * from "./interface-cases.ts";
export * from "./solute-cases.ts";
export { taylorGreenElectrokinetic } from "./taylor-green.ts";
