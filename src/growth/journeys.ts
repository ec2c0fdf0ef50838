import { firstAtLeast, isFresh, parentOf, Relay, type Word } from '../derivation/word';
import type { Model } from '../language/model';
import { hasLength, Kind, ROOT, type Skeleton } from '../turtle/skeleton';
import { Fate, type Merger, placeOf } from './tree';

/** One signal's passage through a step. */
export interface Journey {
  /** Index into the model's signals. */
  signal: number;
  symbol: number;
  /** Nodes of the tree, whose ends mark the way: first the trail that it comes with, then the way ahead. */
  route: number[];
  /** The place in `route` at which it sets out. It arrives at the last. */
  start: number;
  /** Whether the way ahead is all new growth, on whose tip it rides. */
  rides: boolean;
  /** At first, then at last: how bright it is from 0 to 1, and how long its trail is in turtle steps. */
  strength: [number, number];
  trail: [number, number];
}

export interface Signalling {
  journeys: Journey[];
  /** By node: 1 where a new colour sweeps in from the base, -1 from the tip. Empty if the model has no signals. */
  sweep: Int8Array;
}

/** In mean internode lengths, and in nodes. */
const TRAIL = 2;
const LONGEST_TRAIL = 64;
const NONE = -1;

/** For each symbol, the signal that it belongs to, or -1. One that only carries a signal in a parameter belongs to none. */
export function signalsBySymbol(model: Model): Int32Array {
  const signalOf = new Int32Array(model.alphabet.length).fill(NONE);
  model.signals.forEach(({ symbols, parameter }, signal) => {
    if (parameter === undefined) for (const symbol of symbols) signalOf[symbol] = signal;
  });
  return signalOf;
}

/** A signal module at a whole step. */
export interface Station {
  module: number;
  signal: number;
  /** The node of the skeleton at whose end it shows. */
  node: number;
  /** The signal in the word before that handed it on, or -1. */
  relay: number;
  /** 1 if that lay towards the root, -1 if towards the tips, else 0. */
  heading: number;
  /** False where it has settled: as a state of the stem, which shows as a colour, or as a detected signal at rest. */
  pulses: boolean;
}

export function stationsOf(model: Model, skeleton: Skeleton, signalOf: Int32Array): Station[] {
  const { word, anchor } = skeleton;
  const stations: Station[] = [];
  let relays = 0;
  for (let module = 0; module < word.length; module++) {
    const signal = signalOf[word.symbol[module]];
    if (signal === NONE) continue;
    const parent = parentOf(word, module);
    while (relays < word.relays.length && word.relays[relays + Relay.predecessor] < parent) relays += Relay.stride;
    const relay = isFresh(word, module) ? relayFor(word, relays, parent, signal, signalOf) : NONE;
    const heading = relay === NONE ? 0 : Math.sign(parent - relay);
    const stem = isStem(skeleton, module);
    const node = anchor[stem && heading >= 0 ? module + 1 : module];
    const settled = stem ? heading === 0 : !model.signals[signal].declared && !isFresh(word, module);
    stations.push({ module, signal, node, relay, heading, pulses: !settled || word.step === 0 });
  }
  for (const front of skeleton.fronts ?? []) {
    const { module, relay } = front;
    const heading = relay === NONE ? 0 : Math.sign(parentOf(word, module) - relay);
    stations.push({ ...front, node: anchor[heading < 0 ? module : module + 1], heading, pulses: true });
  }
  return stations;
}

/** Whether a module draws a segment of its own axis. */
function isStem({ anchor, module, kind, parent }: Skeleton, index: number): boolean {
  for (let node = anchor[index + 1]; node !== ROOT && module[node] === index; node = parent[node]) {
    if (kind[node] === Kind.segment) return true;
  }
  return false;
}

function relayFor({ relays }: Word, from: number, predecessor: number, signal: number, signalOf: Int32Array): number {
  let found = NONE;
  for (let at = from; relays[at + Relay.predecessor] === predecessor; at += Relay.stride) {
    if (signalOf[relays[at + Relay.symbol]] === signal) return relays[at + Relay.signal];
    if (found === NONE) found = relays[at + Relay.signal];
  }
  return found;
}

export function planSignals(model: Model, before: Skeleton, after: Skeleton, merger: Merger): Signalling {
  if (model.signals.length === 0) return { journeys: [], sweep: new Int8Array(0) };
  const { tree, fromBefore, fromAfter } = merger;
  const signalOf = signalsBySymbol(model);
  // Signals in parameters pass through each other, so one module can hold several.
  const keyOf = (module: number, signal: number): number =>
    module * (model.signals.length + 1) + (model.signals[signal].parameter === undefined ? 0 : signal + 1);
  const old = new Map(stationsOf(model, before, signalOf).map((each) => [keyOf(each.module, each.signal), each]));
  const [oldTrail, newTrail] = [before, after].map((skeleton) => TRAIL * meanLength(skeleton));
  const followed = new Set<Station>();
  const journeys: Journey[] = [];
  const sweep = new Int8Array(tree.count);

  function travel(from: Station | undefined, to: Station | undefined, own: Station, strength: [number, number]): void {
    const end = to && placeOf(fromAfter, to.node);
    const start = from ? placeOf(fromBefore, from.node) : (end ?? ROOT);
    const behind = from ? trailBehind(from, before, merger) : [];
    const ahead = pathBetween(tree.parent, start, end ?? start);
    journeys.push({
      signal: own.signal,
      symbol: (own === to ? after : before).word.symbol[own.module],
      route: [...behind, ...ahead],
      start: behind.length,
      rides: ahead.every((node, i) => i === 0 || tree.fate[node] === Fate.born),
      strength,
      trail: [from?.heading ? oldTrail : 0, to?.heading && from ? newTrail : 0],
    });
  }

  for (const station of stationsOf(model, after, signalOf)) {
    const oldAt = (module: number): Station | undefined => old.get(keyOf(module, station.signal));
    const forerunner = before === after ? oldAt(station.module) : forerunnerOf(station, after.word, oldAt);
    if (station.heading && before !== after) markSweep(station, after, fromAfter, sweep);
    if (!station.pulses) continue;
    const same = forerunner?.pulses && forerunner.signal === station.signal;
    travel(forerunner, station, station, [same ? 1 : 0, 1]);
    if (!forerunner?.pulses) continue;
    if (!same) travel(forerunner, station, forerunner, [1, 0]);
    followed.add(forerunner);
  }
  for (const station of old.values()) {
    if (station.pulses && !followed.has(station)) travel(station, undefined, station, [1, 0]);
  }
  return { journeys, sweep };
}

/** Its own kind comes first, and then its predecessor before its context. */
function forerunnerOf(
  station: Station,
  word: Word,
  oldAt: (module: number) => Station | undefined,
): Station | undefined {
  const candidates = [oldAt(parentOf(word, station.module)), oldAt(station.relay)];
  return candidates.find((candidate) => candidate?.signal === station.signal) ?? candidates[0] ?? candidates[1];
}

function markSweep({ module, heading }: Station, after: Skeleton, places: Int32Array, sweep: Int8Array): void {
  for (let node = firstAtLeast(after.module, after.count, module); after.module[node] === module; node++) {
    sweep[places[node]] = heading;
  }
}

/** The nodes whose ends lie on the way along the stems from one node's end to another's, both included. */
function pathBetween(parent: Int32Array, from: number, to: number): number[] {
  const [down, up]: number[][] = [[], []];
  let [a, b] = [from, to];
  while (a !== b) {
    if (a > b) {
      down.push(a);
      a = parent[a];
    } else {
      up.push(b);
      b = parent[b];
    }
  }
  return [...down, a, ...up.reverse()];
}

/** The way that a signal came, farthest first: from the root, or down its own axis. */
function trailBehind({ heading, node, module }: Station, skeleton: Skeleton, merger: Merger): number[] {
  const { parent } = merger.tree;
  const here = placeOf(merger.fromBefore, node);
  const trail: number[] = [];
  if (heading > 0) {
    for (let at = here; at !== ROOT && trail.length < LONGEST_TRAIL; at = parent[at]) trail.push(parent[at]);
  } else if (heading < 0) {
    const axis = skeleton.depth[module];
    let last = node;
    let at = firstAtLeast(skeleton.module, skeleton.count, module);
    for (; at < skeleton.count && skeleton.order[at] >= axis && trail.length < LONGEST_TRAIL; at++) {
      if (skeleton.order[at] > axis) continue;
      if (skeleton.parent[at] !== last) break;
      trail.push(merger.fromBefore[at]);
      last = at;
    }
  }
  return trail.reverse();
}

/** Of what each module draws along its own axis, which may be a curve of several nodes. */
function meanLength({ count, kind, length, module, order, depth }: Skeleton): number {
  // Weighting by length keeps a few short stalks from shortening every trail.
  let sum = 0;
  let squares = 0;
  let own = 0;
  for (let node = 0; node < count; node++) {
    if (hasLength(kind[node]) && order[node] <= depth[module[node]]) own += Math.abs(length[node]);
    if (node + 1 < count && module[node + 1] === module[node]) continue;
    sum += own;
    squares += own * own;
    own = 0;
  }
  return sum ? squares / sum : 0;
}
