/** Fields and constants on a domain, from which checked expressions are derived. */
import { InputError } from "../problems/errors.ts";
import type { ScalarField } from "../problems/fields.ts";
import type { Box } from "../problems/geometry.ts";
import { compileWithLimits } from "./axis.ts";
import { Calculus, type Step } from "./calculus.ts";
import { stepChecker } from "./check.ts";
import { COORDINATE_NAMES, type CoordinateSystem } from "./coordinates.ts";
import type { Node } from "./graph.ts";
import { type PartialPoint, probesIn } from "./probes.ts";
import type { Probe } from "./round-off.ts";
import { type Definition, Scope, type Side } from "./scope.ts";
import type { Tensor } from "./tensor.ts";

export interface ModelDefinition {
  /** "cartesian" if left out. "planar" is the same, so that a problem's geometry can be passed as it is. */
  readonly coordinates?: CoordinateSystem | "planar";
  /**
   * One range for each coordinate on which the fields depend: [[a, b]] with "spherical" is a radial problem.
   * Derivatives are checked at points of this box. Fields can still be evaluated outside it.
   */
  readonly domain: Box;
  /** The times at which derivatives are checked; [0, 1] if left out. */
  readonly time?: readonly [number, number];
  /** More points to check at, such as some inside a thin layer. */
  readonly checkAt?: readonly PartialPoint[];
  readonly constants?: Readonly<Record<string, Definition>>;
  /** Scalars, vectors or tensors. They may use one another, in any order, and any operator. */
  readonly fields: Readonly<Record<string, Definition>>;
  /** An interface: negative inside, positive outside. It need not be a distance. */
  readonly levelSet?: string;
}

export class Model {
  readonly calculus: Calculus;
  readonly probes: readonly Probe[];
  private readonly scope: Scope;
  private readonly check: (step: Step) => void;
  private checked = 0;

  constructor(definition: ModelDefinition) {
    const {
      coordinates = "cartesian",
      domain,
      time = [0, 1],
      checkAt = [],
      constants = {},
      fields,
    } = definition;
    const system = coordinates === "planar" ? "cartesian" : coordinates;
    const names = COORDINATE_NAMES[system];
    if (domain.length < 1 || domain.length > names.length) {
      throw new InputError(
        `The domain has ${domain.length} ranges, for the coordinates ${names.join(", ")}.`,
      );
    }
    const [radii, angles = [0, 0]] = domain;
    const isBeyondPole = system === "spherical" && (angles[0] < 0 || angles[1] > Math.PI);
    if ((names[0] === "r" && radii[0] < 0) || isBeyondPole) {
      throw new InputError("A domain must have r ≥ 0 and, in spherical coordinates, theta from 0 to pi.");
    }
    const twice = Object.keys(fields).find((name) => Object.hasOwn(constants, name));
    if (twice !== undefined)
      throw new InputError(`"${twice}" is both a constant and a field. Define it once.`);
    this.calculus = new Calculus(system, domain.length);
    this.scope = new Scope(
      this.calculus,
      new Map(Object.entries({ ...constants, ...fields })),
      definition.levelSet,
    );
    this.probes = probesIn(system, domain, time, checkAt);
    this.check = stepChecker(system, this.probes, checkAt.length);
  }

  /** The expression's components, once every derivative in it has passed the numerical check. */
  derive(expression: string, side?: Side): Tensor {
    const tensor = this.scope.read(expression, side);
    for (const step of this.calculus.history().slice(this.checked)) {
      this.check(step);
      this.checked++;
    }
    return tensor;
  }

  compile(node: Node): ScalarField {
    return compileWithLimits(node, this.calculus.frame.singularities, this.probes);
  }
}
