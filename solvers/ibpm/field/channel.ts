/** The geometry of a drop under electrodes: its faces, the points at which E is singular, and the mesh that follows them. */
import type { ActuatedDropProblem } from "../../../problems/kinds/actuated-drop.ts";
import type { Outline } from "../../../problems/solution.ts";
import { contourWeight } from "./force.ts";
import { clusteredEdges, Mesh } from "./mesh.ts";

/** Points nearer than this, in channel heights, are one point to the mesh. */
export const SAME_POINT = 1e-6;
/** Fringes decay over 1/π of the height, so the smallest cells never serve a longer scale than this. */
const LONGEST_SCALE = 0.25;
const OUTLINE_POINTS = 24;

export class Channel {
  /** The y of the ground and of the electrodes. */
  readonly walls: readonly [number, number];
  /** The x of each electrode's edges. */
  readonly electrodeEdges: readonly number[];
  readonly centre: number;

  constructor(private readonly problem: ActuatedDropProblem) {
    const { material, electrodes, ends, contacts } = problem;
    this.walls =
      material.type === "conductor" ? [-material.coatings.lower, 1 + material.coatings.upper] : [0, 1];
    this.electrodeEdges = electrodes
      .flatMap(({ from, to }) => [from, to])
      .filter((x) => x > ends[0] && x < ends[1]);
    this.centre = (contacts[0] + contacts[1]) / 2;
  }

  /** The distance along x from the nearer face, negative in the drop. */
  readonly levelSet = (x: number, y: number): number => Math.abs(x - this.centre) - this.halfLength(y);

  /** For a contour round the two faces, which leaves out the electrodes' edges and the channel's ends. */
  readonly faceWeight = (x: number, y: number): number => {
    const { ends } = this.problem;
    const level = Math.max(0, Math.min(1, y));
    let toExcluded = Math.min(x - ends[0], ends[1] - x);
    for (const edge of this.electrodeEdges)
      toExcluded = Math.min(toExcluded, Math.hypot(x - edge, y - this.walls[1]));
    return contourWeight(Math.hypot(this.levelSet(x, level), y - level), toExcluded);
  };

  /** Clusters at the contact lines and the electrodes' edges, down to the least distance between any two. */
  mesh(n: number): Mesh {
    const { ends, contacts } = this.problem;
    const distinct = (points: number[]): number[] =>
      points.sort((a, b) => a - b).filter((point, k) => k === 0 || point - points[k - 1] > SAME_POINT);
    const along = distinct([...contacts, ...this.electrodeEdges]);
    const levels = distinct([...this.walls, 0, 1]);
    const distances = [along, levels].flatMap((points) =>
      points.slice(1).map((point, k) => point - points[k]),
    );
    const scale = Math.min(LONGEST_SCALE, ...distances);
    return new Mesh([
      clusteredEdges(ends, along, scale, n),
      clusteredEdges(this.walls, levels.slice(1), scale, n),
    ]);
  }

  outline(): Outline {
    const heights = Array.from({ length: OUTLINE_POINTS + 1 }, (_, k) => k / OUTLINE_POINTS);
    const front = heights.flatMap((y) => [this.centre + this.halfLength(y), y]);
    const rear = heights.flatMap((y) => [this.centre - this.halfLength(y), 1 - y]);
    return { label: "drop", points: Float64Array.from([...front, ...rear]), closed: true };
  }

  /** A face is an arc of curvature 2 sin(bulge), written so that it holds for a straight one too. */
  private halfLength(y: number): number {
    const { contacts, bulge } = this.problem;
    const curvature = 2 * Math.sin(bulge);
    const sag = (b: number): number =>
      (curvature * b * b) / (1 + Math.sqrt(Math.max(0, 1 - (curvature * b) ** 2)));
    return contacts[1] - this.centre + sag(0.5) - sag(y - 0.5);
  }
}
