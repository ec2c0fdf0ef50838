import type { Grammar } from './grammar';
import { parameterValue } from './parameter';
import { type Ranges, setStart, startOf } from './ranges';
import type { Rewriter } from './rewriter';
import { unfold } from './unfolding';
import type { Word } from './word';
import type { WordWriter } from './writer';

/** Modules are taken this many at a time: a function that is called often is compiled sooner than one long loop. */
const BATCH = 512;

/** The quick way to derive a DOL-system, with or without parameters: one where a module's symbol decides its successor. */
export class Substitution {
  /** By symbol: the length of its successor. */
  private readonly lengths: Int32Array;
  private readonly breadth: number;

  /** Undefined where a grammar needs more. */
  static of(grammar: Grammar): Substitution | undefined {
    const { model, layout, productions, decided, isCut, arity } = grammar;
    const plain = !layout.identified && !layout.timed && model.decomposition.productions.length === 0;
    const cuts = isCut.some((cut, symbol) => cut && arity[symbol].fewest < Infinity);
    const certain = productions.every((rules, symbol) => !rules || (decided[symbol] && !decided[symbol].after));
    return plain && certain && !cuts ? new Substitution(grammar) : undefined;
  }

  private constructor(private readonly grammar: Grammar) {
    this.lengths = Int32Array.from(grammar.decided, (rule) => rule?.successor.length ?? 1);
    this.breadth = grammar.decided.reduce((sum, rule) => sum + (rule?.successor.length ?? 0), 0);
  }

  /** Unfolding may go through every production for every step and every age, which only a long word repays. */
  pays({ step, length }: Word): boolean {
    return 2 * this.grammar.axiom.successor.length + this.breadth * step ** 2 < length;
  }

  /** How many modules there are of each symbol at a step, found without reading the word. */
  countsAt(step: number): Uint32Array {
    const { axiom, decided } = this.grammar;
    let counts = new Uint32Array(decided.length);
    for (const { symbol } of axiom.successor) counts[symbol]++;
    for (let i = 0; i < step; i++) {
      const before = counts;
      counts = before.map((count, symbol) => (decided[symbol] ? 0 : count));
      for (const [own, rule] of decided.entries())
        for (const { symbol } of rule?.successor ?? []) counts[symbol] += before[own];
    }
    return counts;
  }

  /** Fills a writer that has room for all that follows a word with these counts of symbols. */
  apply(word: Word, counts: Uint32Array, out: WordWriter, scope: Rewriter): void {
    const next = out.word;
    for (const [symbol, rule] of this.grammar.decided.entries()) if (rule) next.fired[rule.id] = counts[symbol];
    unfold(this.grammar, next);
    for (let from = 0; from < word.length; from += BATCH) {
      const to = Math.min(word.length, from + BATCH);
      if (out.layout.arity > 0) out.parameterCount = this.evaluate(word, from, to, out, scope);
      next.length = this.link(word, from, to, next.successors, next.length);
    }
    out.begun = word.length;
  }

  /** Records where some modules' successors start, and returns where the last one ends. */
  private link({ symbol }: Word, from: number, to: number, successors: Ranges, start: number): number {
    const { lengths } = this;
    let at = start;
    for (let index = from; index < to; index++) {
      setStart(successors, index, at);
      at += lengths[symbol[index]];
    }
    return at;
  }

  /** Writes the parameters of those successors, and returns how many there are so far. */
  private evaluate(word: Word, from: number, to: number, out: WordWriter, scope: Rewriter): number {
    const { decided } = this.grammar;
    const { locals } = scope;
    const { symbol, offsets: oldOffsets, parameters: old } = word;
    const { offsets, parameters: values } = out.word;
    let at = out.word.length;
    let count = out.parameterCount;
    for (let index = from, read = startOf(oldOffsets, from); index < to; index++) {
      const rule = decided[symbol[index]];
      if (rule === undefined) {
        for (const end = startOf(oldOffsets, index + 1); read < end; ) values[count++] = old[read++];
        setStart(offsets, ++at, count);
        continue;
      }
      const { slots } = rule.predecessor[0];
      for (let i = 0; i < slots.length; i++) locals[slots[i]] = old[read++];
      scope.age = word.step - word.birth[index];
      const { successor } = rule;
      for (let i = 0; i < successor.length; i++) {
        const { parameters } = successor[i];
        for (let p = 0; p < parameters.length; p++) {
          const value = parameterValue(parameters[p], locals, scope);
          if (!Number.isFinite(value)) scope.refuseValue(rule, successor[i].symbol, value);
          values[count++] = value;
        }
        setStart(offsets, ++at, count);
      }
    }
    return count;
  }
}
