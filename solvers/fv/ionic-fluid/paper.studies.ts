import type { Paper } from "../../../runner/paper.ts";

const ID = "ionic-quasi-incompressible";
const LEVELS = ["full", "cpnp", "epnp"];

export const paper: Paper = {
  citation: "Yang, Gong, Li, Eisenberg and Wang 2018",
  title: "Quasi-incompressible Multi-species Ionic Fluid Models",
  reproduced: [
    {
      claim: "The cut-off wavenumbers of the EPNP model, 9.24 and 45.23 in §3.4, agree to 0.01.",
      studies: [`${ID}:ionic-dispersion:epnp`],
    },
    {
      claim:
        "Waves grow slowest in the full model, then in CPNP, then in EPNP, as in Fig. 2: at k = 30 the rates are 0.574, 1.631 and 1.867.",
      studies: LEVELS.map((level) => `${ID}:ionic-dispersion:${level}`),
    },
    {
      claim:
        "The nonlinear equations, stepped in time, give the rates of the linear theory of §3.4 to 0.05%.",
      studies: LEVELS.map((level) => `${ID}:ionic-wave:${level}`),
    },
    {
      claim: "Between electrodes the energy falls to a constant and the fluid comes to rest, as in Fig. 3.",
      studies: [`${ID}:ionic-cell:invariants`],
    },
    {
      claim:
        "The largest gaps between the full model and EPNP, 0.011, 0.022 and 0.044 in Fig. 4, agree to 0.002.",
      studies: [2, 4, 8].map((mass) => `${ID}:ionic-cell:gap-${mass}`),
    },
  ],
  differs: [
    {
      what: "The numerical scheme is our own.",
      why: "The paper gives none.",
    },
    {
      what: "The sign of ∇·v in Eq. 2.33 is reversed, and the solvent's potential in Eqs. 2.28–2.29 gains the factor m_i.",
      why: "As printed they contradict the rest of the paper.",
    },
    {
      what: "Allen-Cahn transport has a Lagrange multiplier for each ion (Eq. 2.36), which keeps its number.",
      why: "Without it, a uniform fluid would not be at rest.",
    },
    {
      what: "The dimensionless columns of Table 2 are used.",
      why: "The SI ones do not convert to them.",
    },
    {
      what: "The growing gap between the full model and EPNP is no effect of compressible flow, as §3.5 reads it.",
      why: "The full model's equilibrium does not depend on the masses, and it is EPNP that moves. With masses that differ from the volumes, EPNP does not lower the energy, which a control shows.",
    },
  ],
};
