import { ROOT, type Skeleton } from '../turtle/skeleton';
import { Fate, type Merger, placeOf } from './tree';

/**
 * The polygons of a step. Polygon p belongs to the tree's node[p] and has the corners from start[p] up to
 * start[p + 1]. Each corner slides from the end of one node to the end of another; mostly the two are the same.
 */
export interface Outlines {
  node: Int32Array;
  start: Int32Array;
  from: Int32Array;
  to: Int32Array;
}

/** Pairs the polygons of two skeletons. A corner that only one of a pair has emerges from its neighbour. */
export function planOutlines(before: Skeleton, after: Skeleton, { tree, fromBefore, fromAfter }: Merger): Outlines {
  const [node, start, from, to]: number[][] = [[], [0], [], []];
  const corner = (a: number, b: number): void => {
    from.push(a);
    to.push(b);
  };

  /** Follows a chain of nodes with the given fate, which have no length at one end of the step, to its base. */
  const bases = (fate: number): ((node: number) => number) => {
    const base = new Int32Array(before.polygons.node.length + after.polygons.node.length ? tree.count : 0);
    for (let n = 0; n < base.length; n++) base[n] = tree.fate[n] === fate ? placeOf(base, tree.parent[n]) : n;
    return (n) => placeOf(base, n);
  };
  const [atFirst, atLast] = [bases(Fate.born), bases(Fate.withers)];
  const [old, grown] = [cornersOf(before, fromBefore), cornersOf(after, fromAfter)];

  for (const owner of [...new Set([...old.keys(), ...grown.keys()])].sort((a, b) => a - b)) {
    const [a, b] = [old.get(owner) ?? [], grown.get(owner) ?? []];
    // An unpaired polygon grows from its first corner, or shrinks to it.
    let lastOld = a[0] ?? b[0] ?? ROOT;
    let lastNew = b[0] ?? lastOld;
    for (let i = 0, j = 0; i < a.length || j < b.length; ) {
      const [x, y] = [a[i] ?? tree.count, b[j] ?? tree.count];
      if (x <= y) lastOld = a[i++];
      if (y <= x) lastNew = b[j++];
      if (x === y) corner(x, y);
      else if (x < y) corner(x, atLast(x) === atLast(lastNew) ? x : lastNew);
      else corner(liesOnOutline(y, lastOld, a[i]) ? y : lastOld, y);
    }
    node.push(owner);
    start.push(from.length);
  }

  /** Whether a new corner begins at the last old corner, or on the edge that leads to the next. */
  function liesOnOutline(added: number, last: number, next?: number): boolean {
    const base = atFirst(added);
    if (base === atFirst(last)) return true;
    return base !== ROOT && next !== undefined && next !== ROOT && tree.before[base] === tree.before[next];
  }

  return {
    node: Int32Array.from(node),
    start: Int32Array.from(start),
    from: Int32Array.from(from),
    to: Int32Array.from(to),
  };
}

function cornersOf({ polygons: { node, start, corners } }: Skeleton, places: Int32Array): Map<number, number[]> {
  return new Map(
    node.map((owner, p) => [places[owner], corners.slice(start[p], start[p + 1]).map((n) => placeOf(places, n))]),
  );
}
