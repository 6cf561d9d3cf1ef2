import type { Paper } from "../../../runner/paper.ts";

export const paper: Paper = {
  citation: "Boyer 2002",
  title: "A theoretical and numerical model for the study of incompressible mixture flows",
  reproduced: [
    {
      claim:
        "Both transport schemes of §4.3.2 conserve φ and make no new extrema, in the sub-steps that Eqs. 4.1 and 4.6 ask for.",
      studies: [
        "phase-field-mixture:carried-phase-wave:subcycles",
        "phase-field-mixture/murman:carried-phase-wave:subcycles",
        "phase-field-mixture:reversed-phase-vortex",
      ],
    },
    {
      claim:
        "In the cavity the limited scheme keeps the interface under 1.2 of its width at rest, in at most 4 sub-steps, where Murman's smears it to 1.8.",
      studies: ["phase-field-mixture:mixing-cavity", "phase-field-mixture/murman:mixing-cavity"],
    },
    {
      claim: "The weaker the capillarity, the further the lid draws out the interface (§5.1).",
      studies: ["phase-field-mixture:mixing-cavity"],
    },
    {
      claim: "Without the Cahn-Hilliard term the interface spreads, to 6.7 of its width at rest against 1.7.",
      studies: ["phase-field-mixture:mixing-cavity:diffusion"],
    },
    {
      claim: "A sheared mixture separates into layers, more of them at the higher speed (§5.2).",
      studies: ["phase-field-mixture:sheared-spinodal"],
    },
    {
      claim: "A layer 1000 times as dense falls as a spike to the floor (§5.3).",
      studies: ["phase-field-mixture:rayleigh-taylor-mixture"],
    },
    {
      claim: "A heavy drop splashes into a pool, and merges quietly when it is 50 times as viscous (§5.4).",
      studies: ["phase-field-mixture:falling-drop", "phase-field-mixture:falling-drop:viscous"],
    },
  ],
  differs: [
    {
      what: "The initial shapes, the lid's speed, gravity and a linear η(φ) are ours.",
      why: "The paper gives none of them. Each case's page has ours.",
    },
    {
      what: "The cavity's interface bends at K·Re = 100, where the paper's stays flat.",
      why: "That is at our lid speed; the paper's is not known.",
    },
    {
      what: "The early flattening in the Rayleigh-Taylor flow is not studied.",
      why: "The paper gives pictures only, and no initial shape.",
    },
    {
      what: "δt_max is the least of the capillary, spinodal and gravitational limits, and of the end time over n.",
      why: "The paper does not give it. A step also stays up to 17% inside its Courant limit, so that factors can be kept.",
    },
    {
      what: "φ is clipped to [−1, 1] inside ρ, η and each 1 − φ².",
      why: "At a density ratio of 1000, ρ would be negative at φ = −1.002.",
    },
    {
      what: "σ on a face has v⁻ in one place where the paper prints v⁺.",
      why: "As printed it lets φ overshoot.",
    },
    {
      what: "The augmented Lagrangian follows Eq. 3.9.",
      why: "The right sides in §4.3.3 have wrong signs.",
    },
    {
      what: "The ε term of the force is that of the final model, Eq. 2.23.",
      why: "It changes sign between Eqs. 2.7 and 2.15.",
    },
    {
      what: "Cholesky's method factors the flow's matrix.",
      why: "With the ghosts eliminated it is symmetric.",
    },
  ],
};
