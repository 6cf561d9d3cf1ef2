/** Every drop problem as this method sees it: the box of core/setting.ts, with a charge that may be carried. */
import type { ScalarField } from "../../../problems/fields.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Drop3dProblem } from "../../../problems/kinds/drop-3d.ts";
import { scaled, shifted, spiral, type Vector } from "../../../problems/space.ts";
import { type Setting, settingOfDrop, settingOfDrop3d } from "../core/setting.ts";

type Charging = "electricRe" | "initialCharge" | "chargeSource" | "stage";

export interface ChargedSetting
  extends Omit<Setting, "stage">,
    Pick<Drop3dProblem, Charging>,
    Pick<DropProblem, "centre" | "probes" | "rays"> {
  /** False if the potential is zero, or acts on nothing. */
  readonly hasField: boolean;
}

/** With `isHalved`, a problem in three dimensions is solved for x > 0 only. */
export function chargedSetting(problem: DropProblem | Drop3dProblem, isHalved: boolean): ChargedSetting {
  const { electricRe, stage } = problem;
  if (problem.kind === "drop")
    return { ...problem, ...settingOfDrop(problem), hasField: problem.appliedField > 0 };
  const setting = settingOfDrop3d(problem, [isHalved, false, false]);
  const isInert = stage.type === "carried" && electricRe === Number.POSITIVE_INFINITY;
  return {
    ...problem,
    ...setting,
    stage,
    hasField: !isInert && (setting.appliedField > 0 || electricRe > 0),
  };
}

const SYMMETRY_SAMPLES = 24;
/** Of data near 1 in size: far above round-off, and far below any seed of an instability. */
const ASYMMETRY = 1e-10;

/** Whether the problem's data are their own images in the plane x = 0, at sample points and two times. */
export function isEvenInX(problem: Drop3dProblem): boolean {
  const { box, centre, surface, stage, potentialWalls, velocityWalls, surfaceForce = [] } = problem;
  const onSurface = spiral(SYMMETRY_SAMPLES).map((ray) => shifted(centre, 1, ray));
  const onWalls = spiral(SYMMETRY_SAMPLES).map((ray) => scaled(box[0][1], ray));
  const times = [0, "endTime" in stage ? stage.endTime : 0];
  const mirrors = (points: readonly Vector[], field?: ScalarField, sign = 1, image = field): boolean =>
    points.every(([x, y, z]) =>
      times.every(
        (t) => Math.abs((field?.(x, y, z, t) ?? 0) - sign * (image?.(-x, y, z, t) ?? 0)) < ASYMMETRY,
      ),
    );
  const wallsMirror = [potentialWalls, ...velocityWalls].every((walls, k) =>
    walls.every((pair, axis) =>
      pair.every((wall, end) => {
        const image = pair[axis === 0 ? 1 - end : end];
        return (
          "data" in wall &&
          image.type === wall.type &&
          mirrors(onWalls, wall.data, k === 1 ? -1 : 1, image.data)
        );
      }),
    ),
  );
  const vectors = [surfaceForce, stage.type === "carried" ? stage.velocity : []];
  return (
    box[0][0] === -box[0][1] &&
    wallsMirror &&
    [surface.levelSet, problem.initialCharge, problem.chargeSource].every((field) =>
      mirrors(onSurface, field),
    ) &&
    vectors.every((vector) => vector.every((part, axis) => mirrors(onSurface, part, axis === 0 ? -1 : 1)))
  );
}
