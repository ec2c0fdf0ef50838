import { isFresh, Relay } from '../../derivation/word';
import { planSignals } from '../../growth/journeys';
import { merge } from '../../growth/tree';
import type { Model } from '../../language/model';
import { ROOT, type Skeleton } from '../../turtle/skeleton';

/** A signal that shows as a pulse at a whole step. */
export interface Beacon {
  module: number;
  signal: number;
  /** The node at whose end it is. */
  node: number;
  /** The modules of the word before that may have been this signal: its predecessor, then those beside that. */
  forerunners: number[];
}

/** The pulses that the stage shows for a skeleton, each with its module. Both come in the order of the word. */
export function beaconsOf(model: Model, skeleton: Skeleton): Beacon[] {
  if (model.signals.length === 0) return [];
  const { word, anchor } = skeleton;
  const { relays } = word;
  let [module, relay] = [-1, 0];
  return planSignals(model, skeleton, skeleton, merge(skeleton, skeleton)).journeys.map(({ signal, symbol, route }) => {
    const node = route.at(-1) ?? ROOT;
    do module++;
    while (
      module < word.length &&
      (word.symbol[module] !== symbol || (anchor[module] !== node && anchor[module + 1] !== node))
    );
    const forerunners = [word.parent[module]];
    while (relays[relay + Relay.predecessor] < forerunners[0]) relay += Relay.stride;
    for (
      let at = relay;
      isFresh(word, module) && relays[at + Relay.predecessor] === forerunners[0];
      at += Relay.stride
    ) {
      forerunners.push(relays[at + Relay.signal]);
    }
    return { module, signal, node, forerunners };
  });
}
