import type { Paper } from "../../../runner/paper.ts";

export const paper: Paper = {
  citation: "Ruiz-Gutiérrez et al. 2021",
  title: "Lattice Boltzmann Simulations of Multiphase Dielectric Fluids",
  reproduced: [
    {
      claim:
        "The error in the potential of interdigitated electrodes falls as 1/n, as in Fig. 1d; above their edges it is second order.",
      studies: [
        "lbm-dielectric:interdigitated-electrodes",
        "lbm-dielectric:interdigitated-electrodes:above-the-edges",
      ],
    },
    {
      claim: "Two dielectrics in series have the field of Eq. 44 to 1e-8, up to the ratio of 200 in Fig. 2.",
      studies: ["lbm-dielectric:layered-capacitor"],
    },
    {
      claim:
        "A film at the permittivity ratio of Fig. 3 wrinkles with an amplitude within 6% of an independent series, on 128 cells a period.",
      studies: ["lbm-dielectric:film-wrinkle"],
    },
    {
      claim: "The wetting condition of Eq. 8 gives contact angles from 60° to 120° to within 1°.",
      studies: ["lbm-dielectric:sessile-drop-planar"],
    },
    {
      claim:
        "In dielectrowetting cos θ is linear in V², as in Fig. 5b, with 88% of the slope of Eq. 51 on the paper's 32 cells a period.",
      studies: ["lbm-dielectric:dielectrowetting"],
    },
    {
      claim: "The three coupled lattices solve Eqs. 2, 3 and 12 at second order, on D2Q9 and D3Q15.",
      studies: ["lbm-dielectric:mms-dielectric-mixture", "lbm-dielectric:mms-dielectric-mixture:d3q15"],
    },
  ],
  differs: [
    {
      what: "The potential's first moment relaxes at 2/(1 + ε).",
      why: "Eqs. 36–38 need it; Eq. 34 has 2/(1 + 2ε).",
    },
    {
      what: "BiCGStab accelerates the potential's sweeps.",
      why: "It reaches the same fixed point in O(n) sweeps, not O(n²).",
    },
    {
      what: "A flat insulating side reflects like a mirror.",
      why: "Eq. 40 also stops the current along it, and is first order.",
    },
    {
      what: "The capillary force is −φ∇ϑ, not the tensor of Eq. 27.",
      why: "A resting drop then drives no current.",
    },
    {
      what: "ϑ has no electric term.",
      why: "With the force of Eq. 13 it would count twice.",
    },
    {
      what: "The phase equilibrium sums to φ, and the wetting sign is reversed.",
      why: "Eq. 30 does not conserve φ, and Eq. 8 measures the angle through φ = −1.",
    },
    {
      what: "The flow has unit density, and u is a mean over two steps.",
      why: "The lattice's undamped alternating momentum otherwise grows at an interface.",
    },
    {
      what: "Properties follow φ less its local shift ϑ/(2A), at half the layer's width.",
      why: "With blend=linear the film's error doubles, and that of D at R = 0.1 is eight times as large.",
    },
    {
      what: "A is raised by 1/(60ℓ²) for a sharp interface.",
      why: "That offsets the tension that the lattice's Laplacian loses.",
    },
    {
      what: "Leaky dielectrics are added, with a tensor conductivity in the layer.",
      why: "The paper has perfect dielectrics only, and its force leaves out the Coulomb force that drives Taylor's flow.",
    },
    {
      what: "A settling drop has its area restored, and volumeDrift is the total.",
      why: "The outer fluid otherwise dissolves up to a fifth of a strongly deformed drop.",
    },
  ],
};
