import { startOf } from '../derivation/ranges';
import { endOf, Kind, ROOT, type Skeleton } from '../turtle/skeleton';
import { findHeirs, NOBODY } from './heirs';

export enum Fate {
  persists = 0,
  born = 1,
  withers = 2,
}

/** The nodes of two consecutive skeletons in one tree: all of the later one's, and those that wither. */
export interface Tree {
  count: number;
  parent: Int32Array;
  fate: Uint8Array;
  /** Its node in the earlier skeleton. One that is born has the node that it sprouts from, or ROOT. */
  before: Int32Array;
  /** Its node in the later skeleton. One that withers has the node that it shrinks to, or ROOT. */
  after: Int32Array;
  /** How far along `before` it ends at first, from 0 to 1. */
  reaches: Float32Array;
  /** How much of `before` it takes. */
  share: Float32Array;
  /**
   * x, y, z from the parent's end to where the node really starts, at first and then at last.
   * Empty where there are no gaps, as in most models.
   */
  gap: Float32Array;
}

export interface Merger {
  tree: Tree;
  /** For each skeleton's nodes, the node of the tree that ends where they do. */
  fromBefore: Int32Array;
  fromAfter: Int32Array;
}

export const placeOf = (map: Int32Array, node: number): number => (node === ROOT ? ROOT : map[node]);

/** Merges two skeletons in word order. Given one skeleton twice, every node simply persists. */
export function merge(before: Skeleton, after: Skeleton): Merger {
  return before === after ? standStill(before) : new Merge(before, after).run();
}

function standStill({ count, parent }: Skeleton): Merger {
  const same = new Int32Array(count);
  for (let node = 0; node < count; node++) same[node] = node;
  const whole = new Float32Array(count).fill(1);
  const fate = new Uint8Array(count).fill(Fate.persists);
  const tree = {
    count,
    parent,
    fate,
    before: same,
    after: same,
    reaches: whole,
    share: whole,
    gap: new Float32Array(0),
  };
  return { tree, fromBefore: same, fromAfter: same };
}

class Merge implements Merger {
  readonly tree: Tree;
  readonly fromBefore: Int32Array;
  readonly fromAfter: Int32Array;
  private readonly forebear: Int32Array;
  /** For each old node: how many heirs it has, their total length, and the share handed out so far. */
  private readonly heirs: Int32Array;
  private readonly estate: Float64Array;
  private readonly given: Float64Array;
  /** The next old node to consider for withering. */
  private old = 0;
  /** The old module whose nodes were last considered; where its successor lies, and whether it left any heir. */
  private readonly dying = { module: -1, from: 0, to: 0, bequeaths: false };

  constructor(
    private readonly before: Skeleton,
    private readonly after: Skeleton,
  ) {
    this.forebear = findHeirs(before, after);
    this.heirs = new Int32Array(before.count);
    this.estate = new Float64Array(before.count);
    this.given = new Float64Array(before.count);
    let count = before.count + after.count;
    for (let node = 0; node < after.count; node++) {
      const forebear = this.forebear[node];
      if (forebear === NOBODY) continue;
      if (this.heirs[forebear]++ === 0) count--;
      this.estate[forebear] += Math.abs(after.length[node]);
    }
    this.tree = {
      count: 0,
      parent: new Int32Array(count),
      fate: new Uint8Array(count),
      before: new Int32Array(count),
      after: new Int32Array(count),
      reaches: new Float32Array(count),
      share: new Float32Array(count),
      gap: new Float32Array(0),
    };
    this.fromBefore = new Int32Array(before.count).fill(ROOT);
    this.fromAfter = new Int32Array(after.count).fill(ROOT);
  }

  run(): this {
    const { before, after, forebear } = this;
    const { successors } = after.word;
    for (let node = 0, module = 0; node < after.count; node++) {
      while (startOf(successors, module + 1) <= after.module[node]) module++;
      while (this.old < before.count && (before.module[this.old] < module || this.old < forebear[node])) this.passOld();
      if (forebear[node] === NOBODY) this.addNewborn(node, module);
      else this.addHeir(node, forebear[node]);
    }
    while (this.old < before.count) this.passOld();
    return this;
  }

  /** A node hangs from whichever comes later: what it stood on before, or what it will stand on. */
  private add(fate: number, stoodOn: number, willStandOn: number): number {
    const { tree } = this;
    const node = tree.count++;
    const parent = Math.max(placeOf(this.fromBefore, stoodOn), placeOf(this.fromAfter, willStandOn));
    tree.parent[node] = parent;
    tree.fate[node] = fate;
    tree.before[node] = placeOf(tree.before, parent);
    tree.after[node] = placeOf(tree.after, parent);
    tree.reaches[node] = parent === ROOT ? 1 : tree.reaches[parent];
    return node;
  }

  private addNewborn(grown: number, module: number): void {
    const node = this.add(Fate.born, this.before.anchor[module], this.after.parent[grown]);
    this.endAs(node, grown);
  }

  private addHeir(grown: number, old: number): void {
    const node = this.add(Fate.persists, this.before.parent[old], this.after.parent[grown]);
    const estate = this.estate[old];
    this.startAs(node, old, estate > 0 ? Math.abs(this.after.length[grown]) / estate : 1 / this.heirs[old]);
    this.endAs(node, grown);
  }

  private passOld(): void {
    const { before, after, dying } = this;
    const old = this.old++;
    if (this.heirs[old] > 0) return;
    const module = before.module[old];
    if (module !== dying.module) this.consider(module, old);
    // With nothing of its module left to hold it in place, it rides on the tip of what replaces it, if that shows.
    const tip = after.anchor[dying.to];
    const shows = tip === ROOT || after.kind[tip] !== Kind.move;
    const rides = shows && !dying.bequeaths && before.order[old] === before.depth[module];
    const node = this.add(Fate.withers, before.parent[old], rides ? tip : after.anchor[dying.from]);
    this.startAs(node, old, 1);
  }

  private consider(module: number, old: number): void {
    const { before, dying } = this;
    const { successors } = this.after.word;
    dying.module = module;
    dying.from = startOf(successors, module);
    dying.to = startOf(successors, module + 1);
    dying.bequeaths = before.module[old - 1] === module;
    for (let node = old; before.module[node] === module; node++) dying.bequeaths ||= this.heirs[node] > 0;
  }

  private startAs(node: number, old: number, share: number): void {
    const { tree, before } = this;
    const given = this.given[old];
    const on = tree.before[node];
    const along = tree.reaches[node];
    const joined = given === 0 ? on === before.parent[old] && along === 1 : on === old && along === Math.fround(given);
    if (!joined) {
      for (let axis = 0; axis < 3; axis++) {
        this.setGap(node, axis, pointOn(before, old, given, axis), pointOn(before, on, along, axis));
      }
    }
    this.given[old] = given + share;
    this.fromBefore[old] = node;
    tree.before[node] = old;
    tree.share[node] = share;
    tree.reaches[node] = given + share;
  }

  private endAs(node: number, grown: number): void {
    const { tree, after } = this;
    const on = tree.after[node];
    const parent = after.parent[grown];
    if (on !== parent) {
      for (let axis = 0; axis < 3; axis++) {
        this.setGap(node, 3 + axis, endOf(after.end, parent, axis), endOf(after.end, on, axis));
      }
    }
    this.fromAfter[grown] = node;
    tree.after[node] = grown;
  }

  private setGap(node: number, field: number, wanted: number, found: number): void {
    if (Math.abs(wanted - found) < 1e-6 * (Math.abs(wanted) + Math.abs(found)) + 1e-12) return;
    if (this.tree.gap.length === 0) this.tree.gap = new Float32Array(this.tree.parent.length * 6);
    this.tree.gap[node * 6 + field] = wanted - found;
  }
}

function pointOn({ end, parent }: Skeleton, node: number, along: number, axis: number): number {
  if (node === ROOT) return 0;
  const start = endOf(end, parent[node], axis);
  return start + (end[node * 3 + axis] - start) * along;
}
