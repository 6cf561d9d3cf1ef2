/** The leaky-dielectric drop with no symmetry assumed: its parts one by one, then Quincke rotation. */
import type { Case } from "../../problems/case.ts";
import { heldEllipsoidCase, strainedCase } from "./ellipsoid-cases.ts";
import { chargeModeCase, shapeModeCase, twistModeCase } from "./mode-cases.ts";
import { quinckeCase, rigidQuinckeCase, spinningCase } from "./quincke-cases.ts";
import { heldFlowCase, neutralCase, steadyCase } from "./taylor-cases.ts";

export const heldEllipsoid: Case = heldEllipsoidCase();
export const sphereChargeMode: Case = chargeModeCase();
export const sphereTwistMode: Case = twistModeCase();
export const sphereShapeMode: Case = shapeModeCase();
export const strainedSphere: Case = strainedCase();
export const spinningSphere: Case = spinningCase();
export const taylorSphere3d: Case = heldFlowCase();
export const neutralDrop3d: Case = neutralCase();
export const steadyDrop3d: Case = steadyCase();
export const quinckeSphere: Case = rigidQuinckeCase();
export const quinckeRotation: Case = quinckeCase();
