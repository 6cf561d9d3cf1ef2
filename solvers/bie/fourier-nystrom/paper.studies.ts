/** How this method stands to the thesis that it comes from. */
import type { Paper } from "../../../runner/paper.ts";

export const paper: Paper = {
  citation: "Young 2011",
  title:
    "Numerical Techniques for the Solution of Partial Differential and Integral Equations on " +
    "Irregular Domains with Applications to Problems in Electrowetting",
  reproduced: [
    {
      claim: "Appendix B: the logarithmic rules are exact to round-off, on a node's own panel and beside it.",
      studies: ["bie-fourier-nystrom:log-integrals"],
    },
    {
      claim:
        "Table 5.3: inside a sphere the errors fall with panels and with modes, and are no larger than " +
        "the table's.",
      studies: [
        "bie-fourier-nystrom:charges-sphere",
        "bie-fourier-nystrom:charges-sphere:25-modes",
        "bie-fourier-nystrom:charges-sphere:51-modes",
        "bie-fourier-nystrom:charges-sphere:101-modes",
      ],
    },
    {
      claim: "Table 5.5: round a starfish torus the errors are of the table's size, or smaller.",
      studies: ["bie-fourier-nystrom:charges-torus"],
    },
    {
      claim:
        "Table 5.1 and section 5.4.3: the work of factoring grows as N², and that of assembly and " +
        "application as N^1.5 or less.",
      studies: ["bie-fourier-nystrom:charges-sphere:cost"],
    },
    {
      claim:
        "Tables 5.8 and 5.9: Helmholtz's equation is solved to 2e-11 or better, at 1 and at 25 " +
        "wavelengths.",
      studies: [
        "bie-fourier-nystrom:radiating-spheroid:one-wavelength",
        "bie-fourier-nystrom:radiating-spheroid:25-wavelengths",
      ],
    },
    {
      claim:
        "Table 5.6: 27 spheroids with unrelated axes reach nine digits in fewer iterations than the " +
        "table's 22, at a wider gap.",
      studies: ["bie-fourier-nystrom:many-spheroids:27-bodies"],
    },
    {
      claim:
        "Table A.1: the compressed operator of the perforated square has ranks within a quarter of the " +
        "table's, and as many words a row.",
      studies: ["bie-fourier-nystrom:perforated-square"],
    },
  ],
  differs: [
    {
      what: "The 24-point rules are used as rules in √x.",
      why: "They are printed as rules in x, which they are not.",
    },
    {
      what: "The recurrence for the Legendre functions runs backward, unless the rings are close.",
      why: "Forward it is unstable. This also replaces the thesis's FFT for distant rings.",
    },
    {
      what:
        "Nodes follow the curve's own parameter within a panel, and a panel at a pole takes a graded " +
        "rule.",
      why:
        "Arc length has branch points near a sharp tip, and at a pole the kernel has a mirror " +
        "singularity.",
    },
    {
      what: "Only the cosine of kρ is convolved with Laplace's modes, with padding.",
      why: "The thesis convolves exp(ikρ), which is not smooth, and its errors stall at 2e-10.",
    },
    {
      what: "The coupling of Helmholtz's layers is k, but at least one over the body's size.",
      why: "With k alone the equation is singular as k → 0.",
    },
    {
      what: "A tree code of multipole expansions replaces the fast multipole method.",
      why: "It is simpler, and each solve checks it against direct sums, as treeDifference.",
    },
    {
      what: "Corner panels are halved n + 2 times, with the flux through the boundary made exact.",
      why: "That stands in for the thesis's special corner rule.",
    },
    {
      what: "The run of Table 5.6 with a gap of 0.05 and 542,700 unknowns is not repeated.",
      why:
        "Between bodies there is no near-singular rule, so a gap must be wider than the spacing of the " +
        "nodes.",
    },
  ],
};
