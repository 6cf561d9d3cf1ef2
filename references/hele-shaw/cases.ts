export * from "./exact-cases.ts";
export * from "./fission.ts";
