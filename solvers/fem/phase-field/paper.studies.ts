import type { Paper } from "../../../runner/paper.ts";

const ID = "phase-field-fem";
const VARIANTS = [ID, `${ID}/monolithic`, `${ID}/fractional-step`];

export const paper: Paper = {
  citation: "Linga, Bolet and Mathiesen 2019",
  title:
    "Bernaise: A Flexible Framework for Simulating Two-Phase Electrohydrodynamic Flows in Complex Domains",
  reproduced: [
    {
      claim:
        "The intruding front of §5.1 converges at second order in space and first in time, with errors within 10% of an independent run on a line.",
      studies: [`${ID}:phase-intrusion`, `${ID}:phase-intrusion:time`],
    },
    {
      claim:
        "The Taylor-Green vortex of §5.2 converges at second order in space, as in Fig. 5: every field at t = 0.01, and V, u and p at the paper's t = 0.1.",
      studies: [`${ID}:electrokinetic-taylor-green`, `${ID}:electrokinetic-taylor-green:published-time`],
    },
    {
      claim: "All three schemes of §3 are of second order in space, on meshes with moved vertices.",
      studies: VARIANTS.map((variant) => `${variant}:mms-phase-field`),
    },
    {
      claim: "All three are of first order in time, as Fig. 6 shows for the split one.",
      studies: VARIANTS.map((variant) => `${variant}:mms-phase-field:time`),
    },
    {
      claim:
        "As in §6.1, a charged wall frees the oil from a dead-end pore by t = 20, and an uncharged one does not.",
      studies: [`${ID}:dead-end-pore:charged`, `${ID}:dead-end-pore:uncharged`],
    },
  ],
  differs: [
    {
      what: "The solutes' step follows Eq. 46f, and not Eq. 52b.",
      why: "Two signs of Eq. 52b are wrong.",
    },
    {
      what: "Open walls get the flux terms of advection.",
      why: "The paper integrates advection by parts and omits them.",
    },
    {
      what: "Under a source S_φ, the term ½ρ′S_φu is taken out of the linear schemes' inertia.",
      why: "Their skew form holds that much more than the momentum equation does. All variants then share one source.",
    },
    {
      what: "The Taylor-Green case ends at t = 0.01 by default, and not at 0.1.",
      why: "Its fluids demix at a rate of about 35, so by t = 0.1 the order of φ and c shows only on fine meshes with short steps.",
    },
    {
      what: "The charged drop of §5.3 is solved on half the box, and its histories are compared from level to level.",
      why: "The paper's reference at h = 0.0025 is out of reach.",
    },
    {
      what: "The pit of the dead-end pore has a shape of our own.",
      why: "Only the outcome is compared.",
    },
  ],
};
