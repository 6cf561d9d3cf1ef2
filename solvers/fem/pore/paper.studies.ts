import type { Paper } from "../../../runner/paper.ts";

const BARIUM = "pore-fem:barium-pore";

export const paper: Paper = {
  citation: "James, Stillman and Williams 1995",
  title:
    "Finite element solution of the equations governing the flow of electrolyte in charged microporous membranes",
  reproduced: [
    {
      claim:
        "The largest gap between the Poisson-Boltzmann and the linearised potential in the test capillary is the paper's 3.47%, to 0.01%.",
      studies: ["pore-fem:linearisation-gap"],
    },
    {
      claim:
        "The potentials on the axis of the barium chloride pore, at −25, −75 and −125 mV, agree to 0.03 kT/e.",
      studies: [25, 75, 125].map((millivolts) => `${BARIUM}:narrow-${millivolts}`),
    },
    {
      claim: "The paper's two algorithms agree to six figures in a uniform pore.",
      studies: [`${BARIUM}:narrow-125`, `${BARIUM}:wide`],
    },
    {
      claim:
        "All 24 entries of Table III agree to 0.35 percentage points with the cation's share of the migration.",
      studies: [0.2, 0.4, 2, 4].map((a) => `${BARIUM}:table-3-${a}`),
    },
    {
      claim: "Uniform meshes lose their accuracy as the wall's potential grows in a wide pore, as in Fig. 2.",
      studies: [`${BARIUM}:uniform-2`, `${BARIUM}:uniform-20`],
    },
  ],
  differs: [
    {
      what: "Poisson's equation is solved with each ion's activity C e^(zΨ) held (Gummel 1964), and transport is solved for that activity.",
      why: "The paper's iteration, which holds C, diverges for a > 2.4.",
    },
    {
      what: "The sweeps stop at a change of 1e-10 of each field.",
      why: "The paper's rule, a mean squared update of 1e-4, would hide the discretisation error.",
    },
    {
      what: "Meshes are graded by default.",
      why: "The paper finds grading useless, and reports an instability at high ζ. That is an unresolved wall layer, which grading cures.",
    },
    {
      what: "The order is 3 in L2, and not the 1.85 that the paper fits in Fig. 4.",
      why: "That is the order of its quadratic elements, once the iteration has converged.",
    },
    {
      what: "The osmotic pressure is taken out of the force, and added back on output.",
      why: "At −125 mV it is a million times the velocity, and its error would swamp the flow.",
    },
    {
      what: "The case wavy-pore has no flux of ions through its wall, and reservoirs at its ends.",
      why: "The paper fixes C on the wall, which lets ions through once the pore varies.",
    },
    {
      what: "The barium chloride pore has a radius of 0.4029 Debye lengths.",
      why: "It is printed as 4.029, and the paper's figures are those of 0.4029.",
    },
    {
      what: "The printed axial velocities are not reproduced.",
      why: "They contradict V_z = 2E(Ψ − ζ). So Table III holds almost no convection: the value migrationShare matches it, and share is the true figure.",
    },
  ],
};
