/** How this method stands to its paper. */
import type { Paper } from "../../../runner/paper.ts";

export const paper: Paper = {
  citation: "Xu, Shi, Hu and Huang 2020",
  title: "A level-set immersed interface method for simulating the electrohydrodynamics",
  reproduced: [
    {
      claim:
        "Tables 1 to 4: round the oval and the flower, for R up to 10, the potential and its gradient are " +
        "second order, with errors within 3 and 1.5 times the tables'.",
      studies: [
        "iim-level-set:mms-interface-oval:R=10",
        "iim-level-set:mms-interface-oval:R=0.1",
        "iim-level-set:mms-interface-oval:R=0.001",
        "iim-level-set:mms-interface-flower:R=10",
        "iim-level-set:mms-interface-flower:R=0.1",
        "iim-level-set:mms-interface-flower:R=0.001",
      ],
    },
    {
      claim: "Tables 5 and 6: the same holds round the ellipsoid, with orders of 1.6 or more.",
      studies: [
        "iim-level-set:mms-interface-ellipsoid:R=10",
        "iim-level-set:mms-interface-ellipsoid:R=0.1",
        "iim-level-set:mms-interface-ellipsoid:R=0.001",
      ],
    },
    {
      claim:
        "Table 7: the differences in velocity between successive grids are smaller than the table's, and " +
        "first order.",
      studies: ["iim-level-set:confined-drop-planar:refinement"],
    },
    {
      claim: "Figure 3: D at t = 5 converges at a rate above one.",
      studies: ["iim-level-set:confined-drop-planar:deformation"],
    },
    {
      claim:
        "Figure 5: the four planar drops are oblate, round, prolate and prolate, with the paper's senses " +
        "of flow.",
      studies: [
        "iim-level-set:confined-drop-planar:R=1.75",
        "iim-level-set:confined-drop-planar:R=2.6225",
        "iim-level-set:confined-drop-planar:R=3.25",
        "iim-level-set:confined-drop-planar:R=4.75",
      ],
    },
    {
      claim:
        "Figures 6 and 7: one planar drop becomes a dumbbell and breaks, and two merge into a prolate " +
        "one.",
      studies: ["iim-level-set:breaking-drop-planar", "iim-level-set:merging-drops-planar"],
    },
    {
      claim:
        "Figure 8: the three drops in space are oblate, round and prolate, with D within 15% of the " +
        "multipole solution.",
      studies: [
        "iim-level-set:steady-drop-axisymmetric:R=1.5",
        "iim-level-set:steady-drop-axisymmetric:R=2.6869",
        "iim-level-set:steady-drop-axisymmetric:R=4.5",
      ],
    },
    {
      claim:
        "Figures 10 to 12: a hole opens in the flattened drop, with volume corrections no larger than the " +
        "paper's, and three drops merge into one.",
      studies: ["iim-level-set:breaking-drop-3d", "iim-level-set:merging-drops-3d"],
    },
  ],
  differs: [
    {
      what: "The jump correction has the opposite sign to equation 33.",
      why: "Equations 29 and 32 require it.",
    },
    {
      what:
        "Projections take a second step after equation 28, and one of Newton's method. Differences of the " +
        "level set are fourth order.",
      why: "Equation 28 alone misses the nearest point by O(h²), unless the level set is a distance.",
    },
    {
      what: "Fits use a weighted ball of 4.5 cells, and only points joined to the target.",
      why:
        "A second drop would pollute them. In three dimensions they use normal equations, summed one axis " +
        "at a time, for speed.",
    },
    {
      what: "In a film between drops with R < 6, the slope is fitted inside.",
      why: "A fit in the film misses the peak of the field, and at n = 16 the paper's pair then never touch.",
    },
    {
      what: "The traction comes from the fits by default, and extension is one sweep in order of distance.",
      why:
        "The fits are second order. The sweep gives the steady state of equations 41 and 42, with the " +
        "source side held.",
    },
    {
      what:
        "The grid is staggered and the steps BDF2, in place of a collocated grid with Crank–Nicolson and " +
        "Adams–Bashforth.",
      why:
        "It has no checkerboard mode, and reaches Re = 0. A drop's potential and level set lie at cell " +
        "centres.",
    },
    {
      what: "The normal force is a multiple of the difference of the smoothed step.",
      why: "The pressure then balances a uniform one exactly.",
    },
    {
      what: "The viscosities may differ, with μ linear in the smoothed step.",
      why: "The paper has one viscosity. With two, the flow is first order everywhere.",
    },
    {
      what: "An axisymmetric drop's wall data are carried from its cylinder to the box by outer multipoles.",
      why: "The problem gives them nowhere else.",
    },
    {
      what:
        "The planar dumbbell leaves two drops and not three, and the three merged drops stop short of the " +
        "electrodes.",
      why: "The studies use 16 and 6 cells per radius, against the paper's 50 and 16.",
    },
  ],
};
