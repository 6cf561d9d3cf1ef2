/** The leaky-dielectric drop, in the plane and in axisymmetry, from no model error to some. */
import type { Case } from "../../problems/case.ts";
import { confinedCase } from "./confined-case.ts";
import { relaxingCase, steadyCase } from "./deforming-cases.ts";
import { electrodeCase } from "./electrode-case.ts";
import { restingCase, translatingCase } from "./field-free-cases.ts";
import { heldFieldCase, heldFlowCase, neutralCase } from "./round-cases.ts";

export * from "./interacting-cases.ts";

export const taylorCylinderField: Case = heldFieldCase("planar");
export const taylorSphereField: Case = heldFieldCase("axisymmetric");
export const taylorCylinder: Case = heldFlowCase("planar");
export const taylorSphere: Case = heldFlowCase("axisymmetric");
export const neutralDropPlanar: Case = neutralCase("planar");
export const neutralDropAxisymmetric: Case = neutralCase("axisymmetric");
export const steadyDropPlanar: Case = steadyCase("planar");
export const steadyDropAxisymmetric: Case = steadyCase("axisymmetric");
export const relaxingDropPlanar: Case = relaxingCase("planar");
export const relaxingDropAxisymmetric: Case = relaxingCase("axisymmetric");
export const confinedDropPlanar: Case = confinedCase();
export const restingDropAxisymmetric: Case = restingCase();
export const translatingDropAxisymmetric: Case = translatingCase();
export const electrodeDropAxisymmetric: Case = electrodeCase();
