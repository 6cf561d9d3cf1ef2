import type { Paper } from "../../../runner/paper.ts";

export const paper: Paper = {
  citation: "He, Huang and Tan 2010",
  title: "Numerical simulation for a droplet fission process of electrowetting on dielectric device",
  reproduced: [
    {
      claim:
        "The ghost fluid and immersed boundary methods of §4.3 and §4.4 both converge, at first order, to exact pressures and motions.",
      studies: [
        "hele-shaw-ewod:hele-shaw-mode:eta-0.1",
        "hele-shaw-ewod/immersed-boundary:hele-shaw-mode:eta-0.1",
        "hele-shaw-ewod:hele-shaw-stretching:eta-0.1",
        "hele-shaw-ewod/immersed-boundary:hele-shaw-stretching:eta-0.1",
      ],
    },
    {
      claim: "With the data of Table 1, both methods split a drop of water in air into two equal lobes.",
      studies: ["hele-shaw-ewod:ewod-fission:air", "hele-shaw-ewod/immersed-boundary:ewod-fission:air"],
    },
    {
      claim:
        "The two methods split that drop at different times, as in the paper: 10% apart on 80 cells, and 4% on 160.",
      studies: [
        "hele-shaw-ewod:ewod-fission:both-methods-80",
        "hele-shaw-ewod:ewod-fission:both-methods-160",
      ],
    },
    {
      claim: "With the data of Table 2 the drop splits in oil too, and later in the more viscous one.",
      studies: ["hele-shaw-ewod:ewod-fission:oil", "hele-shaw-ewod/immersed-boundary:ewod-fission:oil"],
    },
  ],
  differs: [
    {
      what: "The voltage's term is added to cos θ₀.",
      why: "Eq. 3 subtracts it, against the paper's own Eqs. 1 and 2.",
    },
    {
      what: "The jump in pressure has the other sign than in Eqs. 51 and 67–69.",
      why: "As printed it would make tension negative.",
    },
    {
      what: "By default u·n is found on the interface and extended along normals.",
      why: "The paper's averaged face velocities (velocity=averaged) mix the slip between the fluids into u·n, and lose area. Our weights have a positive Fourier transform: with any other, tension feeds ripples of the grid's size.",
    },
    {
      what: "The immersed boundary's δ n is the face difference of the smoothed step.",
      why: "It balances a constant jump exactly, and g is some ten times κ.",
    },
    {
      what: "The step goes as h³.",
      why: "The paper names a Courant limit only, and tension needs this one too.",
    },
    {
      what: "ewod-fission takes R = 0.2, p = 0 on the edge of the cell, and a linear ramp of θ_b over the middle electrode.",
      why: "The paper gives no radius, outer condition or rule for that angle.",
    },
    {
      what: "With θ₀ over the whole middle electrode (middle=step) our drop splits, where the paper's stays whole.",
      why: "The neck cannot come to rest in this model.",
    },
  ],
};
