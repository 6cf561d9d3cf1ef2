/** Manufactured solutions for a falling film: its long-wave models, and the full equations. */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import type { ScalarField } from "../../problems/fields.ts";
import {
  electrostaticOrder,
  type FallingFilmProblem,
  filmOf,
  type FilmNavierStokesProblem,
  isRegularized,
  LONG_WAVE_MODELS,
} from "../../problems/kinds/falling-film.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

/** The defaults give every term a weight that a fault in it would show. */
const parameters = z.object({
  Re: z.number().min(0.1).max(100).default(10).describe("Reynolds number"),
  Ca: z.number().min(0.001).max(100).default(0.3).describe("Capillary number"),
  Eb: z.number().min(0).max(1000).default(20).describe("Electric over viscous stress"),
  d: z.number().min(1.4).max(100).default(2.5).describe("Distance to the electrode"),
  epsF: z.number().min(0.01).max(100).default(2).describe("Permittivity of the film"),
  epsA: z.number().min(0.01).max(100).default(1.3).describe("Permittivity of the gas"),
  sigma: z.number().min(0.01).max(100).default(0.6).describe("Conductivity of the film over that of the gas"),
  k: z.number().min(0.05).max(2).default(0.5).describe("Wavenumber along the flow"),
  time: z.number().min(0.001).max(100).default(0.3).describe("Length of the run"),
});
type Parameters = z.output<typeof parameters>;

const common = {
  family: "Manufactured",
  citation: "Method of manufactured solutions (Roache 2002)",
  headline: { quantity: "h", norm: "max" },
} as const;

function periodOf({ k }: Parameters): number {
  return (2 * Math.PI) / k;
}

/** Of the functions that the long-wave equations are written in, these are the chosen ones. */
function chosen(fields: Record<string, string>, given: Parameters, dimension: number): string[] {
  const domain = Array.from({ length: dimension }, () => [0, 1] as const);
  return manufacture({ domain, constants: { ...filmOf(given), k: given.k }, fields }).formulas();
}

const FIRST_ORDER = { cF: "1/(h + sigma*(d - h))", cA: "sigma*cF", EN: "(epsA*cA^2 - epsF*cF^2)/2" };

const planarParameters = parameters.extend({
  model: z
    .enum(LONG_WAVE_MODELS)
    .default("simplified-1")
    .describe("The flow's model and the order of the electrostatics"),
});
type PlanarParameters = z.output<typeof planarParameters>;

const PLANAR = { h: "1 + 0.3*sin(k*x - t)", f: "1/3 + 0.2*cos(k*x - 2*t)" };
const SLOPES = {
  cF: "(1 + 0.2*cos(k*x + t))/(1 + sigma*(d - 1))",
  cA: "sigma*(1 + 0.3*sin(k*x + 2*t))/(1 + sigma*(d - 1))",
};
/** FX and FY are φ_x and φ_y on the film's side of the interface, and AX and AY on the gas's. */
const SECOND_ORDER = {
  ...SLOPES,
  FX: "diff(cF, x)*h - diff(cF, x, 3)*h^3/6",
  FY: "cF - diff(cF, x, 2)*h^2/2",
  AX: "diff(cA, x)*(h - d) - diff(cA, x, 3)*(h - d)^3/6",
  AY: "cA - diff(cA, x, 2)*(h - d)^2/2",
  phiF: "cF*h - diff(cF, x, 2)*h^3/6",
  phiA: "1 + cA*(h - d) - diff(cA, x, 2)*(h - d)^3/6",
  EN: "epsA*((1 - hx^2)*(AY^2 - AX^2)/2 - 2*hx*AX*AY) - epsF*((1 - hx^2)*(FY^2 - FX^2)/2 - 2*hx*FX*FY)",
  ET: "(epsF*(FY - hx*FX) - epsA*(AY - hx*AX))*diff(phiF, x)",
};

function planarFields(given: PlanarParameters): Manufactured {
  const firstOrder = { ...FIRST_ORDER, ET: "(epsF*cF - epsA*cA)*diff(cF*h, x)" };
  return manufacture({
    domain: [[0, periodOf(given)]],
    constants: { ...filmOf(given), k: given.k },
    fields: {
      ...PLANAR,
      ...(electrostaticOrder(given.model) === 1 ? firstOrder : SECOND_ORDER),
      hx: "diff(h, x)",
      fx: "diff(f, x)",
      B:
        "5*h/6 - 5*f/(2*h^2) + 5*h*diff(h, x, 3)/(6*Ca) + Eb*(5*h*diff(EN, x)/6 - 5*ET/4)" +
        " + 4*f*hx^2/h^2 + 9*diff(f, x, 2)/2 - 9*fx*hx/(2*h) - 6*f*diff(h, x, 2)/h",
    },
  });
}

/** The means of h² and √(1 + |∇h|²) − 1, by the trapezoidal rule, which is exact to round-off on these periods. */
function roughness(mms: Manufactured, lengths: readonly number[], t: number): Record<string, number> {
  const side = 32;
  const meanOf = (expression: string): number => {
    const field = mms.scalar(expression);
    let sum = 0;
    for (let at = 0; at < side * side; at++) {
      sum += field(
        ((at % side) * lengths[0]) / side,
        (Math.floor(at / side) * (lengths[1] ?? 0)) / side,
        0,
        t,
      );
    }
    return sum / (side * side);
  };
  return { meanSquare: meanOf("h^2"), excessArea: meanOf("sqrt(1 + dot(grad(h), grad(h))) - 1") };
}

export const manufacturedFilm = defineCase({
  ...common,
  id: "mms-film",
  title: "Manufactured long waves on a falling film",
  equations: [
    String.raw`h_t + f_x = S_h, \qquad Re\,f_t = Re\left(\frac{9f^2h_x}{7h^2} - \frac{17ff_x}{7h}\right) + B(h, f, E^N, E^T) + S_f`,
  ],
  parameters: planarParameters,
  problem: (given): FallingFilmProblem => {
    const mms = planarFields(given);
    const B = isRegularized(given.model)
      ? "(B + Re*Eb*f*h*diff(ET, x)/224)/(1 - Re*f*hx/70 + 5*Eb*ET/(56*h))"
      : "B";
    const current = "sigma*(cF - diff(h^2*diff(cF, x), x)/2) - cA + diff((h - d)^2*diff(cA, x), x)/2";
    return {
      kind: "falling-film",
      film: filmOf(given),
      model: given.model,
      lengths: [periodOf(given)],
      endTime: given.time,
      thickness: mms.initial("h"),
      flux: [mms.initial("f")],
      sources: {
        mass: mms.scalar("dt(h) + fx"),
        momentum: [mms.scalar(`Re*(dt(f) - 9*f^2*hx/(7*h^2) + 17*f*fx/(7*h)) - ${B}`)],
        electric:
          electrostaticOrder(given.model) === 2
            ? [mms.scalar("phiF - phiA"), mms.scalar(current)]
            : undefined,
      },
    };
  },
  reference: (given) => {
    const mms = planarFields(given);
    return {
      coordinates: ["x"],
      time: given.time,
      fields: { h: { exact: mms.scalar("h") }, flux: { exact: mms.scalar("f") } },
      values: { hMax: 1.3, hMin: 0.7, speed: 1 / given.k, ...roughness(mms, [periodOf(given)], given.time) },
    };
  },
  formulas: (given) =>
    chosen({ ...PLANAR, ...(electrostaticOrder(given.model) === 2 ? SLOPES : {}) }, given, 1),
});

/** The spanwise coordinate is the second one, and so is written y here. Its period is 4/5 of that along x. */
const SPANWISE = {
  h: "1 + 0.2*sin(k*(x + 1.25*y) - t) + 0.1*cos(k*(x - 1.25*y) + 0.7)",
  f: "1/3 + 0.2*cos(k*(x - 1.25*y) - 2*t) + 0.1*sin(k*x)",
  g: "0.1 + 0.2*sin(k*(x + 1.25*y) + t + 1) + 0.1*cos(1.25*k*y)",
};

function sidesOf(given: Parameters): [number, number] {
  return [periodOf(given), 0.8 * periodOf(given)];
}

function spanwiseFields(given: Parameters): Manufactured {
  return manufacture({
    domain: sidesOf(given).map((side) => [0, side] as const),
    constants: { ...filmOf(given), k: given.k },
    fields: {
      ...SPANWISE,
      ...FIRST_ORDER,
      q: "[f, g]",
      G: "grad(h)",
      driving:
        "5*h/6*([1, 0] + grad(laplacian(h)/Ca + Eb*EN)) - 5*q/(2*h^2) - 5/4*Eb*(epsF*cF - epsA*cA)*grad(cF*h)",
      inertia: "9*q*dot(q, G)/(7*h^2) - 8*q*div(q)/(7*h) - 9*advect(q, q)/(7*h)",
      viscous:
        "(13*dot(q, G)*G + 3*dot(G, G)*q)/(4*h^2) + laplacian(q) + 7/2*grad(div(q)) - (advect(G, q)" +
        " + 43/16*(diff(h, x)*grad(f) + diff(h, y)*grad(g)) + 13/16*div(q)*G + 23/16*q*laplacian(h)" +
        " + 73/16*advect(q, G))/h",
    },
  });
}

export const manufacturedFilm3d = defineCase({
  ...common,
  id: "mms-film-3d",
  title: "Manufactured oblique waves on a falling film",
  equations: [
    String.raw`h_t + \nabla\cdot\mathbf q = S_h, \qquad Re\,\mathbf q_t = \mathbf F(h, \mathbf q) + \mathbf S_q, \qquad \mathbf q = (f, g)`,
  ],
  parameters,
  problem: (given): FallingFilmProblem => {
    const mms = spanwiseFields(given);
    return {
      kind: "falling-film",
      film: filmOf(given),
      model: "simplified-1",
      lengths: sidesOf(given),
      endTime: given.time,
      thickness: mms.initial("h"),
      flux: [mms.initial("f"), mms.initial("g")],
      sources: {
        mass: mms.scalar("dt(h) + div(q)"),
        momentum: mms.vector("Re*(dt(q) - inertia) - driving - viscous"),
      },
    };
  },
  reference: (given) => {
    const mms = spanwiseFields(given);
    return {
      coordinates: ["x", "z"],
      time: given.time,
      fields: { h: { exact: mms.scalar("h") }, flux: { exact: mms.vector("q") } },
      values: roughness(mms, sidesOf(given), given.time),
    };
  },
  formulas: (given) => chosen(SPANWISE, given, 2).map((line) => line.replace(/\by\b/g, "z")),
});

/** Mass is conserved and φ is continuous with no source. Across each layer the fields are polynomials. */
const FULL = {
  h: "1 + 0.3*sin(k*x - t)",
  f: "(h - 1)/k + 0.4 + 0.1*sin(t)",
  Y: "y/h",
  Z: "(d - y)/(d - h)",
  psi: "f*Y^2*(3 - Y)/2 + 0.3*Y^2*(1 - Y)*(1 + Y^2)*cos(k*x - 2*t)",
  p: "Y*cos(k*x + t)",
  V: "0.5 + 0.2*cos(k*x + t)",
  phiF: "V*Y + 0.2*Y*(1 - Y^2)*sin(k*x)",
  phiA: "1 + (V - 1)*Z + 0.2*Z*(1 - Z)*cos(k*x - t)",
};

/** In the primitive variables and with whole stress tensors, whatever form a solver takes. */
function fullFields(given: Parameters): Manufactured {
  return manufacture({
    domain: [
      [0, periodOf(given)],
      [0, 1.3],
    ],
    constants: { ...filmOf(given), k: given.k },
    fields: {
      ...FULL,
      u: "curl(psi)",
      F: "Re*(dt(u) + advect(u, u)) + grad(p) - laplacian(u) - [1, 0]",
      arc: "sqrt(1 + diff(h, x)^2)",
      outward: "[-diff(h, x), 1]/arc",
      onward: "[1, diff(h, x)]/arc",
      stress: "grad(u) + transpose(grad(u)) - p*I + Eb*(maxwell(epsF, phiF) - maxwell(epsA, phiA))",
      traction: "dot(stress, outward) - diff(h, x, 2)/(Ca*arc^3)*outward",
    },
  });
}

export const manufacturedFullFilm = defineCase({
  ...common,
  id: "mms-film-navier-stokes",
  title: "Manufactured Navier-Stokes flow of an electrified film",
  equations: [
    String.raw`Re\,(\mathbf u_t + \mathbf u\cdot\nabla\mathbf u) = \mathbf e_x - \nabla p + \nabla^2\mathbf u + \mathbf F, \qquad \nabla^2\phi = S, \qquad h_t + f_x = 0`,
    String.raw`(\mathbf T - E_b[\mathbf M])\cdot\mathbf n = \kappa\mathbf n/Ca + \mathbf G, \qquad \sigma\partial_n\phi_F - \partial_n\phi_A = J \quad\text{on } y = h`,
  ],
  parameters: parameters.extend({
    k: parameters.shape.k.unwrap().default(1).describe("Wavenumber along the flow"),
  }),
  problem: (given): FilmNavierStokesProblem => {
    const mms = fullFields(given);
    const h = mms.scalar("h");
    const mapped = (expression: string, wall: number = 0): ScalarField => {
      const field = mms.scalar(expression);
      return (x, Y, _z, t) => field(x, wall + Y * (h(x, 0, 0, t) - wall), 0, t);
    };
    const stream = mapped("psi");
    return {
      kind: "film-navier-stokes",
      film: filmOf(given),
      length: periodOf(given),
      endTime: given.time,
      thickness: mms.initial("h"),
      stream: (x, Y) => stream(x, Y, 0, 0),
      sources: {
        force: [mapped("dot(F, [1, 0])"), mapped("dot(F, [0, 1])")],
        curl: mapped("-curl(F)"),
        shear: mapped("dot(traction, onward)"),
        tension: mapped("dot(traction, outward)"),
        laplacians: [mapped("laplacian(phiF)"), mapped("laplacian(phiA)", given.d)],
        current: mapped("arc*dot(sigma*grad(phiF) - grad(phiA), outward)"),
      },
    };
  },
  reference: (given) => {
    const mms = fullFields(given);
    const exact = (name: string): { exact: ScalarField } => ({ exact: mms.scalar(name) });
    const phi = { inside: mms.scalar("phiF"), outside: mms.scalar("phiA"), levelSet: mms.scalar("y - h") };
    return {
      coordinates: ["x", "y"],
      time: given.time,
      fields: { h: exact("h"), flux: exact("f"), psi: exact("psi"), phi: { exact: phi } },
      values: { hMax: 1.3, hMin: 0.7, speed: 1 / given.k },
    };
  },
  formulas: (given) => chosen(FULL, given, 2),
});
