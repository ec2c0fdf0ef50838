import { keepWarm } from '../derivation/warm';
import type { Model } from '../language/model';
import type { Skeleton } from '../turtle/skeleton';
import { planSignals, type Signalling } from './journeys';
import { type Motion, planMotion } from './motion';
import { type Outlines, planOutlines } from './outlines';
import { merge, type Tree } from './tree';

/** All that is needed to pose the plant at any moment of one step. At a whole step, both skeletons are the same. */
export interface Transition extends Signalling {
  before: Skeleton;
  after: Skeleton;
  tree: Tree;
  motion: Motion;
  outlines: Outlines;
  /** The room in which its frame is posed. It is made here, so that a page is spared the fresh memory. */
  ends: Float64Array;
}

export function transitionBetween(model: Model, before: Skeleton, after: Skeleton): Transition {
  const merger = keepWarm(model, merge(before, after));
  return {
    before,
    after,
    tree: merger.tree,
    motion: planMotion(before, after, merger.tree),
    outlines: planOutlines(before, after, merger),
    ends: before === after ? before.end : new Float64Array(merger.tree.count * 3),
    ...planSignals(model, before, after, merger),
  };
}
