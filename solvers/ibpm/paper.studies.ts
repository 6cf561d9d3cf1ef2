import type { Paper } from "../../runner/paper.ts";

export const paper: Paper = {
  citation: "Young 2011",
  title:
    "Numerical Techniques for the Solution of Partial Differential and Integral Equations on Irregular Domains with Applications to Problems in Electrowetting",
  reproduced: [
    {
      claim:
        "The errors about a circle in Table 4.1 are met within a factor of 3 by all three methods, and that of E_4h on the finest of our grids to 1%.",
      studies: [
        "ibpm-ewod:immersed-circle:table",
        "ibpm-ewod:immersed-circle:table-narrow",
        "ibpm-ewod/known-jump:immersed-circle:table",
      ],
    },
    {
      claim: "The errors inside a starfish in Table 4.2 are met within a factor of 3 from h = 0.0125 on.",
      studies: ["ibpm-ewod:immersed-starfish:table", "ibpm-ewod:immersed-starfish:table-narrow"],
    },
    {
      claim: "A quadratic is solved to round-off with E_4h and not with E_2h, as in Example 3.",
      studies: ["ibpm-ewod:immersed-starfish:quadratic", "ibpm-ewod:immersed-starfish:quadratic-narrow"],
    },
    {
      claim: "The errors of the heat equation in Tables 4.3 and 4.4 are met within a factor of 3.",
      studies: [
        "ibpm-ewod:immersed-circle-heat:table",
        "ibpm-ewod:immersed-circle-heat:table-narrow",
        "ibpm-ewod:immersed-starfish-heat:table",
        "ibpm-ewod:immersed-starfish-heat:table-narrow",
      ],
    },
    {
      claim: "The original projection of §4.4 is only first order.",
      studies: ["ibpm-ewod/delta:immersed-circle"],
    },
    {
      claim:
        "The force on a dielectric drop has the plateau of Fig. 3.9 to 1%, and climbs to its spike at the gap.",
      studies: ["ibpm-ewod:dep-drop", "ibpm-ewod:dep-drop:approach"],
    },
    {
      claim:
        "The spike is lower and wider in a wider gap, and a bulging face feels it sooner (Figs. 3.11 and 3.13).",
      studies: ["ibpm-ewod:dep-drop:gap", "ibpm-ewod:dep-drop:gap-flank", "ibpm-ewod:dep-drop:angle"],
    },
    {
      claim:
        "The potential and the force of a conducting drop near the lumped values of Eqs. 3.13 and 3.14 as its coatings thin.",
      studies: [
        "ibpm-ewod:ewod-drop:lumped-behind",
        "ibpm-ewod:ewod-drop:lumped-centred",
        "ibpm-ewod:ewod-drop:lumped-ahead",
      ],
    },
    {
      claim: "The driven cavity of Fig. 2.4 is within 0.01 of Ghia, Ghia and Shin's table.",
      studies: ["ibpm-ewod:driven-cavity"],
    },
    {
      claim:
        "A slug's Nusselt number oscillates and settles above a continuous stream's, with first peaks that align to 8% (Figs. 2.6 and 2.7).",
      studies: ["ibpm-ewod:heated-slug:temperature-long-64", "ibpm-ewod:heated-slug:flux-long-64"],
    },
  ],
  differs: [
    {
      what: "Example 1 is u = 1 + ln 2r.",
      why: "That has the jump that the thesis states, and its printed solution does not.",
    },
    {
      what: "Example 5 has 4(t + 0.01) in its exponent.",
      why: "Only then does it solve the heat equation.",
    },
    {
      what: "The flat limit of the Gaussians comes from least polynomial interpolation, not RBF-QR.",
      why: "It is that limit itself, and needs no ill-conditioned matrix.",
    },
    {
      what: "The projection takes the entries of H as 1.",
      why: "u does not depend on them, and they can vanish.",
    },
    {
      what: "known-jump adds terms in dv/ds and [f] to Eq. 4.7.",
      why: "They vanish in the thesis's examples, but not in general.",
    },
    {
      what: "The flux form and the Maxwell stress replace Eqs. 3.18 and 3.6.",
      why: "The first does not conserve charge, and the integral of the second converges poorly.",
    },
    {
      what: "Cells cluster at every contact line and electrode edge.",
      why: "The thesis clusters them at the leading face only, which leaves a gap unresolved.",
    },
    {
      what: "As a drop as long as the electrode comes to its centre, the force falls and reverses, where the thesis has it rise again.",
      why: "The edge above the drop pulls Q times as hard on the rear face as the other does on the front one. The Fourier series agrees.",
    },
    {
      what: "The floating potential takes one secant step.",
      why: "The charge is linear in it.",
    },
    {
      what: "The test for a steady flow, Eq. 2.16, is divided by Δt.",
      why: "Otherwise it loosens as the grid is refined.",
    },
  ],
};
