import { sizeOf, startOf } from '../derivation/ranges';
import { hasLength, Kind, type Skeleton } from '../turtle/skeleton';

export const NOBODY = -1;

/** The nodes that one module, or one successor, draws. `axis` is the branch order at which it starts. */
interface Figure {
  skeleton: Skeleton;
  from: number;
  to: number;
  axis: number;
}

/**
 * For each node of the later skeleton, the node of the earlier one that it inherits from, or NOBODY.
 * Heirs of one node lie in order along one axis.
 */
export function findHeirs(before: Skeleton, after: Skeleton): Int32Array {
  const forebear = new Int32Array(after.count).fill(NOBODY);
  const { successors } = after.word;
  const grown: Figure = { skeleton: after, from: 0, to: 0, axis: 0 };

  /** Points `grown` at what a module's successor draws. Modules must be asked for in order. */
  function seek(module: number): boolean {
    const head = startOf(successors, module);
    const end = startOf(successors, module + 1);
    while (grown.from < after.count && after.module[grown.from] < head) grown.from++;
    grown.to = grown.from;
    while (grown.to < after.count && after.module[grown.to] < end) grown.to++;
    grown.axis = after.depth[head];
    return grown.to > grown.from;
  }

  for (let from = 0, to = 0; from < before.count; from = to) {
    const module = before.module[from];
    const axis = before.depth[module];
    while (to < before.count && before.module[to] === module) to++;
    const drawn = seek(module);

    if (to - from === 1 && before.order[from] === axis && hasLength(before.kind[from])) {
      // Fractals are often written with an F that is erased, followed by a letter that redraws it.
      const erased = sizeOf(successors, module) === 0 && module + 1 < successors.count;
      const redrawn = erased && before.module[to] !== module + 1 && seek(module + 1);
      if (drawn || redrawn) shareAlongAxis(from, before.kind[from], grown, forebear);
    } else if (grown.to - grown.from === to - from && alike(before, from, axis, grown)) {
      for (let i = 0; i < to - from; i++) forebear[grown.from + i] = from + i;
    } else if (drawn) {
      matchFigures(
        { skeleton: before, from, to, axis },
        survivorIn(grown, before.word.symbol[module]) ?? grown,
        forebear,
      );
    }
  }
  return forebear;
}

function shareAlongAxis(node: number, kind: number, { skeleton, from, to, axis }: Figure, forebear: Int32Array): void {
  for (let heir = from; heir < to; heir++) {
    if (skeleton.order[heir] <= axis && skeleton.kind[heir] === kind) forebear[heir] = node;
  }
}

/** Whether the nodes from `i` on form the same tree as a figure. */
function alike(a: Skeleton, i: number, axis: number, figure: Figure): boolean {
  const { skeleton: b, from: j } = figure;
  for (let n = 0; n < figure.to - j; n++) {
    if (a.kind[i + n] !== b.kind[j + n] || a.order[i + n] - axis !== b.order[j + n] - figure.axis) return false;
    if (Math.max(-1, a.parent[i + n] - i) !== Math.max(-1, b.parent[j + n] - j)) return false;
  }
  return true;
}

/** Where just one module on the successor's axis has the old symbol, as an apex does, the old figure is its own. */
function survivorIn({ skeleton, from, to, axis }: Figure, symbol: number): Figure | undefined {
  let found: Figure | undefined;
  for (let node = from; node < to; node++) {
    const module = skeleton.module[node];
    if (skeleton.word.symbol[module] !== symbol || skeleton.depth[module] > axis) continue;
    if (found && skeleton.module[found.from] !== module) return undefined;
    found ??= { skeleton, from: node, to: node, axis };
    found.to = node + 1;
  }
  return found;
}

interface Axis {
  /** Its nodes, by kind. */
  nodes: number[][];
  branches: Axis[];
  /** How many segments of the axis that bears it lie below it. */
  height: number;
}

const segmentsOf = ({ nodes }: Axis): number => nodes[Kind.segment]?.length ?? 0;

function axesOf({ skeleton, from, to, axis }: Figure): Axis {
  const { parent, order, kind } = skeleton;
  const main: Axis = { nodes: [], branches: [], height: 0 };
  const axisOf: Axis[] = [];
  for (let node = from; node < to; node++) {
    const inside = parent[node] >= from;
    let own = inside ? axisOf[parent[node] - from] : main;
    if (order[node] > (inside ? order[parent[node]] : axis)) {
      const branch: Axis = { nodes: [], branches: [], height: segmentsOf(own) };
      own.branches.push(branch);
      own = branch;
    }
    axisOf.push(own);
    own.nodes[kind[node]] ??= [];
    own.nodes[kind[node]].push(node);
  }
  return main;
}

/** Matches axis to axis and branch to branch, in order. */
function matchFigures(old: Figure, grown: Figure, forebear: Int32Array): void {
  const pairs = [[axesOf(old), axesOf(grown)]];
  for (const [a, b] of pairs) {
    // A bare axis stretches, and so does one segment whose branches can stay at its ends.
    // Any other keeps its branches in place, and gains at its tip.
    const atEnds = segmentsOf(a) === 1 ? b.branches.filter(({ height }) => height % segmentsOf(b) === 0) : [];
    const stretches = a.branches.every(({ height }, i) => Math.sign(atEnds[i]?.height) === height);
    b.nodes.forEach((heirs, kind) => {
      const nodes = a.nodes[kind] ?? [];
      const parts = stretches && hasLength(kind) ? Math.max(nodes.length, heirs.length) : nodes.length;
      heirs.forEach((heir, i) => {
        forebear[heir] = nodes[Math.floor((i * nodes.length) / parts)] ?? NOBODY;
      });
    });
    const branches = stretches ? atEnds : b.branches;
    for (let i = 0; i < Math.min(a.branches.length, branches.length); i++) pairs.push([a.branches[i], branches[i]]);
  }
}
