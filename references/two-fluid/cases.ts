export { chargeBump, chargingDrop, conductingCylinder } from "./charging.ts";
export { boxedDrop, mergingDrops } from "./drops.ts";
export { carriedDrop, staticDrop } from "./interface.ts";
export { leakyLayers } from "./layers.ts";
