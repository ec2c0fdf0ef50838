import { ageOf } from '../derivation/word';
import { Rotation } from '../turtle/rotation';
import { endOf, Shape, type Skeleton } from '../turtle/skeleton';
import { Turn } from './motion';
import { type Pulse, placePulse, pulseFor } from './pulse';
import type { Transition } from './transition';
import { Fate } from './tree';

const scratch = new Rotation();

/** The plant at one moment: the nodes of a transition's tree, posed. Posing it again allocates nothing. */
export class Frame {
  /** How far through the step it is, from 0 to 1. */
  fraction = 0;
  readonly count: number;
  /** x, y, z for each node, in turtle steps. */
  readonly ends: Float64Array;
  readonly pulses: Pulse[];

  constructor(readonly transition: Transition) {
    const { before, after, tree, journeys } = transition;
    this.count = tree.count;
    this.ends = before === after ? before.end : new Float64Array(tree.count * 3);
    this.pulses = journeys.map(pulseFor);
  }

  get time(): number {
    return this.transition.before.word.step + this.fraction;
  }

  get flat(): boolean {
    return this.transition.before.flat && this.transition.after.flat;
  }

  pose(fraction: number): this {
    const { before, after, journeys } = this.transition;
    this.fraction = fraction;
    if (before !== after) this.poseNodes();
    for (let i = 0; i < journeys.length; i++) placePulse(this.pulses[i], journeys[i], this.ends, fraction);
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
    // Series, good to 1e-8 within a quarter turn, and several times quicker than Math.sin.
    const s = arc * arc;
    const sine =
      arc * (1 - (s / 6) * (1 - (s / 20) * (1 - (s / 42) * (1 - (s / 72) * (1 - (s / 110) * (1 - s / 156))))));
    const cosine = 1 - (s / 2) * (1 - (s / 12) * (1 - (s / 30) * (1 - (s / 56) * (1 - (s / 90) * (1 - s / 132)))));
    return into.set(
      turn[at] * cosine + turn[at + Turn.across] * sine,
      turn[at + 1] * cosine + turn[at + Turn.across + 1] * sine,
      turn[at + 2] * cosine + turn[at + Turn.across + 2] * sine,
      turn[at + 3] * cosine + turn[at + Turn.across + 3] * sine,
    );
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

  private poseNodes(): void {
    const { ends, fraction, count } = this;
    const { length } = this.transition.motion;
    for (let node = 0; node < count; node++) {
      const reach = length[node * 2] + (length[node * 2 + 1] - length[node * 2]) * fraction;
      const rotation = reach === 0 ? scratch : this.rotation(node, scratch);
      ends[node * 3] = this.start(node, 0) + rotation.headingX * reach;
      ends[node * 3 + 1] = this.start(node, 1) + rotation.headingY * reach;
      ends[node * 3 + 2] = this.start(node, 2) + rotation.headingZ * reach;
    }
  }
}
