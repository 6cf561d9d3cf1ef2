/** How this method stands to its paper. */
import type { Paper } from "../../../runner/paper.ts";

export const paper: Paper = {
  citation: "Nganguia, Young, Layton, Hu and Lai 2015",
  title: "An Immersed Interface Method for Axisymmetric Electrohydrodynamic Simulations in Stokes flow",
  reproduced: [
    {
      claim:
        "Tables 2 and 3: potential, pressure, velocity and shape converge at second order in the paper's " +
        "refinement run.",
      studies: ["iim-axisymmetric:electrode-drop-axisymmetric"],
    },
    {
      claim:
        "Section 3: the sharp flow is second order up to the interface, against Taylor's and Hadamard's " +
        "closed forms.",
      studies: ["iim-axisymmetric:taylor-sphere", "iim-axisymmetric:translating-drop-axisymmetric"],
    },
    {
      claim:
        "Figures 6 and 7: at Ca = 0.1 the two prolate drops and the oblate one have the paper's shapes and " +
        "senses of flow, and D within 0.3% of the multipole solution.",
      studies: [
        "iim-axisymmetric:steady-drop-axisymmetric:prolate-A-Ca=0.1",
        "iim-axisymmetric:steady-drop-axisymmetric:prolate-B-Ca=0.1",
        "iim-axisymmetric:steady-drop-axisymmetric:oblate-Ca=0.1",
      ],
    },
    {
      claim:
        "Figure 5: over the sweep in conductivity D is within 0.6% of the multipole solution, and changes " +
        "sign where Taylor's theory says.",
      studies: [
        "iim-axisymmetric:steady-drop-axisymmetric:conductivity-sweep",
        "iim-axisymmetric:steady-drop-axisymmetric:change-of-sign",
      ],
    },
    {
      claim:
        "Figures 6 and 8: the oblate drop settles at Ca = 0.28, and at 0.315 its poles close in at about the " +
        "paper's time.",
      studies: [
        "iim-axisymmetric:steady-drop-axisymmetric:oblate-Ca=0.28",
        "iim-axisymmetric:steady-drop-axisymmetric:oblate-Ca=0.315",
      ],
    },
    {
      claim:
        "Figures 6 and 9: the prolate drop settles at Ca = 0.325, and at 0.37 becomes a dumbbell and pinches " +
        "off.",
      studies: [
        "iim-axisymmetric:steady-drop-axisymmetric:prolate-A-Ca=0.325",
        "iim-axisymmetric:steady-drop-axisymmetric:prolate-A-Ca=0.37",
      ],
    },
  ],
  differs: [
    {
      what:
        "The radial velocity has the term −u/r², differences of p are corrected across the interface, and " +
        "corrections carry the side's sign.",
      why: "Equations 3.12 and 3.30 omit them.",
    },
    {
      what: "The electrodes are at ∓E₀L.",
      why: "Equation 3.1 gives half the field.",
    },
    {
      what:
        "A drop's potential is fitted by harmonic functions up to degree 5, and its jump is continued to " +
        "third order.",
      why:
        "With cubics and a quadratic jump, D is 1.7% short at n = 32 for R = 25, Q = 50, Ca = 0.1. " +
        "Problems with sources use cubics.",
    },
    {
      what: "The markers' velocity is interpolated bicubically, and not linearly.",
      why: "Once the values are continued across the kink they are smooth enough for it.",
    },
    {
      what:
        "An unbounded drop that moves takes its wall potential from its own single layer, extrapolated in " +
        "time.",
      why: "The round drop's potential biases D. The case electrode-drop-axisymmetric has the paper's walls.",
    },
    {
      what: "Δt is about 3h μa/γ, against the paper's h/12.5 or h/25.",
      why: "A filter on the markers' top modes allows it.",
    },
    {
      what: "Each step restores the volume, and the centre of a drop that feels no net force.",
      why: "A steady state needs both. The diagnostics volumeDrift and shift sum what was restored.",
    },
    {
      what: "Only the rates of Tables 2 and 3 are compared, and not their magnitudes.",
      why: "The paper gives no Ca for that run.",
    },
    {
      what:
        "The prolate drop at Ca = 0.37 pinches off at 210 μa/γ, where the paper has it close to pinch-off " +
        "at 93.",
      why: "The cause is not established. Our drop is unbounded, and the paper's lies between electrodes.",
    },
  ],
};
