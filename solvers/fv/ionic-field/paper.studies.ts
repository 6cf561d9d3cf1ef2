import type { Paper } from "../../../runner/paper.ts";

export const paper: Paper = {
  citation: "Liu, Wang, Zhao and Zhou 2021",
  title: "Field Model for Complex Ionic Fluids: Analytical Properties and Numerical Investigation",
  reproduced: [
    {
      claim:
        "The scheme is of first order in the max, l1 and l2 norms, as in §4.2 and Fig. 2, up to 2,048 cells.",
      studies: ["ionic-field-fv:meeting-clouds"],
    },
    {
      claim:
        "As §3 proves, every step keeps the concentrations positive, each mass to 1e-12, and dF/dt ≤ −D, on a line and in the plane.",
      studies: ["ionic-field-fv:moving-gaussians", "ionic-field-fv:moving-gaussians:plane"],
    },
    {
      claim:
        "The two clouds of §4.3.1 come to rest with each chemical potential flat, within 1e-4 of an independent steady state.",
      studies: ["ionic-field-fv:settled-clouds"],
    },
    {
      claim:
        "The peaks fall as the steric strength η grows, on a line (§4.3.2, Fig. 5) and in the plane (§4.4.2, Fig. 11).",
      studies: ["ionic-field-fv:settled-clouds:finite-size", "ionic-field-fv:planar-clouds"],
    },
    {
      claim: "Cations that enter through the boundary (§4.3.3) settle with the mass that flowed in, to 1e-4.",
      studies: ["ionic-field-fv:settled-clouds:inflow"],
    },
    {
      claim: "An applied field drives the cations to the left (§4.5), and further as η grows.",
      studies: ["ionic-field-fv:settled-clouds:applied-field"],
    },
    {
      claim:
        "The correlated potential of §4.6 reaches a steady state at each of its three lengths, within 1e-4 of an independent one.",
      studies: ["ionic-field-fv:settled-clouds:correlated"],
    },
  ],
  differs: [
    {
      what: "The default step adds the limits of diffusion and of the kernels to the paper's h/(2 max|u|).",
      why: "That step ignores diffusion, and lets the energy rise slightly. The option step=paper takes it.",
    },
    {
      what: "The step in the plane is the least of the two limits in Eq. 3.28.",
      why: "The paper prints max for min.",
    },
    {
      what: "The discrete energy includes the external potential.",
      why: "The paper's omits it, and its examples have one.",
    },
    {
      what: "Initial data are point values, with the paper's uneven masses kept.",
      why: "Eq. 4.6 gives the cations a mass of 1/√2 (the parameter mass=0.7071), and Eq. 4.11 gives each cloud √(2π).",
    },
    {
      what: "The correlation kernel of §4.6 follows the definition above it, and is convolved with K by quadrature.",
      why: "It is printed with l_c under the root. The quadrature resolves an l_c that is shorter than a cell.",
    },
    {
      what: "Errors are measured against independent computations of eighth order.",
      why: "The paper measures them against its own scheme on 8,192 cells, and gives plots but no tables.",
    },
    {
      what: "The clouds of §4.3.1 are run to t = 36.",
      why: "The paper shows each ψ flat by t = 23, when it still spans 0.01 here, on 256 cells as on 1,024.",
    },
  ],
};
