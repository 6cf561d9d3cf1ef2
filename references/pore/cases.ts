export { bariumPore, uniformPore } from "./uniform-pore.ts";
export * from "./varying-pores.ts";
