/**
 * Manufactured solutions for case authors: mathematics in, compiled and checked functions out.
 *
 * ```ts
 * const mms = manufacture({
 *   coordinates: "axisymmetric",                 // (r, z); also cartesian, polar, cylindrical, spherical
 *   domain: [[0, 2], [-2, 2]],                   // its length is the dimension
 *   constants: { nu: 0.1, beta: { inside: 1, outside: 10 } },
 *   fields: {
 *     phi: { inside: "exp(z)*cos(r)", outside: "cos(r^2)*sin(z)" },
 *     u: "curl(r*cos(r)*sin(z - t))",            // a vector; or "[u_r, u_z]", with swirl "[u_r, u_z, u_theta]"
 *     stress: "nu*(grad(u) + transpose(grad(u))) + maxwell(beta, phi)",
 *   },
 *   levelSet: "(r/0.7)^2 + (z/1.2)^2 - 1",       // gives n, kappa, dn, sgrad, sdiv, slaplacian
 * });
 * mms.vector("dt(u) + advect(u, u) - nu*laplacian(u)");  // a source: VectorField
 * mms.sided("div(beta*grad(phi))");                      // { inside, outside }: a ScalarField each
 * mms.scalar("jump(beta*dn(phi))");                      // outside − inside, with n pointing outward
 * mms.scalar("slaplacian(jump(phi))");
 * mms.vector("jump(dot(stress, n)) - kappa*n");          // kappa = div(n): 2/a on a sphere
 * mms.wallFlux("outside(grad(phi))", 1, "upper");        // ∂φ/∂n on the wall z = 2
 * mms.initial("dot(u, [1, 0])");                         // u_r at the start
 * mms.formulas();                                        // TeX of the fields, for a case's `formulas`
 * ```
 *
 * Call it inside a case's `problem` and `reference`, never at module level; it takes milliseconds. Every
 * derivative is checked by finite differences when it is built (BadReferenceError), and fields take their
 * limits on the axis. `ModelDefinition` has all the options, and docs/mms.md the operators and conventions.
 */
import { InputError } from "../problems/errors.ts";
import type { ScalarField, Sided, VectorField } from "../problems/fields.ts";
import { onWall } from "../problems/geometry.ts";
import { type Node, neg } from "./graph.ts";
import { Model, type ModelDefinition } from "./model.ts";
import type { Side } from "./scope.ts";
import { parse } from "./syntax.ts";
import { describeRank, visibleEntries } from "./tensor.ts";
import { nameTex, toTex } from "./tex.ts";

export interface Manufactured {
  /** `side` picks one side of every field and constant that has two. */
  readonly scalar: (expression: string, side?: Side) => ScalarField;
  readonly vector: (expression: string, side?: Side) => VectorField;
  readonly sided: (expression: string) => Sided<ScalarField>;
  readonly sidedVector: (expression: string) => Sided<VectorField>;
  /** A scalar at the start of `time`, whatever time it is asked for. */
  readonly initial: (expression: string) => ScalarField;
  /** A scalar on one wall of the domain, whatever that coordinate of its argument is. */
  readonly wallValue: (expression: string, axis: number, end: "lower" | "upper") => ScalarField;
  /** A vector's component along the normal that leaves the domain: of "grad(f)", the normal derivative. */
  readonly wallFlux: (expression: string, axis: number, end: "lower" | "upper") => ScalarField;
  /** The fields and the level set, one TeX line each. */
  readonly formulas: () => string[];
}

/** An expression as it is written, in TeX: `tex("div(eps*grad(phi))")` is ∇·(ε∇φ). */
export function tex(expression: string): string {
  return toTex(parse(expression));
}

function formulasOf({ fields, levelSet }: ModelDefinition): string[] {
  const line = (left: string, body: number | string): string => `${left} = ${tex(String(body))}`;
  const lines = Object.entries(fields).flatMap(([name, body]) =>
    typeof body === "object"
      ? [line(`{${nameTex(name)}}^{-}`, body.inside), line(`{${nameTex(name)}}^{+}`, body.outside)]
      : [line(nameTex(name), body)],
  );
  return levelSet === undefined ? lines : [...lines, `\\text{interface: } ${tex(levelSet)} = 0`];
}

export function manufacture(definition: ModelDefinition): Manufactured {
  const model = new Model(definition);
  const components = (expression: string, rank: number, side?: Side): Node[] => {
    const tensor = model.derive(expression, side);
    if (tensor.rank === rank) return visibleEntries(tensor);
    throw new InputError(
      `${expression} is ${describeRank(tensor.rank)}, where ${describeRank(rank)} is needed.`,
    );
  };
  const scalar = (expression: string, side?: Side): ScalarField =>
    model.compile(components(expression, 0, side)[0]);
  const vector = (expression: string, side?: Side): VectorField =>
    components(expression, 1, side).map((node) => model.compile(node));
  const atWall = (field: ScalarField, axis: number, end: "lower" | "upper"): ScalarField =>
    onWall(field, axis, definition.domain[axis][end === "lower" ? 0 : 1]);
  return {
    scalar,
    vector,
    sided: (expression) => ({ inside: scalar(expression, "inside"), outside: scalar(expression, "outside") }),
    sidedVector: (expression) => ({
      inside: vector(expression, "inside"),
      outside: vector(expression, "outside"),
    }),
    initial: (expression) => {
      const [field, start] = [scalar(expression), definition.time?.[0] ?? 0];
      return (x, y, z) => field(x, y, z, start);
    },
    wallValue: (expression, axis, end) => atWall(scalar(expression), axis, end),
    wallFlux: (expression, axis, end) => {
      const along = components(expression, 1)[axis];
      return atWall(model.compile(end === "lower" ? neg(along) : along), axis, end);
    },
    formulas: () => formulasOf(definition),
  };
}
