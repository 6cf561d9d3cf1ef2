/** Every drop problem as a method on a Cartesian grid sees it: in a box, cut down by the problem's planes of symmetry. */
import { constantField, type ScalarField, type VectorField } from "../../../problems/fields.ts";
import type { Point, WallCondition, Walls } from "../../../problems/geometry.ts";
import type { DropProblem, DropStage } from "../../../problems/kinds/drop.ts";
import type { Drop3dProblem } from "../../../problems/kinds/drop-3d.ts";
import type { InteractingDropsProblem } from "../../../problems/kinds/interacting-drops.ts";
import { inner, perpendiculars, type Vector } from "../../../problems/space.ts";
import type { Mirrors } from "./mirrors.ts";
import { outerFlow, outerPotential } from "./outer-modes.ts";

type Physics = "R" | "Q" | "lambda" | "Ca" | "Re" | "appliedField" | "surfaceForce" | "stage" | "unbounded";

export interface Setting extends Pick<DropProblem, Physics | "box" | "potentialWalls" | "velocityWalls"> {
  readonly levelSet: ScalarField;
  /** Unit vectors: along the field, and then across it. */
  readonly frame: readonly Point[];
  /** Whether the problem's coordinates are (r, z). */
  readonly isRevolved: boolean;
  /** Those of the potential. The level set and the flow are even in each of them. */
  readonly mirrors: Mirrors;
}

/** Keeps the upper half of the box along each symmetric axis. */
function halved(whole: Omit<Setting, "mirrors">, isSymmetric: readonly boolean[]): Setting {
  const mirrors = isSymmetric.map((is, axis) => (!is ? 0 : whole.frame[0][axis] === 1 ? -1 : 1));
  const plane = (parity: number): WallCondition => ({
    type: parity < 0 ? "dirichlet" : "neumann",
    data: constantField(0),
  });
  return {
    ...whole,
    mirrors,
    box: whole.box.map(([lower, upper], axis) => [isSymmetric[axis] ? 0 : lower, upper]),
    potentialWalls: whole.potentialWalls.map(([lower, upper], axis) => [
      isSymmetric[axis] ? plane(mirrors[axis]) : lower,
      upper,
    ]),
  };
}

/** The axes of the box, that of the field first. */
function frameAlong(fieldAxis: number, dimension: number): Point[] {
  const axes = Array.from({ length: dimension }, (_, axis) => axis);
  return axes.map((k) => axes.map((axis) => Number(axis === (fieldAxis + k) % dimension)));
}

function revolved(field: ScalarField): ScalarField {
  return (x, y, z, t) => field(Math.sqrt(x * x + y * y), z, 0, t);
}

function revolvedVector([radial, axial]: VectorField): VectorField {
  const perRadius = revolved((r, z, _, t) => (r > 0 ? radial(r, z, 0, t) / r : 0));
  return [
    (x, y, z, t) => x * perRadius(x, y, z, t),
    (x, y, z, t) => y * perRadius(x, y, z, t),
    revolved(axial),
  ];
}

/** An axisymmetric drop is solved in three dimensions, in the box round its cylinder. */
export function settingOfDrop(problem: DropProblem): Setting {
  const { geometry, curve, mirrored, surfaceForce } = problem;
  if (geometry === "planar")
    return halved({ ...problem, levelSet: curve.levelSet, frame: frameAlong(0, 2), isRevolved: false }, [
      mirrored,
      mirrored,
    ]);
  const radius = problem.box[0][1];
  const box = [[-radius, radius] as const, [-radius, radius] as const, problem.box[1]];
  const carrying = (data: ScalarField): Walls =>
    box.map(() => [
      { type: "dirichlet", data },
      { type: "dirichlet", data },
    ]);
  const whole = {
    ...problem,
    box,
    levelSet: revolved(curve.levelSet),
    frame: frameAlong(2, 3),
    isRevolved: true,
    surfaceForce: surfaceForce && revolvedVector(surfaceForce),
    potentialWalls: carrying(revolved(outerPotential(problem))),
    velocityWalls: revolvedVector(outerFlow(problem)).map(carrying),
  };
  return halved(whole, [true, true, mirrored]);
}

/** For the stages that it shares with the other drops. Any symmetry is the caller's to vouch for. */
export function settingOfDrop3d(
  problem: Drop3dProblem,
  isSymmetric: readonly boolean[] = [false, false, false],
): Setting {
  const { appliedField, unbounded, surface } = problem;
  const isOn = inner(appliedField, appliedField) > 0;
  const along: Vector = isOn ? appliedField : [0, 0, 1];
  const whole: Omit<Setting, "mirrors"> = {
    ...problem,
    Re: 0,
    appliedField: isOn ? 1 : 0,
    stage: problem.stage as DropStage,
    unbounded: { potential: unbounded, flow: unbounded },
    levelSet: surface.levelSet,
    frame: [along, ...perpendiculars(along)],
    isRevolved: false,
  };
  return halved(whole, isSymmetric);
}

export function settingOfDrops(problem: InteractingDropsProblem): Setting {
  const { box, endTime, mirrored } = problem;
  return halved(
    {
      ...problem,
      appliedField: 1,
      stage: { type: "transient", endTime },
      unbounded: { potential: false, flow: false },
      frame: frameAlong(box.length - 1, box.length),
      isRevolved: false,
    },
    box.map(() => mirrored),
  );
}
