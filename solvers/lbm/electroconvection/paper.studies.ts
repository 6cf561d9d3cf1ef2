import type { Paper } from "../../../runner/paper.ts";

export const paper: Paper = {
  citation: "Guan and Novosselov 2019",
  title:
    "Two Relaxation Time Lattice Boltzmann Method Coupled to Fast Fourier Transform Poisson Solver: Application to Electroconvective Flow",
  reproduced: [
    {
      claim:
        "At rest, E is within 0.76% of the solution with no diffusion at C = 0.1 and C = 10, the bound of the single-rate method in Table II.",
      studies: [
        "lbm-electroconvection:planar-injection:C=0.1",
        "lbm-electroconvection:planar-injection:C=10",
      ],
    },
    {
      claim:
        "The method is second order in the flow, the charge and the potential, here on a manufactured solution and on the state at rest with diffusion.",
      studies: ["lbm-electroconvection:mms-electroconvection", "lbm-electroconvection:diffusive-injection"],
    },
    {
      claim:
        "On the paper's grid the linear threshold is 160.1, within 2.1% of its 163.4 and 0.5% of linear theory.",
      studies: [
        "lbm-electroconvection:electroconvection-hysteresis",
        "lbm-electroconvection:electroconvection-threshold",
      ],
    },
    {
      claim:
        "Rolls persist down to Tf = 109.8, within 1.1% of the paper's 108.7, which closes its hysteresis loop.",
      studies: ["lbm-electroconvection:electroconvection-hysteresis"],
    },
    {
      claim:
        "Between the two thresholds a slight disturbance dies, and a vigorous one leaves rolls that raise the current.",
      studies: [
        "lbm-electroconvection:electroconvection-rolls:slight",
        "lbm-electroconvection:electroconvection-rolls",
      ],
    },
  ],
  differs: [
    {
      what: "The charge's odd rate sets its diffusivity.",
      why: "Eq. 16 names the even one, which does not.",
    },
    {
      what: "The Poisson solve is cell-centred, with second differences in both directions.",
      why: "The paper puts its electrodes on nodes, half a cell from the lattice's walls, which is first order.",
    },
    {
      what: "The collector mirrors the charge, less what drifts through.",
      why: "Bounce-back lets an alternating mode grow at small diffusivity.",
    },
    {
      what: "The flow has the incompressible equilibrium, and no mean force along the field.",
      why: "The electric pressure would squeeze the lattice and bias Tc.",
    },
    {
      what: "The liquid is stirred by a force in the shape of Eq. 29, not given that velocity.",
      why: "A strong initial velocity dies of viscosity before it moves any charge.",
    },
    {
      what: "Tc converges to 160.84, not to the paper's 163.4.",
      why: "That is the threshold of the stated equations, by Chebyshev collocation. The paper's lies nearer the value with no diffusion, 164.1.",
    },
  ],
};
