import { Rotation } from '../turtle/rotation';
import { hasLength, isOrgan, Kind, ROOT, Shape, type Skeleton } from '../turtle/skeleton';
import { Fate, type Tree } from './tree';

/** Offsets into a node's `turn`. At fraction u its rotation is start·cos(u·arc) + across·sin(u·arc). */
export enum Turn {
  stride = 9,
  start = 0,
  across = 4,
  arc = 8,
}

/** How each node of a tree changes in the course of a step. */
export interface Motion {
  kind: Uint8Array;
  /** The nodes that are organs. */
  organs: Int32Array;
  /** At first, then at last. */
  length: Float32Array;
  /** A skeleton's `shape` at first, then at last. */
  shape: Float32Array;
  turn: Float32Array;
}

/** A leaf is born folded, at this fraction of its breadth. */
const FOLDED = 0.25;
const TINY = 1e-6;

const first = new Rotation();
const last = new Rotation();

export function planMotion(before: Skeleton, after: Skeleton, tree: Tree): Motion {
  const { count, fate } = tree;
  const motion: Motion = {
    kind: new Uint8Array(count),
    organs: new Int32Array(0),
    length: new Float32Array(count * 2),
    shape: new Float32Array(count * 2 * Shape.stride),
    turn: new Float32Array(count * Turn.stride),
  };
  const flat = before.flat && after.flat;
  for (let node = 0; node < count; node++) {
    const old = tree.before[node];
    const grown = tree.after[node];
    if (fate[node] === Fate.born) planBirthOrDeath(motion, node, 1, after, grown, before, old);
    else if (fate[node] === Fate.withers) planBirthOrDeath(motion, node, 0, before, old, after, grown);
    else {
      motion.kind[node] = after.kind[grown];
      motion.length[node * 2] = before.length[old] * tree.share[node];
      motion.length[node * 2 + 1] = after.length[grown];
      planReshaping(motion.shape, node, before, old, after, grown, tree);
      first.read(before.rotation, old * 4);
      last.read(after.rotation, grown * 4);
      planTurn(motion.turn, node * Turn.stride, flat && hasLength(after.kind[grown]));
    }
  }
  motion.organs = organsAmong(motion.kind);
  return motion;
}

function organsAmong(kind: Uint8Array): Int32Array {
  const organs: number[] = [];
  for (let node = 0; node < kind.length; node++) if (isOrgan(kind[node])) organs.push(node);
  return Int32Array.from(organs);
}

/** A node that exists at one end of the step only, `side`. At the other end it is a point on the node `host`. */
function planBirthOrDeath(
  { kind, length, shape, turn }: Motion,
  node: number,
  side: number,
  own: Skeleton,
  index: number,
  other: Skeleton,
  host: number,
): void {
  const full = (node * 2 + side) * Shape.stride;
  const point = (node * 2 + 1 - side) * Shape.stride;
  kind[node] = own.kind[index];
  length[node * 2 + side] = own.length[index];
  for (let i = 0; i < 4; i++) turn[node * Turn.stride + i] = own.rotation[index * 4 + i];
  for (let i = 0; i < Shape.stride; i++) shape[full + i] = shape[point + i] = own.shape[index * Shape.stride + i];

  if (kind[node] === Kind.segment) {
    // In the middle of a stem it keeps the stem's girth, or the stem would show a waist.
    const girth = continues(own, index, other, host) ? other.shape[host * Shape.stride + Shape.endRadius] : 0;
    shape[point + Shape.startRadius] = Math.min(girth, shape[full + Shape.startRadius]);
    shape[point + Shape.endRadius] = Math.min(girth, shape[full + Shape.endRadius]);
  } else {
    shape[point + Shape.size] = 0;
    if (kind[node] === Kind.leaf) shape[point + Shape.form] *= FOLDED;
    if (kind[node] === Kind.flower && side === 1) shape[point + Shape.form] = 0;
  }
}

/** Whether a segment that is born or withers lies on the same axis as the segment that it grows out of. */
export function continues(own: Skeleton, index: number, other: Skeleton, host: number): boolean {
  return host !== ROOT && other.kind[host] === Kind.segment && other.order[host] === own.order[index];
}

function planReshaping(
  shape: Float32Array,
  node: number,
  before: Skeleton,
  old: number,
  after: Skeleton,
  grown: number,
  tree: Tree,
): void {
  const at = node * 2 * Shape.stride;
  for (let i = 0; i < Shape.stride; i++) {
    shape[at + i] = before.shape[old * Shape.stride + i];
    shape[at + Shape.stride + i] = after.shape[grown * Shape.stride + i];
  }
  if (tree.share[node] === 1 || after.kind[grown] !== Kind.segment) return;
  const base = shape[at + Shape.startRadius];
  const slope = shape[at + Shape.endRadius] - base;
  shape[at + Shape.startRadius] = base + slope * (tree.reaches[node] - tree.share[node]);
  shape[at + Shape.endRadius] = base + slope * tree.reaches[node];
}

/** The shortest arc from `first` to `last`. In the plane only the heading matters, so a half roll is no motion. */
function planTurn(turn: Float32Array, at: number, inPlane: boolean): void {
  const { x, y, z, w } = first;
  first.write(turn, at + Turn.start);
  if (x === last.x && y === last.y && z === last.z && w === last.w) return;

  if (inPlane) {
    const cross = first.headingX * last.headingY - first.headingY * last.headingX;
    const dot = first.headingX * last.headingX + first.headingY * last.headingY;
    if (Math.abs(cross) < TINY && dot > 0) return;
    // Neighbours that all make a half turn must go round the same way.
    const angle = Math.abs(cross) < TINY ? Math.PI : Math.atan2(cross, dot);
    last.set(-y, x, w, -z).write(turn, at + Turn.across);
    turn[at + Turn.arc] = angle / 2;
    return;
  }

  const dot = x * last.x + y * last.y + z * last.z + w * last.w;
  const sign = Math.abs(dot) > TINY ? Math.sign(dot) : halfTurnSign();
  last.set(
    last.x * sign - x * dot * sign,
    last.y * sign - y * dot * sign,
    last.z * sign - z * dot * sign,
    last.w * sign - w * dot * sign,
  );
  const sine = Math.sqrt(last.x * last.x + last.y * last.y + last.z * last.z + last.w * last.w);
  if (sine < TINY / 10) return;
  last.set(last.x / sine, last.y / sine, last.z / sine, last.w / sine).write(turn, at + Turn.across);
  turn[at + Turn.arc] = Math.atan2(sine, dot * sign);
}

/** A half turn has two shortest arcs. Choosing by its axis in the world keeps a whole branch together. */
function halfTurnSign(): number {
  const { x, y, z } = new Rotation().copy(last).compose(-first.x, -first.y, -first.z, first.w);
  return 0.31 * x + 0.53 * y + 0.79 * z < 0 ? -1 : 1;
}
