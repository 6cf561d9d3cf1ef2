/** A user's request for a source, and what it leaves unsaid: the equation's defaults, the dimension, the domain. */
import { InputError } from "../problems/errors.ts";
import type { Box } from "../problems/geometry.ts";
import { suggestion } from "../problems/settings.ts";
import { COORDINATE_NAMES, type CoordinateSystem } from "./coordinates.ts";
import { EMBEDDINGS } from "./embedding.ts";
import { EQUATIONS, type Equation } from "./equations.ts";
import type { ModelDefinition } from "./model.ts";
import type { Definition } from "./scope.ts";
import { nodesOf, parse, type Syntax } from "./syntax.ts";

export interface SourceRequest {
  /** An expression, or the id of a named equation. */
  readonly pde: string;
  readonly fields?: Readonly<Record<string, Definition>>;
  readonly constants?: Readonly<Record<string, Definition>>;
  readonly coordinates?: CoordinateSystem;
  readonly levelSet?: string;
  /** A point, by the names of its coordinates and `t`. Derivatives are checked there and nearby. */
  readonly at?: Readonly<Record<string, number>>;
  /** Where and until when the fields hold, if that is known. Derivatives are then checked there. */
  readonly domain?: Box;
  readonly endTime?: number;
}

export interface ResolvedRequest extends ModelDefinition {
  readonly coordinates: CoordinateSystem;
  /** By name; an expression of the user's own has the name "". */
  readonly sources: Readonly<Record<string, string>>;
  readonly warnings: readonly string[];
}

/** Half the width of the box about a point, as a fraction of each length, or in radians. */
const NEIGHBOURHOOD = 0.1;

function namedEquation(pde: string, given: readonly string[]): Equation | undefined {
  const equation = EQUATIONS.find(({ id }) => id === pde.trim().toLowerCase());
  if (equation !== undefined) {
    const missing = equation.fields.filter((name) => !given.includes(name));
    if (missing.length === 0) return equation;
    throw new InputError(
      `${equation.id} needs the fields ${equation.fields.join(", ")}; give ${missing.join(", ")} too.`,
    );
  }
  const looksLikeId =
    /^[a-z]{3,}(-[a-z]{3,})*$/i.test(pde) && !pde.split("-").some((word) => given.includes(word));
  if (!looksLikeId || /theta|phi|kappa/.test(pde)) return undefined;
  const ids = EQUATIONS.map(({ id }) => id);
  throw new InputError(
    `There is no equation "${pde}".${suggestion(pde, ids)} Write an expression, or one of ${ids.join(", ")}.`,
  );
}

/**
 * The number of coordinates: that of the shortest vector written, if there is one. Otherwise a Cartesian
 * problem has those up to the last that is named, and any other has all of its system's.
 */
function dimensionOf(
  request: SourceRequest,
  names: readonly string[],
  used: ReadonlySet<string>,
  syntax: readonly Syntax[],
): number {
  const isDefined = (name: string): boolean =>
    name !== "phi" && Object.hasOwn({ ...request.constants, ...request.fields }, name);
  const upToLast = (isNamed: (name: string) => boolean): number =>
    1 + names.findLastIndex((name) => isNamed(name) && !isDefined(name));
  const needed = Math.max(
    1,
    upToLast((name) => used.has(name)),
  );
  const lengths = new Set(syntax.flatMap((node) => (node.kind === "list" ? [node.items.length] : [])));
  if (lengths.size > 0) return Math.max(needed, Math.min(names.length, ...lengths));
  return names[0] === "x"
    ? Math.max(
        needed,
        upToLast((name) => request.at?.[name] !== undefined),
      )
    : names.length;
}

function checkPoint(system: CoordinateSystem, at: Readonly<Record<string, number>>): void {
  const names = [...COORDINATE_NAMES[system], "t"];
  for (const [name, value] of Object.entries(at)) {
    if (!names.includes(name)) {
      throw new InputError(
        `"${name}" is not one of the ${system} coordinates, which with time are ${names.join(", ")}.`,
      );
    }
    if (!Number.isFinite(value)) throw new InputError(`${name} must be a finite number, not ${value}.`);
  }
  if (at.r < 0) throw new InputError(`r cannot be negative, but it is ${at.r}.`);
  if (system === "spherical" && (at.theta < 0 || at.theta > Math.PI)) {
    throw new InputError(`theta is the angle from the axis, from 0 to pi, but it is ${at.theta}.`);
  }
}

/** A box about the point, in its own units, so that a problem in nanometres is checked in nanometres. */
function boxAbout(system: CoordinateSystem, at: Readonly<Record<string, number>>): Box {
  const names = COORDINATE_NAMES[system];
  const isAngle = (slot: number): boolean => EMBEDDINGS[system].angles.includes(slot);
  const length = Math.max(...names.map((name, slot) => (isAngle(slot) ? 0 : Math.abs(at[name] ?? 0)))) || 1;
  return names.map((name, slot) => {
    const value = at[name];
    if (!value) return [0, isAngle(slot) ? Math.PI / 2 : length];
    const reach = NEIGHBOURHOOD * (isAngle(slot) ? 1 : Math.abs(value));
    const [lowest, highest] = system === "spherical" && slot === 1 ? [0, Math.PI] : [-Infinity, Infinity];
    return [Math.max(value - reach, lowest), Math.min(value + reach, highest)];
  });
}

export function resolve(request: SourceRequest): ResolvedRequest {
  const { coordinates = "cartesian", fields = {}, constants = {}, levelSet, at = {} } = request;
  const given = [...Object.keys(fields), ...Object.keys(constants)];
  const equation = namedEquation(request.pde, given);
  const sources = equation?.sources ?? { "": request.pde };
  const defaults = Object.entries(equation?.defaults ?? {}).filter(([name]) => !given.includes(name));
  checkPoint(coordinates, at);

  const bodies = [...Object.values(fields), ...Object.values(constants)].flatMap((body) =>
    typeof body === "object" ? [body.inside, body.outside] : [body],
  );
  const texts = [...Object.values(sources), ...bodies, levelSet].filter((body) => typeof body === "string");
  const syntax = texts.flatMap((text) => nodesOf(parse(text)));
  const used = new Set(syntax.flatMap((node) => (node.kind === "name" ? [node.name] : [])));

  const unused = given.filter((name) => !used.has(name));
  // A misspelt coefficient would leave its default in force, and give a plausible wrong source.
  if (equation !== undefined && unused.length > 0) {
    const accepted = [...equation.fields, ...Object.keys(equation.defaults)];
    throw new InputError(`${equation.id} does not use "${unused[0]}". It takes ${accepted.join(", ")}.`);
  }
  const warnings = unused.map((name) => `"${name}" is defined but not used.`);
  if (coordinates === "spherical" && given.includes("phi")) {
    warnings.push(
      "phi means your definition; it means the azimuth only inside that definition, and as a variable of diff.",
    );
  }

  const names = COORDINATE_NAMES[coordinates];
  const domain =
    request.domain ?? boxAbout(coordinates, at).slice(0, dimensionOf(request, names, used, syntax));
  const end = at.t ? at.t * (1 + NEIGHBOURHOOD) : request.endTime || 1;
  const point = [0, 1, 2].map((slot) => (slot < domain.length ? at[names[slot]] : undefined));
  return {
    coordinates,
    domain,
    time: [at.t ?? 0, end],
    checkAt: request.at === undefined ? [] : [[...point, at.t]],
    constants: { ...Object.fromEntries(defaults), ...constants },
    fields,
    levelSet,
    sources,
    warnings,
  };
}
