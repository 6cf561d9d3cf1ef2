/** Conductors and curves: the cases that test a boundary method's parts. */
export { conductingDrop, conductingDropFold } from "./conducting-drop.ts";
export { conductingEllipse, conductingSpheroid, ellipseOutline, spheroidOutline } from "./spheroid.ts";
export { taylorCone } from "./taylor-cone.ts";
