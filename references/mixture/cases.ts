export * from "./exact-cases.ts";
export * from "./paper-cases.ts";
export * from "./sharp-cases.ts";
export * from "./transport-cases.ts";
