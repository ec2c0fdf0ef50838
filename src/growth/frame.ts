import { ageOf } from '../derivation/word';
import { Rotation } from '../turtle/rotation';
import { endOf, Shape, type Skeleton } from '../turtle/skeleton';
import { Turn } from './motion';
import { type Pulse, placePulse, pulseFor } from './pulse';
import type { Transition } from './transition';
import { Fate } from './tree';

// Series, good to 1e-8 within a quarter turn, and several times quicker than Math.sin and Math.cos.
function sineOf(x: number): number {
  const s = x * x;
  return (
    x * (1 - s * (1 / 6 - s * (1 / 120 - s * (1 / 5040 - s * (1 / 362880 - s * (1 / 39916800 - s / 6227020800))))))
  );
}

function cosineOf(x: number): number {
  const s = x * x;
  return 1 - s * (1 / 2 - s * (1 / 24 - s * (1 / 720 - s * (1 / 40320 - s * (1 / 3628800 - s * (1 / 479001600))))));
}

/** An organ at one moment: where it stands, and the fields of its `Shape`. */
export class Organ {
  x = 0;
  y = 0;
  z = 0;
  readonly rotation = new Rotation();
  size = 0;
  form = 0;
  parts = 0;
}

/** The plant at one moment: the nodes of a transition's tree, posed. Posing it again allocates nothing. */
export class Frame {
  /** How far through the step it is, from 0 to 1. */
  fraction = 0;
  readonly count: number;
  /** x, y, z for each node, in turtle steps. */
  readonly ends: Float64Array;
  readonly pulses: Pulse[];

  constructor(readonly transition: Transition) {
    const { tree, ends, journeys } = transition;
    this.count = tree.count;
    this.ends = ends;
    this.pulses = journeys.map(pulseFor);
  }

  get time(): number {
    return this.transition.before.word.step + this.fraction;
  }

  get flat(): boolean {
    return this.transition.before.flat && this.transition.after.flat;
  }

  pose(time: number): this {
    const { before, after, journeys } = this.transition;
    this.fraction = before === after ? 0 : time - before.word.step;
    if (before !== after) this.poseNodes();
    for (let i = 0; i < journeys.length; i++) placePulse(this.pulses[i], journeys[i], this.ends, this.fraction);
    return this;
  }

  /** One coordinate of a node's start. */
  start(node: number, axis: number): number {
    const { parent, gap } = this.transition.tree;
    const joint = endOf(this.ends, parent[node], axis);
    if (gap.length === 0) return joint;
    return joint + gap[node * 6 + axis] * (1 - this.fraction) + gap[node * 6 + 3 + axis] * this.fraction;
  }

  /** One coordinate of a corner in the transition's outlines. */
  corner(index: number, axis: number): number {
    const { from, to } = this.transition.outlines;
    const first = endOf(this.ends, from[index], axis);
    return first + (endOf(this.ends, to[index], axis) - first) * this.fraction;
  }

  /** One of the fields in `Shape`. */
  shape(node: number, field: number): number {
    const { shape } = this.transition.motion;
    const at = node * 2 * Shape.stride + field;
    return shape[at] + (shape[at + Shape.stride] - shape[at]) * this.fraction;
  }

  rotation(node: number, into: Rotation): Rotation {
    const { turn } = this.transition.motion;
    const at = node * Turn.stride;
    const arc = turn[at + Turn.arc] * this.fraction;
    if (arc === 0) return into.read(turn, at + Turn.start);
    const sine = sineOf(arc);
    const cosine = cosineOf(arc);
    return into.set(
      turn[at] * cosine + turn[at + Turn.across] * sine,
      turn[at + 1] * cosine + turn[at + Turn.across + 1] * sine,
      turn[at + 2] * cosine + turn[at + Turn.across + 2] * sine,
      turn[at + 3] * cosine + turn[at + Turn.across + 3] * sine,
    );
  }

  organ(node: number, into: Organ): void {
    into.x = this.ends[node * 3];
    into.y = this.ends[node * 3 + 1];
    into.z = this.ends[node * 3 + 2];
    into.size = this.shape(node, Shape.size);
    into.form = this.shape(node, Shape.form);
    into.parts = this.shape(node, Shape.parts);
    this.rotation(node, into.rotation);
  }

  /** How much of a node there is, from 0 to 1. */
  presence(node: number): number {
    const fate = this.transition.tree.fate[node];
    if (fate === Fate.persists) return 1;
    return fate === Fate.born ? this.fraction : 1 - this.fraction;
  }

  /** The module that draws a node: in the later word, unless the node withers. */
  source(node: number): { skeleton: Skeleton; module: number } {
    const { before, after, tree } = this.transition;
    return tree.fate[node] === Fate.withers
      ? { skeleton: before, module: before.module[tree.before[node]] }
      : { skeleton: after, module: after.module[tree.after[node]] };
  }

  age(node: number): number {
    const { before, after, tree } = this.transition;
    const at = (skeleton: Skeleton, index: number): number => ageOf(skeleton.word, skeleton.module[index]);
    const first = tree.fate[node] === Fate.born ? 0 : at(before, tree.before[node]);
    const last = tree.fate[node] === Fate.withers ? first + 1 : at(after, tree.after[node]);
    return first + (last - first) * this.fraction;
  }

  /** The same as `start` and `rotation` for every node, in one pass. */
  private poseNodes(): void {
    const { ends, fraction, count } = this;
    const { length, turn } = this.transition.motion;
    const { parent, gap } = this.transition.tree;
    const gapped = gap.length > 0;
    for (let node = 0; node < count; node++) {
      const below = parent[node] * 3;
      let endX = below < 0 ? 0 : ends[below];
      let endY = below < 0 ? 0 : ends[below + 1];
      let endZ = below < 0 ? 0 : ends[below + 2];
      if (gapped) {
        endX += gap[node * 6] * (1 - fraction) + gap[node * 6 + 3] * fraction;
        endY += gap[node * 6 + 1] * (1 - fraction) + gap[node * 6 + 4] * fraction;
        endZ += gap[node * 6 + 2] * (1 - fraction) + gap[node * 6 + 5] * fraction;
      }
      const at = node * Turn.stride;
      let x = turn[at + Turn.start];
      let y = turn[at + Turn.start + 1];
      let z = turn[at + Turn.start + 2];
      let w = turn[at + Turn.start + 3];
      const arc = turn[at + Turn.arc] * fraction;
      if (arc !== 0) {
        const sine = sineOf(arc);
        const cosine = cosineOf(arc);
        x = x * cosine + turn[at + Turn.across] * sine;
        y = y * cosine + turn[at + Turn.across + 1] * sine;
        z = z * cosine + turn[at + Turn.across + 2] * sine;
        w = w * cosine + turn[at + Turn.across + 3] * sine;
      }
      const reach = length[node * 2] + (length[node * 2 + 1] - length[node * 2]) * fraction;
      ends[node * 3] = endX + 2 * (x * y - w * z) * reach;
      ends[node * 3 + 1] = endY + (1 - 2 * (x * x + z * z)) * reach;
      ends[node * 3 + 2] = endZ + 2 * (y * z + w * x) * reach;
    }
  }
}
