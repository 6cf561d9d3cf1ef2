/**
 * A dielectric or conducting body of revolution in a uniform field E of any direction:  φ = −E·x + Sσ.
 *
 * The normal field on its two sides is Eₙ± = E·n ± σ/2 − D′σ, with D′ the adjoint of the double layer. So
 * Eₙ⁺ − c Eₙ⁻ = q, for a contrast c and a surface charge q, reads
 *
 *   (½ + λD′)σ = λ E·n + q/(1 + c),   λ = (c − 1)/(c + 1).
 *
 * It implies ∮σ = ∮q, except for a conductor (c = ∞), where it is singular. So the mean of σ − q is added to it.
 * The field excites the modes 0 and ±1, and the charge any.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import type { BodyOfRevolution } from "../../../problems/kinds/revolution-dirichlet.ts";
import type { Solution } from "../../../problems/solution.ts";
import { inner, shifted, type Vector } from "../../../problems/space.ts";
import { lagrangeJet } from "../../numerics/lagrange.ts";
import { gaussRule } from "../../numerics/quadrature.ts";
import { dot } from "../../numerics/vectors.ts";
import { Azimuth, type Modes, modeOf, resolve } from "./azimuth.ts";
import { Body } from "./body.ts";
import { laplaceKernel, withRankOne } from "./laplace-kernel.ts";
import { Layer } from "./layer.ts";
import { NODES } from "./log-rules.ts";
import { type Options, truncationOf } from "./options.ts";
import { Panels } from "./panels.ts";
import { picturesOf } from "./pictures.ts";
import { ModalSystem } from "./system.ts";

interface Dielectric {
  readonly body: BodyOfRevolution;
  readonly contrast: number;
  readonly appliedField: Vector;
  /** q. For a conductor only its integral matters. */
  readonly charge: (area: number) => ScalarField;
}

/** The state at one point of the surface. */
interface SurfaceField {
  readonly normal: Vector;
  readonly inside: Vector;
  readonly outside: Vector;
  readonly phi: number;
}

interface Polarised {
  readonly potential: (point: Vector) => number;
  readonly onSurface: readonly SurfaceField[];
  readonly sample: ReturnType<Body["sampler"]>;
  readonly report: Pick<Solution, "diagnostics" | "surface" | "illustrations">;
}

/** Above this contrast Eₙ⁻ is a small difference of large terms, and is taken from the jump condition instead. */
const HIGH_CONTRAST = 2;

/** ∂/∂l, from the polynomial on each panel. */
function slopeAlong(panels: Panels, modes: Modes): Modes {
  const nodes = [...gaussRule(NODES).nodes];
  const stencils = nodes.map((x) => Float64Array.from(lagrangeJet(nodes, x)[1]));
  return modes.map((coefficients) =>
    coefficients.map((_, i) => {
      const panel = Math.floor(i / NODES);
      const slope = dot(stencils[i % NODES], coefficients.subarray(panel * NODES));
      return slope / (panels.width(panel) * panels.nodes[i].speed);
    }),
  );
}

/** (1/r) ∂/∂θ, which turns each cosine into a sine and each sine into a cosine. */
function slopeRound({ nodes }: Panels, modes: Modes): Modes {
  return modes.map((_, term) => {
    const [partner, sign] = term % 2 === 1 ? [term + 1, 1] : [Math.max(0, term - 1), -1];
    return modes[partner].map((value, i) => (sign * modeOf(term) * value) / nodes[i].r);
  });
}

/** The modes of σ and of q. */
function densityOf(body: Body, given: Dielectric, options: Options): { sigma: Modes; q: Modes } {
  const { panels } = body;
  const size = panels.nodes.length;
  const chargeAlong = body.along([given.charge(panels.area)]);
  const along = (angle: number): Float64Array =>
    Float64Array.of(
      ...panels.nodes.map((_, i) => inner(given.appliedField, body.normal(i, angle))),
      ...chargeAlong(angle),
    );
  const { azimuth, values, highest } = resolve(along, panels.weights, truncationOf(options, panels.count));
  const both = azimuth.analyse(values, highest);
  const q = both.map((coefficients) => coefficients.subarray(size));

  const share = 1 / (1 + given.contrast);
  const lambda = 1 - 2 * share;
  const meanCharge = (2 * Math.PI * dot(panels.weights, q[0])) / panels.area;
  const data = q.map((charge, term) =>
    charge.map((value, i) => lambda * both[term][i] + share * value + (term === 0 ? meanCharge : 0)),
  );
  const kernel = withRankOne(laplaceKernel(highest, { adjoint: lambda }), () => 1 / panels.area);
  return { sigma: new ModalSystem(new Layer(panels, kernel, options.quadrature), 0.5).solve(data), q };
}

export function polarise(given: Dielectric, n: number, options: Options): Polarised {
  const { contrast, appliedField: E } = given;
  const panels = new Panels(given.body.meridian, n);
  const body = new Body(panels, given.body);
  const { sigma, q } = densityOf(body, given, options);
  const highest = modeOf(sigma.length - 1);
  const [single, adjoint] = [{ single: 1 }, { adjoint: 1 }].map(
    (layers) => new Layer(panels, laplaceKernel(highest, layers), options.quadrature),
  );

  const azimuth = Azimuth.holding(highest + 1, panels.nodes.length);
  const induced = single.onSurface(sigma);
  const [density, charge, phi, along, round] = [
    sigma,
    q,
    induced,
    slopeAlong(panels, induced),
    slopeRound(panels, induced),
  ].map((modes) => azimuth.synthesise(modes));
  const meanSlope = contrast > HIGH_CONTRAST ? undefined : azimuth.synthesise(adjoint.onSurface(sigma));
  const onSurface = body.overGrid(azimuth.angles, (node, angle, k): SurfaceField => {
    const { normalR, normalZ } = panels.nodes[node];
    const normal = body.normal(node, angle);
    const gradient = body.vector(angle, along[k] * normalZ, round[k], -along[k] * normalR);
    const tangential = shifted(shifted(E, -inner(E, normal), normal), -1, gradient);
    const within =
      meanSlope === undefined
        ? (density[k] - charge[k]) / (contrast - 1)
        : inner(E, normal) - density[k] / 2 - meanSlope[k];
    return {
      normal,
      inside: shifted(tangential, within, normal),
      outside: shifted(tangential, within + density[k], normal),
      phi: phi[k] - inner(E, body.point(node, angle)),
    };
  });

  const potential = (point: Vector): number =>
    single.offSurface(sigma, ...body.cylindrical(point))[0] - inner(E, point);
  const diagnostics = { unknowns: panels.nodes.length * sigma.length, highestMode: highest };
  const report = { diagnostics, ...picturesOf([body], [sigma], potential) };
  return { potential, onSurface, sample: body.sampler(azimuth), report };
}
