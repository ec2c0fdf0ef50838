import { Deriver } from '../derivation/deriver';
import { startOf } from '../derivation/ranges';
import { keepWarm } from '../derivation/warm';
import { countSymbols, type Word } from '../derivation/word';
import type { Model } from '../language/model';
import { BEHAVIOUR } from './behaviour';
import type { Pose } from './pose';
import { emptySkeleton, Kind, resizeSkeleton, type Skeleton } from './skeleton';
import { taper } from './taper';
import { Turtle } from './turtle';

/** A deriver whose query modules the turtle fills. */
export function deriverFor(model: Model): Deriver {
  const queries = model.alphabet.some(({ meaning }) => meaning?.command.startsWith('query'));
  return new Deriver(model, queries ? (word, deriver) => walk(deriver, word, word.length, true) : undefined);
}

export function skeletonOf(deriver: Deriver, word: Word): Skeleton {
  const { skeleton } = walk(deriver, word, word.length, false);
  resizeSkeleton(skeleton, skeleton.count);
  skeleton.blank = skeleton.kind.every((kind) => kind === Kind.move || kind === Kind.corner);
  skeleton.meanSegment = meanSegmentOf(skeleton);
  if (deriver.model.look.lines === 'taper') taper(skeleton);
  return skeleton;
}

/** The turtle, and the poses that it has saved, once it has read the first `modules` of a word. */
export function turtleAfter(deriver: Deriver, word: Word, modules: number): { pose: Pose; stack: Pose[] } {
  const { pose, stack, depth } = walk(deriver, word, modules, false);
  return { pose, stack: stack.slice(0, depth) };
}

function walk(deriver: Deriver, word: Word, modules: number, sensing: boolean): Turtle {
  const { model, grammar } = deriver;
  const drawn = deriver.interpret(word) ?? word;
  const skeleton = emptySkeleton(word, likelyNodes(model, drawn));
  const turtle = keepWarm(model, new Turtle(model, drawn, skeleton, sensing));
  const meanings = model.alphabet.map(({ meaning }) => meaning);
  const plain = meanings.map((meaning) => meaning && BEHAVIOUR[meaning.command]);
  const parametric = meanings.map((meaning) => meaning && BEHAVIOUR[meaning.withParameters ?? meaning.command]);
  const { anchor, depth } = skeleton;
  const { symbol: symbols, offsets, successors } = drawn;
  const interpreted = drawn !== word;
  const stopsAtCuts = !model.turtle.drawsPastCut;

  // The modules before `resumes` have been cut off.
  let resumes = 0;
  for (let module = 0, index = 0, parameter = 0; module < modules; module++) {
    anchor[module] = turtle.pose.node;
    depth[module] = turtle.depth;
    if (stopsAtCuts && module >= resumes && grammar.isCut[word.symbol[module]]) {
      resumes = deriver.endOfBranch(word, module);
    }
    for (const end = interpreted ? startOf(successors, module + 1) : module + 1; index < end; index++) {
      const symbol = symbols[index];
      const first = parameter;
      parameter = startOf(offsets, index + 1);
      const behaviour = parameter > first ? parametric[symbol] : plain[symbol];
      if (behaviour === undefined || module < resumes) continue;
      turtle.module = module;
      turtle.index = index;
      turtle.firstParameter = first;
      turtle.parameterCount = parameter - first;
      turtle.meaning = meanings[symbol];
      behaviour(turtle);
    }
  }
  anchor[modules] = turtle.pose.node;
  depth[modules] = turtle.depth;
  return turtle;
}

function meanSegmentOf({ count, kind, length }: Skeleton): number {
  let total = 0;
  let segments = 0;
  for (let node = 0; node < count; node++) {
    if (kind[node] !== Kind.segment) continue;
    total += Math.abs(length[node]);
    segments++;
  }
  return segments && total / segments;
}

/** The skeleton grows if this falls short. */
function likelyNodes(model: Model, word: Word): number {
  const makesNode = /^(draw|move|corner|close(?!Branch)|tube|leaf|flower|fruit|bud|ball|disc)/;
  return countSymbols(model, word).reduce(
    (sum, count, symbol) => sum + (makesNode.test(model.alphabet[symbol].meaning?.command ?? '') ? count : 0),
    0,
  );
}
