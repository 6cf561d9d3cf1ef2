/** How this method stands to its paper. */
import type { Paper } from "../../../runner/paper.ts";

export const paper: Paper = {
  citation: "Firouznia, Bryngelson and Saintillan 2023",
  title: "A spectral boundary integral method for simulating electrohydrodynamic flows in viscous drops",
  reproduced: [
    {
      claim:
        "Figure 3: the elongated drop S5 matches the axisymmetric method to 2e-6 with reparametrisation, " +
        "and falls short without it.",
      studies: [
        "bim-spectral-3d:steady-drop-axisymmetric:elongated",
        "bim-spectral-3d:steady-drop-axisymmetric:elongated-without-reparametrisation",
      ],
    },
    {
      claim:
        "Figure 4a: charge, velocity and shape converge at fourth order or faster, with either " +
        "quadrature.",
      studies: [
        "bim-spectral-3d:steady-drop-axisymmetric:convergence",
        "bim-spectral-3d:steady-drop-axisymmetric:convergence-patch",
      ],
    },
    {
      claim: "Figure 4b: the critical time step falls as N to the power −1.24, against the paper's −1.",
      studies: ["bim-spectral-3d:steady-drop-axisymmetric:critical-step"],
    },
    {
      claim: "The correction of the volume stays below the paper's 1e-8 a step.",
      studies: ["bim-spectral-3d:relaxing-drop-axisymmetric"],
    },
    {
      claim:
        "Figure 6: convection weakens the oblate deformation of S2, whose D is within 1e-5 of fitted " +
        "separated solutions.",
      studies: [
        "bim-spectral-3d:steady-drop-3d:no-convection",
        "bim-spectral-3d:steady-drop-3d:mason-2.44",
        "bim-spectral-3d:steady-drop-3d:mason-1.22",
        "bim-spectral-3d:steady-drop-3d:patch",
      ],
    },
    {
      claim: "Figure 9: convection steepens the charge at the equator of S4.",
      studies: ["bim-spectral-3d:steady-drop-3d:steepening"],
    },
    {
      claim: "Figure 10: the weighted expansion damps the ringing of a front in the charge.",
      studies: ["bim-spectral-3d:relaxing-drop-axisymmetric:charge-front"],
    },
    {
      claim: "Equation 56: S3 turns at 1.5 times the threshold, with a tilt within 3% of the rigid sphere's.",
      studies: ["bim-spectral-3d:quincke-rotation:steady-tilt"],
    },
  ],
  differs: [
    {
      what: "The paper's R is our 1/R, and its unit of time is the Maxwell–Wagner time.",
      why: "All drop cases share one set of units. Its Mason number is (R + 2)/((Q + 2) electricRe).",
    },
    {
      what: "The default quadrature turns each target to the pole.",
      why: "It costs no more than the paper's patch, and is spectral.",
    },
    {
      what: "The patch interpolates by local Hermite cubics and not splines, and has more points by default.",
      why: "The cubics have the splines' leading error. The paper's √N by 2√N points leave a far larger one.",
    },
    {
      what: "The field's equations hold at Q = 1.",
      why: "Equations 22 and 23 divide by 1 − Q, and are multiplied through.",
    },
    {
      what: "Equation 39 takes 1 − η, and equation 55 loses a factor of 3.",
      why: "Both are misprinted.",
    },
    {
      what: "S2 and S4 are run at two Mason numbers.",
      why: "Table 1 prints twice the number that its fluids have.",
    },
    {
      what: "Nodes also move with the centroid.",
      why: "A drop that translates then keeps its mesh.",
    },
    {
      what: "The critical step comes from the power method on the linearised rates.",
      why: "That needs one steady state, where bisection needs many runs.",
    },
  ],
};
