import type { Paper } from "../../../runner/paper.ts";

export const paper: Paper = {
  citation: "Xu, Wang, Qin and Wen 2023",
  title: "Electrowetting lattice Boltzmann method for micro- and nano-droplet manipulations",
  reproduced: [
    {
      claim:
        "The potential at the top of drops of 10, 20 and 40 nm falls with their size, as in Fig. 1, and is within 0.055 of an exact series.",
      studies: ["lbm-electrowetting:screened-half-disc:paper"],
    },
    {
      claim:
        "The model of §II has Maxwell's densities and van der Waals's tension at second order, and Laplace's law within 3.4%.",
      studies: ["lbm-electrowetting:flat-coexistence", "lbm-electrowetting:drop-in-vapour"],
    },
    {
      claim: "The walls' chemical potential sets Young's angle from 60° to 150°, within 2.4°.",
      studies: ["lbm-electrowetting:lippmann-young:young"],
    },
    {
      claim:
        "The apparent angle follows Lippmann and Young's law with 0.86 of its slope, while the angle on the wall moves less than half as far, as in Fig. 3.",
      studies: ["lbm-electrowetting:lippmann-young", "lbm-electrowetting:lippmann-young:paper"],
    },
    {
      claim:
        "A drop moves onto an electrode, on one plate and between two, at peak speeds within a quarter of those of Fig. 10.",
      studies: ["lbm-electrowetting:migrating-drop", "lbm-electrowetting:migrating-drop:two-plates"],
    },
    {
      claim:
        "A drop that falls on the edge of an electrode rebounds towards it, as in §III, and straight up with no voltage.",
      studies: ["lbm-electrowetting:rebounding-drop", "lbm-electrowetting:rebounding-drop:no-voltage"],
    },
  ],
  differs: [
    {
      what: "The stencil's weights are ⅔, ⅙ and −10/3.",
      why: "Eqs. 28–30 approximate (4/3)∇², which makes λ 15.5% too long. lbm-electrowetting/printed keeps them as a control.",
    },
    {
      what: "The potential stops on its residual.",
      why: "Jacobi's iteration to a change of 1e-7 (iteration=jacobi) leaves an error that grows as n².",
    },
    {
      what: "One equation holds in both phases, and χ is a smoothstep.",
      why: "A stair-step surface would pin the contact line, and Eq. 35 lets compression change ε.",
    },
    {
      what: "The field acts through the chemical potential.",
      why: "Eq. 34 less the ions' pressure is −g∇χ (force=interface). The default adds the gradient ∇(ρgχ′), which is zero outside the interface, so that the force derives from the free energy.",
    },
    {
      what: "The critical point is Peng and Robinson's.",
      why: "The paper prints van der Waals's.",
    },
    {
      what: "Units match η and r/λ.",
      why: "Eq. 36 does not match γ.",
    },
    {
      what: "The speeds of migration gate nothing.",
      why: "The paper gives neither κ nor the walls' potential, and our runs are at half its size and cover only the start of the journey.",
    },
  ],
};
