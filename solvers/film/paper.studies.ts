import type { Paper } from "../../runner/paper.ts";

export const paper: Paper = {
  citation: "Wray, Matar and Papageorgiou 2017",
  title: "Accurate low-order modeling of electrified falling films at moderate Reynolds number",
  reproduced: [
    {
      claim:
        "At a high conductivity the growth rate with the charge equation is that of infinite conductivity to 1e-8, as in Fig. 2.",
      studies: ["falling-film:film-stability:high-conductivity"],
    },
    {
      claim:
        "The field narrows the unstable band of the paper's stabilised film and widens that of its destabilised one, with cut-offs within 1e-6 of an independent computation.",
      studies: [
        "falling-film:film-cutoff:navier-stokes-stabilised",
        "falling-film:film-cutoff:navier-stokes-passive",
        "falling-film:film-cutoff:navier-stokes-destabilised",
      ],
    },
    {
      claim: "The regularized models of Eqs. 75 and 76 have the Orr-Sommerfeld rate to O(k⁴).",
      studies: [
        "falling-film:film-stability:model-error-regularized-1",
        "falling-film:film-stability:model-error-regularized-2",
      ],
    },
    {
      claim:
        "Second-order electrostatics is the closer to the full equations, for long waves and for the waves of Figs. 3 and 4.",
      studies: [
        "falling-film:film-potential",
        "falling-film:film-wave:navier-stokes-stabilised",
        "falling-film:film-wave:navier-stokes-destabilised",
      ],
    },
    {
      claim:
        "From noise in three dimensions the destabilised film is rougher than the passive one, and the stabilised one smoother, as in Fig. 6.",
      studies: ["falling-film:film-noise"],
    },
    {
      claim: "A nearer electrode strengthens the field's effect in both directions, as in Fig. 7.",
      studies: [
        "falling-film:film-cosine:electrode-stabilised",
        "falling-film:film-cosine:electrode-destabilised",
      ],
    },
  ],
  differs: [
    {
      what: "The regularizer has Re f h_x/70.",
      why: "The paper prints it without Re, which its own second-order expansion needs.",
    },
    {
      what: "The simplified models are closer to the full equations than the regularized ones for the stabilised film only, where the paper finds it for both.",
      why: "The missing Re in its regularizer may be the cause.",
    },
    {
      what: "The excess areas from noise are 0.71% and 0.46%, against 1.4% and 1.0% in Fig. 6.",
      why: "The paper gives neither its box nor its noise, so only the trend is checked.",
    },
    {
      what: "Three terms of the spanwise equation are mended by symmetry.",
      why: "They are misprinted.",
    },
    {
      what: "17/7 in Eq. 47, and E^N in Eqs. 22 and 24, have the other sign.",
      why: "The printed signs are wrong.",
    },
    {
      what: "The dispersion relations are derived anew.",
      why: "The printed ones lose factors.",
    },
    {
      what: "Second-order potentials are solved at each explicit stage, where the paper takes trapezoidal steps.",
      why: "One Runge-Kutta method then serves every long-wave model.",
    },
    {
      what: "Orr-Sommerfeld is collocated, where the paper uses the tau method, and the full equations are spectral across each layer.",
      why: "One set of Chebyshev nodes serves both.",
    },
    {
      what: "The long-wave E^N lacks the true traction's 1/(1 + h_x²), while the full equations have it.",
      why: "That keeps the paper's form of the model.",
    },
  ],
};
