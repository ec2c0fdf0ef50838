import { ModelError } from '../language/diagnostics';
import { LIMITS, pastLimit } from '../language/limits';
import { hash } from './chance';
import type { Grammar, Rule } from './grammar';
import { emptyRanges, type Ranges, setStart, startOf } from './ranges';
import type { Rewriter } from './rewriter';
import { AS_MADE, arityOf, isFresh, productionOf, type Word } from './word';
import { WordWriter } from './writer';

export type ExpansionKind = 'decomposition' | 'interpretation';

/** A successor that is being expanded: a range of the pending modules, and how far along it we are. */
interface Level {
  start: number;
  next: number;
  end: number;
  /** The form of module not to expand again, or -1. */
  done: number;
  /** That of the predecessor. */
  identity: number;
}

/** One number for a module's symbol and how many parameters it has. */
const formOf = (word: Word, index: number): number => word.symbol[index] + arityOf(word, index) * 2 ** 16;

/**
 * Applies productions to each module of a word, and again to what they make, depth first. A decomposed word keeps
 * the parents that it had. In an interpreted word, a module's parent is the module that it draws.
 */
export function expand(word: Word, kind: ExpansionKind, grammar: Grammar, rewriter: Rewriter): Word {
  const { model, layout } = grammar;
  const drawing = kind === 'interpretation';
  const table = grammar[kind];
  const depth = model[kind].depth ?? Number.POSITIVE_INFINITY;
  const out = new WordWriter(
    layout,
    word.step,
    word.length,
    word.parameters.length,
    emptyRanges(word.length, Infinity),
  );
  const pending = new WordWriter(layout, word.step, 64, 64);
  const levels: Level[] = [];
  let height = 0;
  let applied = 0;

  function ruleFor(from: Word, index: number, place: number): Rule | undefined {
    const symbol = from.symbol[index];
    // What a timed production has just made may be due already.
    if (!drawing && layout.timed && isFresh(from, index) && grammar.rules[productionOf(from, index)]?.lifetime) {
      const timed = grammar.timed[symbol];
      const rule = timed && rewriter.choose(timed, from, index, word, place);
      if (rule) return rule;
    }
    const rules = table[symbol];
    if (!rules || height >= depth || (height > 0 && levels[height - 1].done === formOf(from, index))) return undefined;
    // A figure that draws itself again would otherwise meet with the same chance at every depth.
    if (drawing && layout.identified && height > 0 && from.identity[index] === levels[height - 1].identity) {
      from.identity[index] = hash(from.identity[index], height);
    }
    return rewriter.choose(rules, from, index, word, place);
  }

  /** Writes a module out, or puts its successor among the pending. Returns how many modules that used. */
  function visit(from: Word, index: number, place: number): number {
    const rule = ruleFor(from, index, place);
    if (!rule) {
      out.copy(from, index, index + 1, model.axiomSpan);
      return 1;
    }
    const what = rule.lifetime ? 'this timed production' : kind;
    if (height >= LIMITS.depth) throw new ModelError(pastLimit(`${what} goes past its depth`, LIMITS.depth), rule.span);
    if (++applied > LIMITS.modules) {
      throw new ModelError(pastLimit(`${what} is applied too often in one step`, LIMITS.modules), rule.span);
    }
    levels[height] ??= { start: 0, next: 0, end: 0, done: -1, identity: 0 };
    const level = levels[height++];
    level.start = level.next = pending.word.length;
    level.done = drawing && grammar.interpretedOnce[from.symbol[index]] ? formOf(from, index) : -1;
    if (layout.identified) level.identity = from.identity[index];
    rewriter.apply(rule, from, index, pending);
    level.end = pending.word.length;
    if (!drawing) word.fired[rule.id]++;
    if (!drawing && layout.identified && height > 1) distinguish(rule, level.start);
    return rule.predecessor.length;
  }

  /** A module that survives its decomposition would give the same identities to its offspring at every depth. */
  function distinguish({ successor, lifetime }: Rule, start: number): void {
    const { identity } = pending.word;
    for (let i = 0; !lifetime && i < successor.length; i++) {
      if (!successor[i].survives) identity[start + i] = hash(identity[start + i], height);
    }
  }

  for (let place = 0; place < word.length; ) {
    const kept = place;
    while (place < word.length && !table[word.symbol[place]] && (drawing || !grammar.timed[word.symbol[place]]))
      place++;
    if (kept < place) out.keep(word, kept, place, AS_MADE, model.axiomSpan);
    if (place === word.length) break;
    out.begin(place);
    const used = visit(word, place, place);
    while (height > 0) {
      const level = levels[height - 1];
      if (level.next < level.end) visit(pending.word, level.next++, place);
      else {
        pending.truncate(level.start);
        height--;
      }
    }
    place += used;
  }
  rewriter.work += applied;
  const expanded = Object.assign(out.finish(), { relays: word.relays, fired: word.fired });
  if (!drawing) expanded.successors = chained(word.successors, expanded.successors);
  return expanded;
}

/** What each module became in two rewritings, one after the other. */
function chained(first: Ranges, second: Ranges): Ranges {
  const both = emptyRanges(first.count, Infinity);
  for (let index = 0; index <= first.count; index++) setStart(both, index, startOf(second, startOf(first, index)));
  return both;
}
