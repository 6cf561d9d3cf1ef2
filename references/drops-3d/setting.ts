/** What the three-dimensional drop cases share: parameters, and the box, walls, probes and rays of a problem. */
import { z } from "zod";
import { InputError } from "../../problems/errors.ts";
import { constantField, type ScalarField, type VectorField } from "../../problems/fields.ts";
import { type Box, dirichletWalls, type Walls } from "../../problems/geometry.ts";
import type { Drop3d, Drop3dProblem } from "../../problems/kinds/drop-3d.ts";
import type { ExactField } from "../../problems/reference.ts";
import {
  ellipsoid,
  inner,
  ORIGIN,
  scaled,
  shifted,
  spiral,
  unit,
  type Vector,
} from "../../problems/space.ts";

export const FAMILY = "Drops in three dimensions";
export const COORDINATES = ["x", "y", "z"];
export const ALONG_Z: Vector = [0, 0, 1];

export const CHARGE_EQUATION = String.raw`\frac{Dq}{Dt} + q\,\nabla_s\cdot\mathbf u = -\frac{[\sigma E_n]}{\mathrm{Re}_E}`;
export const CHARGED_EQUATIONS = [
  String.raw`\nabla^2\phi = 0, \quad \mathbf E = -\nabla\phi, \quad [\phi] = 0, \quad [\varepsilon E_n] = q`,
  CHARGE_EQUATION,
];

/** These multiples of the offset miss the symmetry planes of a grid. */
const OFFSET_DIRECTION: Vector = [0.618, 0.382, 1];

export const boxParameters = {
  halfWidth: z.number().min(2).max(64).default(2).describe("half-width of the box, in radii"),
  offset: z
    .number()
    .min(-0.25)
    .max(0.25)
    .default(0)
    .describe(`shift of the drop, as a multiple of (${OFFSET_DIRECTION.join(", ")})`),
};

export const directionParameters = {
  polar: z.number().min(0).max(180).default(40).describe("angle from z to the field, in degrees"),
  azimuth: z.number().min(-360).max(360).default(25).describe("angle of the field about z, in degrees"),
};

export function fieldDirection({ polar, azimuth }: { polar: number; azimuth: number }): Vector {
  const [theta, phi] = [(Math.PI * polar) / 180, (Math.PI * azimuth) / 180];
  return [Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)];
}

/** A function of the position from the drop's centre. */
export type Centred<T> = (x: Vector, t: number) => T;

/** Where a drop lies in its box. It turns centred functions into fields. */
export interface Place {
  readonly centre: Vector;
  readonly box: Box;
  readonly probes: readonly Vector[];
  readonly rays: readonly Vector[];
  readonly scalar: (field: Centred<number>) => ScalarField;
  readonly vector: (field: Centred<Vector>) => VectorField;
  /** The answer for `shape`, from the distance to the surface in a direction. */
  readonly shape: (radius: Centred<number>) => ExactField;
}

export interface BoxSetting {
  readonly halfWidth: number;
  readonly offset: number;
}

const PROBE_RADII = [0.5, 1.5];
const PROBES_PER_RADIUS = 12;
const RAYS = 96;
/** The gap, in radii, that the drop keeps from the walls. */
const WALL_CLEARANCE = 0.25;

/** `reach` is the furthest that the surface gets from its centre. */
export function placeDrop({ halfWidth, offset }: BoxSetting, reach: number = 1): Place {
  const needed = reach + Math.abs(offset) + WALL_CLEARANCE;
  if (halfWidth < needed) {
    throw new InputError(
      `halfWidth = ${halfWidth} leaves no room for the drop: it must be at least ${Math.ceil(100 * needed) / 100}.`,
    );
  }
  const centre = scaled(offset, OFFSET_DIRECTION);
  const scalar: Place["scalar"] = (field) => (x, y, z, t) =>
    field([x - centre[0], y - centre[1], z - centre[2]], t);
  const rays = spiral(RAYS);
  return {
    centre,
    box: COORDINATES.map(() => [-halfWidth, halfWidth]),
    probes: PROBE_RADII.flatMap((r) => spiral(PROBES_PER_RADIUS).map((ray) => shifted(centre, r, ray))),
    rays,
    scalar,
    vector: (field) => [0, 1, 2].map((k) => scalar((x, t) => field(x, t)[k])),
    shape: (radius) => ({
      exact: scalar((x, t) => radius(directionOf(x), t)),
      probes: rays.map((ray) => shifted(centre, 1, ray)),
    }),
  };
}

/** The unit vector along x, and along z at the centre itself. */
export function directionOf(x: Vector): Vector {
  return inner(x, x) === 0 ? ALONG_Z : unit(x);
}

const ROUND: Centred<number> = (x) => Math.hypot(...x) - 1;

/** What the walls carry. Real walls have no slip, electrodes at the ends of z, and insulating sides. */
type OuterSolution = { readonly disturbance?: Centred<number>; readonly u?: Centred<Vector> } | "plain";

/** φ, from the disturbance that the drop makes in the applied field's. */
function potentialOf(place: Place, appliedField: Vector, disturbance?: Centred<number>): ScalarField {
  const atCentre = -inner(appliedField, place.centre);
  return place.scalar((x, t) => atCentre - inner(appliedField, x) + (disturbance?.(x, t) ?? 0));
}

/** The answers for `phi` and `phi_grid`, from the disturbance on each side. */
export function potentialFields(
  place: Place,
  appliedField: Vector,
  [inside, outside]: readonly [Centred<number>, Centred<number>],
  levelSet: Centred<number> = ROUND,
): Record<string, ExactField> {
  const exact = {
    levelSet: place.scalar(levelSet),
    inside: potentialOf(place, appliedField, inside),
    outside: potentialOf(place, appliedField, outside),
  };
  return { phi: { exact, probes: place.probes }, phi_grid: { exact } };
}

/** The answers for `u`, `u_grid` and `u_surface` of a round drop. */
export function velocityFields(
  place: Place,
  [inside, outside]: readonly [Centred<Vector>, Centred<Vector>],
): Record<string, ExactField> {
  const exact = {
    levelSet: place.scalar(ROUND),
    inside: place.vector(inside),
    outside: place.vector(outside),
  };
  return {
    u: { exact, probes: place.probes },
    u_grid: { exact },
    u_surface: { exact: place.vector((x, t) => inside(directionOf(x), t)) },
  };
}

/** What is left out is that of a round drop of the outer fluid, with no field and no memory of charge. */
export function dropProblem(
  place: Place,
  drop: Partial<Drop3d> & Pick<Drop3d, "stage">,
  outer: OuterSolution = {},
): Drop3dProblem {
  const { centre, box, probes, rays } = place;
  const { R = 1, Q = 1, lambda = 1, Ca = 1, electricRe = 0, appliedField = ORIGIN } = drop;
  const { stage, initialCharge, chargeSource, surfaceForce, surface = ellipsoid([1, 1, 1], centre) } = drop;
  const { disturbance, u = () => ORIGIN } = outer === "plain" ? {} : outer;
  const insulating = { type: "neumann", data: constantField(0) } as const;
  const given = dirichletWalls(box, potentialOf(place, appliedField, disturbance));
  const potentialWalls: Walls =
    outer === "plain" ? [[insulating, insulating], [insulating, insulating], given[2]] : given;
  return {
    kind: "drop-3d",
    R,
    Q,
    lambda,
    Ca,
    electricRe,
    appliedField,
    initialCharge,
    chargeSource,
    surfaceForce,
    stage,
    surface,
    centre,
    probes,
    rays,
    box,
    potentialWalls,
    velocityWalls: place.vector(u).map((component) => dirichletWalls(box, component)),
    unbounded: outer !== "plain",
  };
}
