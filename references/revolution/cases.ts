/** Bodies of revolution with data of no symmetry, the parts of a Nyström method, and plane two-phase regions. */
export { chargesSphere, chargesSpheroid, chargesTorus, radiatingSpheroid } from "./charges.ts";
export { manySpheroids } from "./many-spheroids.ts";
export { logIntegrals, ringModes, sphereLayers } from "./parts.ts";
export { coatedDisc, perforatedSquare } from "./two-phase.ts";
