/** The registry of methods: one line each. */
export { suite as fvSpaceCharge } from "./fv/space-charge/studies.ts";
export { suite as fvVacuumDiode } from "./fv/vacuum-diode/studies.ts";
export { suite as fvElectrolyte } from "./fv/electrolyte/studies.ts";
export { suite as iimIb2d } from "./iim/ib-2d/studies.ts";
export { suite as iimAxisymmetric } from "./iim/axisymmetric/studies.ts";
export { suite as iimLevelSet } from "./iim/level-set/studies.ts";
export { suite as bimSpline } from "./bim/spline/studies.ts";
export { suite as lbmDielectric } from "./lbm/dielectric/studies.ts";
export { suite as hdgThruster } from "./hdg/thruster/studies.ts";
export { suite as lbmElectroconvection } from "./lbm/electroconvection/studies.ts";
export { suite as heleShawEwod } from "./level-set/hele-shaw/studies.ts";
export { suite as ionicFieldFv } from "./fv/ionic-field/studies.ts";
export { suite as ionicQuasiIncompressible } from "./fv/ionic-fluid/studies.ts";
export { suite as bimSpectral } from "./bim/spectral/studies.ts";
export { suite as poreFem } from "./fem/pore/studies.ts";
export { suite as vof } from "./vof/studies.ts";
export { suite as iimGbpm3d } from "./iim/gbpm/studies.ts";
