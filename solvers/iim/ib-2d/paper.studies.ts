/** How this method stands to its paper. */
import type { Paper } from "../../../runner/paper.ts";

export const paper: Paper = {
  citation: "Hu, Lai and Young 2015",
  title: "A hybrid immersed boundary and immersed interface method for electrohydrodynamic simulations",
  reproduced: [
    {
      claim:
        "Table 1: round an ellipse the potential is second order, and its errors and those of its slopes " +
        "are at most 1.3 times the table's.",
      studies: ["iim-ib-2d:mms-interface-ellipse:R=10", "iim-ib-2d:mms-interface-ellipse:R=0.1"],
    },
    {
      claim: "Table 1: GMRES needs about as few iterations, and their number hardly grows with the grid.",
      studies: [
        "iim-ib-2d:mms-interface-ellipse:iterations-R=10",
        "iim-ib-2d:mms-interface-ellipse:iterations-R=0.1",
      ],
    },
    {
      claim:
        "Table 2: the sharp potential is second order, while the smoothed one is first order and its " +
        "slope does not converge.",
      studies: ["iim-ib-2d:mms-interface-circle", "iim-ib-2d/smoothed:mms-interface-circle"],
    },
    {
      claim:
        "Table 3: the differences in velocity and shape between successive grids fall at first order or " +
        "faster.",
      studies: ["iim-ib-2d:confined-drop-planar:refinement"],
    },
    {
      claim:
        "Figure 5: the drops A, B and C have the paper's shapes and senses of flow, and D within 1% of a " +
        "multipole solution in the same box.",
      studies: [
        "iim-ib-2d:confined-drop-planar:drop-A",
        "iim-ib-2d:confined-drop-planar:drop-B",
        "iim-ib-2d:confined-drop-planar:drop-C",
      ],
    },
    {
      claim:
        "Figure 7: in shear, the field turns the oblate drop towards the flow and the prolate ones " +
        "towards itself.",
      studies: [
        "iim-ib-2d:confined-drop-planar:sheared-A",
        "iim-ib-2d:confined-drop-planar:sheared-B",
        "iim-ib-2d:confined-drop-planar:sheared-C",
      ],
    },
    {
      claim:
        "Figure 8: at Ca = 2 the oblate drop settles with a waist, and so does the prolate one in a wider " +
        "box.",
      studies: [
        "iim-ib-2d:confined-drop-planar:waisted-oblate",
        "iim-ib-2d:confined-drop-planar:waisted-prolate-wide",
      ],
    },
  ],
  differs: [
    {
      what: "Jump corrections carry the sign of the stencil's side.",
      why: "Equations 16 and 17 omit it, and without it the error does not fall.",
    },
    {
      what: "The cubic fits weight near points more.",
      why: "That leaves about a third of the error for R > 1.",
    },
    {
      what: "With no sources, the net flux through the interface is held to zero.",
      why: "Otherwise its error grows with R, to many times the rest at R = 1000.",
    },
    {
      what: "The mean normal force stays off the grid, and is added to the pressure.",
      why: "Its spurious currents grow as 1/Ca.",
    },
    {
      what: "The projection also preconditions GMRES.",
      why:
        "That reaches Re = 0 and long steps. A transient with Oh ≤ 3 and λ = 1 takes the paper's single " +
        "projection and Δt = h/4.",
    },
    {
      what: "The viscosities may differ, with μ linear in the smoothed indicator.",
      why: "The paper has one viscosity. With two, the flow is first order everywhere.",
    },
    {
      what: "The markers take Adams–Bashforth steps, and their top modes are filtered.",
      why: "That is second order in time, and the grid cannot damp ripples that it cannot see.",
    },
    {
      what: "The markers keep the area, and an unbounded drop feels no net force.",
      why:
        "A steady state needs both. The diagnostic volumeDrift is the change in area before the " +
        "correction.",
    },
    {
      what:
        "An unbounded drop that settles takes its wall data from layer potentials of its own surface " +
        "values.",
      why: "The round drop's data bias D by up to several per cent.",
    },
    {
      what: "Screening may differ between the sides.",
      why: "It serves bodies in an electrolyte. The inner values then join the unknowns.",
    },
    {
      what: "The errors of the smoothed baseline are three to five times those of Table 2.",
      why:
        "The error in the slope is half its jump at the interface, which no continuous slope can beat. " +
        "Why the paper's are smaller is not known.",
    },
  ],
};
