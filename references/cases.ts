/** The registry of analytic cases. One that a study uses is in the catalogue even if it is not listed. */
export * from "./boundary/cases.ts";
export * from "./debye/cases.ts";
export * from "./dielectric/cases.ts";
export * from "./drops/cases.ts";
export * from "./space-charge/cases.ts";
export * from "./corona/cases.ts";
export * from "./electroconvection/cases.ts";
export * from "./hele-shaw/cases.ts";
export * from "./drops-3d/cases.ts";
export * from "./ionic/cases.ts";
export * from "./pore/cases.ts";
export * from "./two-fluid/cases.ts";
export * from "./phase-field/cases.ts";
export * from "./mixture/cases.ts";
export * from "./revolution/cases.ts";
