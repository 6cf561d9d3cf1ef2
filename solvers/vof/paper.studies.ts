import type { Paper } from "../../runner/paper.ts";

export const paper: Paper = {
  citation: "López-Herrera, Popinet and Herrada 2011",
  title:
    "A charge-conservative approach for simulating electrohydrodynamic two-phase flows using Volume-Of-Fluid",
  reproduced: [
    {
      claim:
        "All 18 errors of Table 2, in the field and the pressure jump of two layers, are at most 1.05 times the paper's, and those on the finest grid agree to 5%.",
      studies: ["vof:leaky-layers:dielectrics", "vof:leaky-layers:conductors", "vof:leaky-layers:insulator"],
    },
    {
      claim:
        "The harmonic mean is exact for two dielectrics or two conductors, and halves the error beside an insulator (§4.1).",
      studies: [
        "vof:leaky-layers:dielectrics-harmonic",
        "vof:leaky-layers:conductors-harmonic",
        "vof:leaky-layers:insulator-harmonic",
      ],
    },
    {
      claim: "The pointwise force of Eq. 31 does not converge across a jump in permittivity.",
      studies: ["vof/pointwise-force:leaky-layers"],
    },
    {
      claim: "A bump of charge decays at the exact rate, at second order (§4.2.1).",
      studies: ["vof:charge-bump", "vof:charge-bump:time"],
    },
    {
      claim:
        "A conducting cylinder keeps its charge to 1e-12 and has the outer field within 2%, where Eq. 34 loses the charge (§4.2.2).",
      studies: ["vof:conducting-cylinder", "vof/bulk-relaxation:conducting-cylinder"],
    },
    {
      claim: "The potential of the sphere of Fig. 7 converges at first order in three dimensions.",
      studies: ["vof:charging-drop:space-steady"],
    },
    {
      claim:
        "The drop of §4.3 with R = 5.1 stays round to 2e-3, with Taylor's flow within 10% at 25.6 cells per radius.",
      studies: ["vof:boxed-drop", "vof:boxed-drop:against-basilisk"],
    },
    {
      claim: "At 51.2 cells per radius the oblate drops of Table 3 have D within 0.01 of the paper's.",
      studies: ["vof:boxed-drop:oblate-fine", "vof:boxed-drop:oblate-viscous-fine"],
    },
  ],
  differs: [
    {
      what: "At R = 1.81, μ = 1 and 25.6 cells per radius, D is −0.156 and not Table 3's −0.138.",
      why: "That entry is not converged. The paper's own two grids extrapolate to −0.156, and bim-axisymmetric with the same charge convection gives −0.154.",
    },
    {
      what: "The outer conductivity is 50.",
      why: "The paper gives none. This is that of its authors' Basilisk test.",
    },
    {
      what: "The grid is staggered, with square cells round the drop and growing ones beyond, in place of a quadtree.",
      why: "One flow solver serves all methods. A drop that outgrows its square cells starts again on a larger grid.",
    },
    {
      what: "Conduction takes the θ-method.",
      why: "The explicit step is first order, and unstable beyond 2ε/K.",
    },
    {
      what: "Charge moves with the fluids' fluxes, and leaves an insulator's first cell before it moves.",
      why: "Carried apart from c, it leaks into the insulator and stays there.",
    },
    {
      what: "In axisymmetry c is the share of a ring's volume, not of a cell's area.",
      why: "The volume is then kept to round-off.",
    },
    {
      what: "The flow takes backward Euler steps once viscosity, not inertia, bears the step.",
      why: "The step is then about 3μh/γ, and Re may be 0. Crank-Nicolson is unstable there.",
    },
    {
      what: "μ at a corner is at most 8 times that of any cell beside it.",
      why: "Otherwise the iterations grow with the grid at a large contrast.",
    },
    {
      what: "A free drop in all of space gets slip walls 64 radii away.",
      why: "The case's wall data are those of a round drop.",
    },
    {
      what: "Once a drop has settled, ∂u/∂t is cut and it settles again.",
      why: "The far flow otherwise nears its steady state only as a power of the time.",
    },
    {
      what: "An electricRe of 0 becomes a value that relaxes charge in 1e-4 capillary times.",
      why: "Charge is always marched. The value is reported.",
    },
    {
      what: "The pointwise force leaves the pressure jump 10% off on every grid, where in the paper that error grows as N.",
      why: "With centred differences it is bounded.",
    },
    {
      what: "The paper's three-dimensional flow is not reproduced.",
      why: "In three dimensions this method solves for charge and field on a held interface only.",
    },
  ],
};
