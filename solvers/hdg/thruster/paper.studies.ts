import type { Paper } from "../../../runner/paper.ts";

export const paper: Paper = {
  citation: "Dexter 2015",
  title: "A Hybridized Discontinuous Galerkin Formulation for Modeling Electrohydrodynamic Thrusters",
  reproduced: [
    {
      claim:
        "The model problem of §4.1.1, at degree 2 on under 1,600 elements, has errors below the thesis's 1e-3, in fewer than ten Newton steps a stage.",
      studies: ["hdg-thruster:corona-model-problem:as-published"],
    },
    {
      claim:
        "On the offset emitter of §4.1.3, the charge gathers toward the narrow gap under each of the four smoothed laws of Table 4.2.",
      studies: [12.14, 32.58, 39.96, 1].map((field) => `hdg-thruster:offset-emitter:E_ref=${field}`),
    },
    {
      claim:
        "In the single stage of §4.2, at 13 kV and 0.46 mA, the strongest field on the wire is 20% below onset.",
      studies: ["hdg-thruster:single-stage-thruster"],
    },
    {
      claim:
        "With the current predicted by the smoothed law (§4.2), it rises from 8 to 13 kV while the wire's field stays within 5% of onset.",
      studies: ["hdg-thruster:single-stage-thruster:voltage-sweep"],
    },
  ],
  differs: [
    {
      what: "The stabilisation has the opposite sign to Eq. 3.18.",
      why: "The printed one destabilises, which a huge τ hides.",
    },
    {
      what: "τ for the charge is μ|E·n| + D/L, rounded off along field lines.",
      why: "The thesis's 1/D has the wrong dimensions, and costs an order.",
    },
    {
      what: "A collector gives no charge where the field leaves it, and the dual stage of §4.3 then converges.",
      why: "Without that it has no unique solution, and the thesis did not converge it.",
    },
    {
      what: "The injection laws are solved in a fixed-point form of slope at most 1.",
      why: "That makes the ideal law reachable, and a small E_ref no stiffer.",
    },
    {
      what: "The mobility is 2e-4 m²/(V s).",
      why: "It is misprinted as 2e-2.",
    },
    {
      what: "A potential of degree k + 1, phi_post, is recovered from E.",
      why: "The thesis leaves it as future work.",
    },
    {
      what: "The errors against measured thrust are not repeated.",
      why: "The thesis does not give the measurements.",
    },
  ],
};
