/** How this method stands to its paper. */
import type { Paper } from "../../../runner/paper.ts";

export const paper: Paper = {
  citation: "Hsu, Hu and Lai 2019",
  title:
    "A coupled immersed interface and grid based particle method for three-dimensional " +
    "electrohydrodynamic simulations",
  reproduced: [
    {
      claim:
        "Figure 6: on the sphere, the ellipsoid and the peanut the potential is second order for Q = 0.01 " +
        "and 0.1.",
      studies: [
        "iim-gbpm-3d:mms-interface-surfaces:sphere-0.01",
        "iim-gbpm-3d:mms-interface-surfaces:sphere-0.1",
        "iim-gbpm-3d:mms-interface-surfaces:ellipsoid-0.01",
        "iim-gbpm-3d:mms-interface-surfaces:ellipsoid-0.1",
        "iim-gbpm-3d:mms-interface-surfaces:peanut-0.01",
        "iim-gbpm-3d:mms-interface-surfaces:peanut-0.1",
      ],
    },
    {
      claim:
        "Figure 6: for Q = 10 and 100 as well, the iterations grow by less than half for each doubling of " +
        "the grid.",
      studies: [
        "iim-gbpm-3d:mms-interface-surfaces:sphere-10",
        "iim-gbpm-3d:mms-interface-surfaces:sphere-100",
        "iim-gbpm-3d:mms-interface-surfaces:ellipsoid-10",
        "iim-gbpm-3d:mms-interface-surfaces:ellipsoid-100",
        "iim-gbpm-3d:mms-interface-surfaces:peanut-10",
        "iim-gbpm-3d:mms-interface-surfaces:peanut-100",
      ],
    },
    {
      claim:
        "Sections 2 and 4: the particles carry the surface and its charge at first order in time, against " +
        "closed forms.",
      studies: ["iim-gbpm-3d:strained-sphere", "iim-gbpm-3d:spinning-sphere"],
    },
    {
      claim:
        "Figures 8 to 11: the 1.25 mm drop stays upright and oblate at 0.8 times the threshold, and turns " +
        "with a steady tilt at 1.2.",
      studies: ["iim-gbpm-3d:quincke-rotation:paper-0.8", "iim-gbpm-3d:quincke-rotation:paper-1.2"],
    },
    {
      claim:
        "Figure 12: the 0.25 mm drop has nearly the rigid sphere's threshold, in that its rate at 1.5 " +
        "times that field extrapolates to within 5% of the sphere's.",
      studies: ["iim-gbpm-3d:quincke-rotation"],
    },
    {
      claim:
        "Figures 14 and 15: at five times the threshold, with the paper's splitting of the viscosity, the " +
        "drop does not settle.",
      studies: ["iim-gbpm-3d:quincke-rotation:tumbling-50", "iim-gbpm-3d:quincke-rotation:tumbling-14.1"],
    },
  ],
  differs: [
    {
      what:
        "One-sided slopes and the field on the surface come from least-squares cubics, and not from " +
        "equation 15 and interpolated differences.",
      why: "They also serve in thin parts, where three points along the normal would cross the far side.",
    },
    {
      what: "Corrections carry the sign of the side, and the traction is (M⁺ − M⁻)·n.",
      why: "Equations 12 and 13 lack the sign, and equation 7 is misprinted.",
    },
    {
      what: "The surface is fitted by quartic heights over the best sphere.",
      why:
        "The paper leaves the fits to Leung and Zhao (2009). With these a round drop at rest stays so to " +
        "round-off.",
    },
    {
      what: "The normal force multiplies the pressure's own difference of the smoothed step.",
      why: "Uniform tension then drives no flow.",
    },
    {
      what: "Each step's flow is iterated, and particles take the velocity halfway along their path.",
      why: "That allows longer steps.",
    },
    {
      what: "With the default flow solver, the drop of figures 14 and 15 settles to steady rotation.",
      why:
        "In the paper's splitting the thinner fluid lags, which acts as inertia does. On our 20³ cells that alone " +
        "keeps the drop swinging. The period of 3.164τ and the reversals are not checked: the paper's 128³ would take hours.",
    },
    {
      what: "The case quincke-rotation starts with a tilted charge, its seed.",
      why: "The paper states no first charge, and rotation should not wait for round-off.",
    },
  ],
};
