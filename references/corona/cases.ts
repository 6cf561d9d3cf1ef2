export { coronaModelProblem, offsetCylinders, offsetEmitter } from "./cylinders.ts";
export { dualStageThruster, singleStageThruster } from "./thrusters.ts";
