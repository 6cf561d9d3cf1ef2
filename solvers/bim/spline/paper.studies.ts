/** How this method stands to the note that gives its spline and quadrature. */
import type { Paper } from "../../../runner/paper.ts";

export const paper: Paper = {
  citation: "Zhou and Troian",
  title: "Dynamic Taylor Cone Part II: Numeric Scheme",
  reproduced: [
    {
      claim:
        "Section 1: the quintic spline in chord length holds a curve to sixth order and its curvature to " +
        "fourth.",
      studies: ["bim-axisymmetric:spheroid-outline", "bim-planar:ellipse-outline"],
    },
    {
      claim:
        "Sections 2 and 3: the logarithmic rules and ring kernels give the charge on a conducting " +
        "spheroid at fourth order.",
      studies: ["bim-axisymmetric:conducting-spheroid"],
    },
    {
      claim:
        "Section 3: Green's formula on quadratic elements solves Laplace's equation at third order or " +
        "better in a region with corners.",
      studies: ["bim-axisymmetric:mms-corners-axisymmetric"],
    },
    {
      claim:
        "The cone of Taylor (1964), for which the scheme is meant, balances its stresses to 1e-5 on 64 " +
        "elements.",
      studies: ["bim-axisymmetric:taylor-cone"],
    },
  ],
  differs: [
    {
      what: "The assembly, the flow and the planar method are added here.",
      why:
        "The paper is an undated and unfinished note. It gives the spline, the quadrature and the " +
        "axisymmetric Laplace kernels, and no results.",
    },
    {
      what: "The first row of equation 1.7 and one term of equation 3.23 have the opposite sign.",
      why: "Both are misprinted.",
    },
    {
      what:
        "K and E come from the arithmetic-geometric mean, and the factor of their logarithm from a " +
        "series.",
      why: "The note prints no coefficients for its approximations.",
    },
    {
      what: "Ring integrals are taken in powers of 1 − cos ψ.",
      why: "Unlike powers of cos ψ, they do not cancel near the target.",
    },
  ],
};
