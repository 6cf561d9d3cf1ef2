/** The problems that other solvers share, where they are a held body of revolution in a uniform field. */
import { constantField } from "../../../problems/fields.ts";
import type { BoundaryLaplaceProblem } from "../../../problems/kinds/boundary-laplace.ts";
import type { Drop3d } from "../../../problems/kinds/drop-3d.ts";
import type { BodyOfRevolution } from "../../../problems/kinds/revolution-dirichlet.ts";
import type { Solution } from "../../../problems/solution.ts";
import {
  inner,
  ORIGIN,
  perpendiculars,
  scaled,
  shifted,
  spiral,
  type Vector,
} from "../../../problems/space.ts";
import { inMeridianPlane, revolvedPoints } from "../../numerics/revolution.ts";
import { pointSamples } from "../../numerics/samples.ts";
import { polarise } from "./dielectric.ts";
import type { Options } from "./options.ts";

const AXES: readonly Vector[] = [
  [0, 0, 1],
  [1, 0, 0],
  [0, 1, 0],
];
/** Directions in which a surface is compared with its revolved meridian, and how near they must be, relatively. */
const TRIAL_DIRECTIONS = 24;
const SAME_POINT = 1e-13;

/** The drop as a body of revolution about a coordinate axis, if it is one. */
function revolved({ surface, centre }: Drop3d): BodyOfRevolution | undefined {
  const fromCentre = (direction: Vector): Vector => shifted(surface.at(direction), -1, centre);
  const about = (axis: Vector): BodyOfRevolution => {
    const [across] = perpendiculars(axis);
    const at = (s: number): [number, number] => {
      const point = fromCentre(shifted(scaled(Math.sin(s), across), Math.cos(s), axis));
      return [inner(point, across), inner(point, axis)];
    };
    return { meridian: { at, isRing: false }, centre, axis };
  };
  const fits = ({ meridian, axis }: BodyOfRevolution, direction: Vector): boolean => {
    const height = inner(direction, axis);
    const [r, z] = meridian.at(Math.acos(height));
    const expected = shifted(
      scaled(z, axis),
      r / Math.sqrt(1 - height * height),
      shifted(direction, -height, axis),
    );
    return Math.hypot(...shifted(fromCentre(direction), -1, expected)) <= SAME_POINT * Math.hypot(r, z);
  };
  return AXES.map(about).find((body) => spiral(TRIAL_DIRECTIONS).every((direction) => fits(body, direction)));
}

export function unsupportedDrop(drop: Drop3d, isUnbounded: boolean): string | undefined {
  if (drop.stage.type !== "field") return "it solves for the field of a held drop, and has no flow";
  if (!isUnbounded) return "it solves in all of space, and these walls are real";
  return revolved(drop) === undefined ? "it needs a body of revolution about x, y or z" : undefined;
}

/** (EE − |E|²I/2)·n. */
function maxwell(E: Vector, normal: Vector): Vector {
  return shifted(scaled(inner(E, normal), E), -inner(E, E) / 2, normal);
}

export function solveHeldDrop(drop: Drop3d, n: number, options: Options): Solution {
  const { R, Q, appliedField, probes, initialCharge } = drop;
  const isRelaxed = drop.electricRe === 0;
  const charge = (isRelaxed ? undefined : initialCharge) ?? constantField(0);
  const given = {
    body: revolved(drop) as BodyOfRevolution,
    contrast: isRelaxed ? R : Q,
    appliedField,
    charge: () => charge,
  };
  const { potential, onSurface, sample, report } = polarise(given, n, options);
  const phi = probes.map((point) => [potential(point)]);
  const fields = {
    phi: pointSamples(probes, phi),
    E_in: sample(onSurface.map(({ inside }) => inside)),
    E_out: sample(onSurface.map(({ outside }) => outside)),
    q: sample(onSurface.map(({ normal, inside, outside }) => [inner(shifted(outside, -Q, inside), normal)])),
    traction: sample(
      onSurface.map(({ normal, inside, outside }) =>
        shifted(maxwell(outside, normal), -Q, maxwell(inside, normal)),
      ),
    ),
  };
  return { fields, values: {}, ...report };
}

export function unsupportedConductor({ geometry, region }: BoundaryLaplaceProblem): string | undefined {
  if (geometry === "planar") return "it needs a body of revolution, and this problem is planar";
  return region.type === "interior"
    ? "it takes neither corners nor mixed conditions on a meridian"
    : undefined;
}

export function solveConductor(
  { region, probes }: BoundaryLaplaceProblem,
  n: number,
  options: Options,
): Solution {
  const { curve, charge, appliedField } = region as Extract<typeof region, { type: "around-conductor" }>;
  const { potential, onSurface, sample, report } = polarise(
    {
      body: { meridian: { at: curve.at, isRing: false }, centre: ORIGIN, axis: AXES[0] },
      contrast: Number.POSITIVE_INFINITY,
      appliedField: [0, 0, appliedField[1]],
      charge: (area) => constantField(charge / area),
    },
    n,
    options,
  );
  const points = revolvedPoints(probes);
  const phi = points.map((point) => [potential(point)]);
  const fields = {
    phi: pointSamples(points, phi),
    phi_surface: sample(onSurface.map((state) => [state.phi])),
    dphi_dn: sample(onSurface.map(({ outside, normal }) => [-inner(outside, normal)])),
  };
  const mean = onSurface.reduce((sum, state) => sum + state.phi, 0) / onSurface.length;
  return inMeridianPlane({ fields, values: { potential: mean }, ...report });
}
