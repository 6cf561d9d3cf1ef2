export { chargedDisc, chargedSphere } from "./charged-body.ts";
export { linearCharging } from "./charging.ts";
export { electroOsmosis } from "./electro-osmosis.ts";
export {
  bikerman,
  chargedSlit,
  counterIons,
  debyeHuckel,
  gouyChapman,
  linearisationGap,
} from "./layer-cases.ts";
export { crossedLayers } from "./two-layers.ts";
