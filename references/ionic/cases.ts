export * from "./field-exact-cases.ts";
export * from "./field-paper-cases.ts";
export * from "./fluid-cell.ts";
export * from "./fluid-wave-cases.ts";
export * from "./moving-gaussians.ts";
