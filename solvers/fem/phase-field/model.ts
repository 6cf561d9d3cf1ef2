/** The fields of a phase-field problem at two times, their walls, and the properties of the mixture. */
import type { ScalarField } from "../../../problems/fields.ts";
import type { Walls } from "../../../problems/geometry.ts";
import type { PhaseFieldProblem, Phasic } from "../../../problems/kinds/phase-field.ts";
import type { Side } from "../../numerics/elements/mesh.ts";
import type { Degree } from "../../numerics/elements/shapes.ts";
import { Field, Space } from "../../numerics/elements/space.ts";
import type { Domain } from "./domain.ts";

export interface Fields {
  readonly phi: Field;
  readonly g: Field;
  readonly c: readonly Field[];
  readonly V: Field;
  readonly u: readonly Field[];
  readonly p: Field;
}

/** a′. */
export function slopeOf(property: Phasic): number {
  return (property[0] - property[1]) / 2;
}

export function linearIn(property: Phasic, phi: number): number {
  return (property[0] + property[1] + (property[0] - property[1]) * phi) / 2;
}

/** φ overshoots ±1 a little, which must not turn a property negative. φ itself is never clipped, or mass would be lost. */
export function blend(property: Phasic, phi: number): number {
  return linearIn(property, Math.max(-1, Math.min(1, phi)));
}

export function listOf({ phi, g, c, V, u, p }: Fields): Field[] {
  return [phi, g, ...c, V, ...u, p];
}

export class Model {
  readonly now: Fields;
  readonly old: Fields;
  /** σ̃. */
  readonly sigma: number;
  /** The end and the length of the step in hand. */
  time = 0;
  tau = 0;
  private readonly given: { field: Field; nodes: readonly number[]; data: ScalarField }[] = [];

  constructor(
    readonly problem: PhaseFieldProblem,
    readonly domain: Domain,
    velocityDegree: Degree,
  ) {
    const { box, solutes, initialPhase, initialVelocity, blocks } = problem;
    const { linear, mesh } = domain;
    const forVelocity = velocityDegree === 2 && blocks.flow ? new Space(mesh, 2) : linear;
    const scalar = (): Field => new Field(linear);
    [this.now, this.old] = [0, 1].map(() => ({
      phi: scalar(),
      g: scalar(),
      c: solutes.map(scalar),
      V: scalar(),
      u: box.map(() => new Field(forVelocity)),
      p: scalar(),
    }));
    this.sigma = (3 * problem.tension) / (2 * Math.SQRT2);

    const { phi, c, u, V } = this.now;
    const start = (field: Field, initial?: ScalarField): Field =>
      field.interpolate((x, y, z) => initial?.(x, y, z, 0) ?? 0);
    start(phi, initialPhase);
    c.forEach((field, j) => start(field, solutes[j].initial));
    u.forEach((field, axis) => start(field, initialVelocity?.[axis]));
    for (const field of listOf(this.now)) {
      if (field !== V) for (const node of domain.solidNodes(field.space)) field.isFixed[node] = 1;
    }
    this.findWalls();
  }

  mobility(phi: number): number {
    return this.problem.mobility * (this.problem.isDegenerate ? Math.max(0, 1 - phi * phi) : 1);
  }

  /** Keeps the present fields as the old ones, and sets the walls' values for the step's end. */
  beginStep(time: number, tau: number): void {
    const old = listOf(this.old);
    listOf(this.now).forEach(({ values }, k) => old[k].values.set(values));
    [this.time, this.tau] = [time, tau];
    this.impose();
  }

  /** Sets the values that the walls give to one field, or to all. */
  impose(only?: Field): void {
    for (const { field, nodes, data } of this.given) {
      if (only === undefined || field === only) field.fix(nodes, (x, y, z) => data(x, y, z, this.time));
    }
  }

  private findWalls(): void {
    const { problem, domain } = this;
    const { phi, g, c, V, u, p } = this.now;
    const give = (field: Field, sides: readonly Side[], data: ScalarField): void => {
      if (sides.length > 0) this.given.push({ field, nodes: field.space.nodesOn(sides), data });
    };
    const giveDirichlet = (field: Field, walls: Walls | undefined, sides: Domain["walls"]): void =>
      walls?.flat().forEach((wall, k) => wall.type === "dirichlet" && give(field, sides[k], wall.data));
    const zero = (): number => 0;
    domain.walls.forEach((sides, k) => {
      const [phase, velocity] = [problem.phaseWalls?.[k], problem.velocityWalls?.[k]];
      if (phase !== undefined && "phi" in phase) {
        give(phi, sides, phase.phi);
        give(g, sides, phase.g);
      }
      if (!problem.blocks.flow) return;
      if (velocity === "mirror") give(u[k >> 1], sides, zero);
      else u.forEach((part, axis) => give(part, sides, velocity?.[axis] ?? zero));
    });
    c.forEach((field, j) => giveDirichlet(field, problem.solutes[j].walls, domain.walls));
    giveDirichlet(V, problem.potentialWalls, domain.mesh.boundaries);

    // The pressure is free by a constant, and so is V between insulators.
    const inFluid = [domain.linear.nodes[domain.fluidCells[0] * domain.linear.perCell]];
    p.fix(inFluid, zero);
    if (!this.given.some(({ field }) => field === V)) V.fix(inFluid, zero);
  }
}
