export { filmCutoff, filmGrowth, filmStability } from "./linear.ts";
export { filmCosine, filmNoise, filmPotential, filmWave } from "./nonlinear.ts";
