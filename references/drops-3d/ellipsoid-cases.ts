/** Ellipsoids: one held in an oblique field, and one that a straining flow makes of a charged sphere. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { ExactField } from "../../problems/reference.ts";
import { ellipsoid, inner, scaled, shifted, unit, type Vector, vectorOf } from "../../problems/space.ts";
import { ellipsoidField } from "../drops/ellipsoid.ts";
import { electricParameters } from "../drops/setting.ts";
import { ELECTRIC_EQUATIONS } from "../drops/wording.ts";
import {
  boxParameters,
  type Centred,
  COORDINATES,
  directionOf,
  directionParameters,
  dropProblem,
  FAMILY,
  fieldDirection,
  type Place,
  placeDrop,
  potentialFields,
} from "./setting.ts";

/** The ellipsoid's geometry, taken where the ray from its centre through a point meets it. */
function geometryOf(semiAxes: Vector): { radius: (x: Vector) => number; normal: (x: Vector) => Vector } {
  return {
    radius: (x) => 1 / Math.hypot(...vectorOf((k) => directionOf(x)[k] / semiAxes[k])),
    normal: (x) => unit(vectorOf((k) => directionOf(x)[k] / semiAxes[k] ** 2)),
  };
}

/** With g = x/a² on the surface, ∇·n = Σ (1 − nₖ²)/aₖ² over |g|. */
function geometryFields(place: Place, semiAxes: Vector): Record<string, ExactField> {
  const { radius, normal } = geometryOf(semiAxes);
  const curvature = (x: Vector): number => {
    const slope = radius(x) * Math.hypot(...vectorOf((k) => directionOf(x)[k] / semiAxes[k] ** 2));
    return normal(x).reduce((sum, n, k) => sum + (1 - n * n) / semiAxes[k] ** 2, 0) / slope;
  };
  return {
    shape: place.shape(radius),
    normal: { exact: place.vector(normal) },
    curvature: { exact: place.scalar(curvature) },
  };
}

/** The solutions for fields along the three axes, superposed. `contrast` is the ratio that sets the field. */
function obliqueField(
  semiAxes: Vector,
  contrast: number,
  applied: Vector,
): { innerField: Vector; outside: Centred<number> } {
  const lastly = (axis: number, v: Vector): Vector => vectorOf((k) => v[(k + axis + 1) % 3]);
  const parts = [0, 1, 2].map((axis) => ellipsoidField(lastly(axis, semiAxes), contrast));
  return {
    innerField: vectorOf((k) => applied[k] * parts[k].innerField),
    outside: (x) =>
      parts.reduce((sum, part, k) => sum + applied[k] * (part.outside(lastly(k, x)).phi + x[k]), 0),
  };
}

export function heldEllipsoidCase(): Case {
  const semiAxis = (name: string, fallback: number): z.ZodDefault<z.ZodNumber> =>
    z.number().min(0.1).max(10).default(fallback).describe(`semi-axis along ${name}`);
  const parameters = z.object({
    ...electricParameters,
    charge: z
      .enum(["relaxed", "none"])
      .default("relaxed")
      .describe("relaxed: conduction has settled; none: the field has only just been switched on"),
    a: semiAxis("x", 1),
    b: semiAxis("y", 0.8),
    c: semiAxis("z", 1.3),
    ...directionParameters,
    ...boxParameters,
  });
  const pose = (
    given: z.output<typeof parameters>,
  ): ReturnType<typeof obliqueField> & { semiAxes: Vector; contrast: number; place: Place } => {
    const semiAxes: Vector = [given.a, given.b, given.c];
    const contrast = given.charge === "relaxed" ? given.R : given.Q;
    const place = placeDrop(given, Math.max(...semiAxes));
    return { semiAxes, contrast, place, ...obliqueField(semiAxes, contrast, fieldDirection(given)) };
  };
  return defineCase({
    id: "ellipsoid-field",
    title: "Field, charge and traction on a held ellipsoid in an oblique field",
    family: FAMILY,
    citation: "Stratton 1941",
    equations: ELECTRIC_EQUATIONS,
    headline: { quantity: "phi", norm: "max" },
    parameters,
    problem: (given) => {
      const { semiAxes, place, outside } = pose(given);
      const drop = {
        R: given.R,
        Q: given.Q,
        electricRe: given.charge === "relaxed" ? 0 : 1,
        appliedField: fieldDirection(given),
        surface: ellipsoid(semiAxes, place.centre),
      };
      return dropProblem(place, { ...drop, stage: { type: "field" } }, { disturbance: outside });
    },
    reference: (given) => {
      const { semiAxes, contrast, place, innerField, outside } = pose(given);
      const [applied, { normal, radius }] = [fieldDirection(given), geometryOf(semiAxes)];
      const innerNormal = (x: Vector): number => inner(innerField, normal(x));
      const outerField = (x: Vector): Vector =>
        shifted(innerField, (contrast - 1) * innerNormal(x), normal(x));
      const maxwell = (E: Vector, n: Vector): Vector => shifted(scaled(inner(E, n), E), -inner(E, E) / 2, n);
      const traction = (x: Vector): Vector =>
        shifted(maxwell(outerField(x), normal(x)), -given.Q, maxwell(innerField, normal(x)));
      const inside: Centred<number> = (x) => inner(shifted(applied, -1, innerField), x);
      const fields = {
        ...potentialFields(place, applied, [inside, outside], (x) => Math.hypot(...x) - radius(x)),
        ...geometryFields(place, semiAxes),
        E_in: { exact: place.vector(() => innerField) },
        E_out: { exact: place.vector(outerField) },
        q: { exact: place.scalar((x) => (contrast - given.Q) * innerNormal(x)) },
        traction: { exact: place.vector(traction) },
      };
      return { coordinates: COORDINATES, fields };
    },
    formulas: () => [
      String.raw`E^-_i = \frac{E_i}{1 + (k - 1)L_i}, \quad L_1 = \tfrac13 abc\,R_D(b^2, c^2, a^2), \quad k = R \text{ or } Q`,
    ],
  });
}

/** A map of the unit sphere onto itself that crowds its points on one side and twists them. */
function distort(direction: Vector, distortion: number): Vector {
  const [x, y, z] = direction;
  return unit(shifted(direction, distortion, [y * z + x * y, z * z - x * z, x * x]));
}

export function strainedCase(): Case {
  const parameters = z.object({
    strain: z
      .number()
      .min(-1)
      .max(1)
      .default(0.3)
      .describe("rate of strain e; the run lasts one unit of time"),
    aspect: z
      .number()
      .min(0.25)
      .max(4)
      .default(1)
      .describe("extent along z over extent across, at the start"),
    gradient: z.number().min(-10).max(10).default(0).describe("the charge at the start is 1 + gradient·x"),
    distortion: z
      .number()
      .min(0)
      .max(0.3)
      .default(0)
      .describe("unevenness of the surface's parametrisation, which leaves its shape alone"),
    ...boxParameters,
  });
  type Given = z.output<typeof parameters>;
  const spheroid = (length: number): Vector => [length ** -0.5, length ** -0.5, length];
  const axesAt = ({ aspect, strain }: Given, t: number): Vector =>
    spheroid(aspect ** (2 / 3) * Math.exp(strain * t));
  const place = (given: Given): Place => placeDrop(given, Math.max(...axesAt(given, 0), ...axesAt(given, 1)));
  return defineCase({
    id: "strained-sphere",
    title: "A charged sphere drawn into a spheroid by a given flow",
    family: FAMILY,
    citation: "Conservation of charge on each element of the surface",
    equations: [
      String.raw`\frac{Dq}{Dt} + q\,\nabla_s\cdot\mathbf u = 0, \quad \mathbf u = e\,(-x/2, -y/2, z)`,
    ],
    headline: { quantity: "q", norm: "max" },
    parameters,
    problem: (given) => {
      const { vector, scalar, centre } = place(given);
      const { at, levelSet } = ellipsoid(axesAt(given, 0), centre);
      const velocity = vector(([x, y, z]) => scaled(given.strain, [-x / 2, -y / 2, z]));
      return dropProblem(place(given), {
        electricRe: Number.POSITIVE_INFINITY,
        initialCharge: scalar(([x]) => 1 + given.gradient * x),
        surface: { at: (direction) => at(distort(direction, given.distortion)), levelSet },
        stage: { type: "carried", endTime: 1, velocity },
      });
    },
    reference: (given) => {
      const [semiAxes, stretch] = [axesAt(given, 1), spheroid(Math.exp(given.strain))];
      const { radius, normal } = geometryOf(semiAxes);
      // By Nanson's formula an element's area has shrunk by the factor |Fᵀn|, with F the stretch.
      const charge = (x: Vector): number =>
        (1 + (given.gradient * radius(x) * directionOf(x)[0]) / stretch[0]) *
        Math.hypot(...vectorOf((k) => stretch[k] * normal(x)[k]));
      return {
        coordinates: COORDINATES,
        time: 1,
        fields: { ...geometryFields(place(given), semiAxes), q: { exact: place(given).scalar(charge) } },
        values: { D: (semiAxes[2] - semiAxes[0]) / (semiAxes[2] + semiAxes[0]) },
      };
    },
    formulas: () => [
      String.raw`q = q_0\,|F\mathbf n|, \quad F = \operatorname{diag}(s^{-1/2}, s^{-1/2}, s), \quad s = e^{et}`,
    ],
  });
}
