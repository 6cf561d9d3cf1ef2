/**
 * A fill-reducing order by nested dissection, from the graph alone (George and Liu 1978).
 *
 * A breadth-first search from the edge of a region sorts it into levels. Any level separates those before it
 * from those after, so a small one near the middle is numbered last, and the two sides are dissected in turn.
 */

export interface Graph {
  /** Vertex v's neighbours are those from start[v] up to start[v + 1]. */
  readonly start: Int32Array;
  readonly neighbours: Int32Array;
}

/** A separator or a leaf: positions [from, to) of the order. The `children` parts before it are what it separates. */
export interface Part {
  readonly from: number;
  readonly to: number;
  readonly children: number;
}

/** Below this size a region is cheaper as one dense block. */
const LEAF_SIZE = 20;
/** Below this size, a search for the best root costs more than the 2% of fill that it saves over a corner. */
const CORNER_SERVES = 500;
/** Each side of a separator gets at least this share of its region, where some level allows. */
const LEAST_SHARE = 0.25;

class Dissector {
  readonly order: Int32Array;
  /** In postorder. */
  readonly parts: Part[] = [];
  /** The region that each vertex lies in: where that region starts in `order`; −1 once it is numbered, and less once searched. */
  private readonly region: Int32Array;
  private readonly level: Int32Array;
  private readonly queue: Int32Array;
  private readonly members: Int32Array;
  private readonly levelStart: Int32Array;
  private levels = 0;

  constructor(private readonly graph: Graph) {
    const size = graph.start.length - 1;
    this.order = new Int32Array(size);
    this.region = new Int32Array(size);
    this.level = new Int32Array(size);
    this.queue = new Int32Array(size);
    this.members = new Int32Array(size);
    this.levelStart = new Int32Array(size + 2);
  }

  /** Vertices joined to a large share of all, such as a global constraint, would flatten every search. They come last. */
  run(): void {
    const { start } = this.graph;
    const size = this.order.length;
    const crowded = 50 + 10 * Math.sqrt(size);
    let [sparse, dense] = [0, size];
    for (let v = 0; v < size; v++) {
      if (start[v + 1] - start[v] <= crowded) this.order[sparse++] = v;
      else this.region[(this.order[--dense] = v)] = -1;
    }
    const children = this.dissect(0, sparse, false);
    if (dense < size) this.parts.push({ from: dense, to: size, children });
  }

  /** Fills `queue` with the vertices that `root` reaches, level by level, and moves them to the region `claim`. */
  private search(root: number, claim: number): number {
    const { start, neighbours } = this.graph;
    const { region, level, queue, levelStart } = this;
    const within = region[root];
    let [count, levels] = [1, 0];
    queue[0] = root;
    region[root] = claim;
    for (let head = 0; head < count; levels++) {
      levelStart[levels] = head;
      for (const end = count; head < end; head++) {
        const v = queue[head];
        level[v] = levels;
        for (let k = start[v]; k < start[v + 1]; k++) {
          const w = neighbours[k];
          if (region[w] !== within) continue;
          region[w] = claim;
          queue[count++] = w;
        }
      }
    }
    levelStart[levels] = count;
    this.levels = levels;
    return count;
  }

  /** The level that is smallest for how evenly it splits the last search. */
  private bestLevel(count: number): number {
    const { levelStart } = this;
    let [best, leastCost] = [0, Infinity];
    for (let l = 1; l < this.levels - 1; l++) {
      const [before, after] = [levelStart[l], count - levelStart[l + 1]];
      const isLopsided = Math.min(before, after) < LEAST_SHARE * count;
      const cost = ((isLopsided ? count : 1) * (levelStart[l + 1] - levelStart[l])) / (before * after);
      if (cost < leastCost) [best, leastCost] = [l, cost];
    }
    return best;
  }

  /** Orders positions [from, to), and returns the number of trees that they make. */
  private dissect(from: number, to: number, startsAtEdge: boolean): number {
    const { order, region, queue, members } = this;
    if (to - from <= LEAF_SIZE) return this.leaf(from, to);
    for (let k = from; k < to; k++) members[k] = order[k];
    const own = region[order[from]];
    // Each connected piece is gathered first, since dissecting one reuses the search's arrays.
    const ends: number[] = [];
    let next = from;
    for (let member = from; next < to; member++) {
      const root = members[member];
      if (region[root] !== own) continue;
      const count = this.search(root, -2 - next);
      if (count === to - from && startsAtEdge) return this.split(from, to);
      // The far end of a search is on the edge of its piece, and makes the best root for the next.
      for (let k = 0; k < count; k++) order[next + k] = queue[count - 1 - k];
      ends.push((next += count));
    }
    let trees = 0;
    ends.forEach((end, piece) => {
      const begin = piece === 0 ? from : ends[piece - 1];
      for (let k = begin; k < end; k++) region[order[k]] = begin;
      trees += this.dissect(begin, end, true);
    });
    return trees;
  }

  private leaf(from: number, to: number): number {
    for (let k = from; k < to; k++) this.region[this.order[k]] = -1;
    if (to > from) this.parts.push({ from, to, children: 0 });
    return Number(to > from);
  }

  /** Cuts the connected region [from, to), which the last search has covered. */
  private split(from: number, to: number): number {
    const { order, region, level, queue, levelStart } = this;
    const { start, neighbours } = this.graph;
    const cut = this.bestLevel(to - from);
    if (cut === 0) return this.leaf(from, to);

    // A vertex of the level with no neighbour beyond it separates nothing, and stays on the near side.
    const searched = region[queue[0]];
    let [near, separator] = [from, to];
    for (let k = levelStart[cut]; k < levelStart[cut + 1]; k++) {
      const v = queue[k];
      let separates = false;
      for (let e = start[v]; e < start[v + 1] && !separates; e++) {
        separates = region[neighbours[e]] === searched && level[neighbours[e]] > cut;
      }
      order[separates ? --separator : near++] = v;
    }
    // Each side begins at an end of the separator, which is a corner of it.
    for (let k = levelStart[cut] - 1; k >= 0; k--) order[near++] = queue[k];
    for (let k = levelStart[cut + 1], at = near; k < to - from; k++) order[at++] = queue[k];
    for (let k = from; k < to; k++) region[order[k]] = k < near ? from : k < separator ? near : -1;

    const isSmall = to - from < CORNER_SERVES;
    const children = this.dissect(from, near, isSmall) + this.dissect(near, separator, isSmall);
    this.parts.push({ from: separator, to, children });
    return 1;
  }
}

/** `order[k]` is the vertex to eliminate k-th. */
export function dissect(graph: Graph): { order: Int32Array; parts: readonly Part[] } {
  const dissector = new Dissector(graph);
  dissector.run();
  return { order: dissector.order, parts: dissector.parts };
}
