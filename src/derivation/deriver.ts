import { ModelError } from '../language/diagnostics';
import { compileBlock, type Execute } from '../language/expression/compile';
import { LIMITS, pastLimit } from '../language/limits';
import type { Model } from '../language/model';
import { streamFor } from './chance';
import { expand } from './expander';
import { Grammar, type Rule } from './grammar';
import { Rewriter } from './rewriter';
import { countSymbols, isFresh, productionOf, type Word } from './word';
import { WordWriter } from './writer';

/** Fills a word's query modules. The turtle supplies it, since derivation knows no geometry. */
export type Sense = (word: Word, deriver: Deriver) => void;

/** Makes each word of a model from the one before. It keeps no state between steps. */
export class Deriver {
  readonly grammar: Grammar;
  private readonly rewriter: Rewriter;
  private readonly blocks: Record<'start' | 'startEach' | 'endEach' | 'end', Execute>;

  constructor(
    readonly model: Model,
    private readonly sense?: Sense,
  ) {
    this.grammar = new Grammar(model);
    this.rewriter = new Rewriter(this.grammar);
    const { start, startEach, endEach, end } = model.program;
    this.blocks = {
      start: compileBlock(start),
      startEach: compileBlock(startEach),
      endEach: compileBlock(endEach),
      end: compileBlock(end),
    };
  }

  axiom(): Word {
    const { grammar, rewriter, model } = this;
    rewriter.begin(0, model.program.globals, 'derive');
    this.blocks.start(rewriter);
    const seed = new WordWriter(grammar.layout, 0, 1, 0).word;
    seed.identity.fill(streamFor(model.seed, 'identity')() * 2 ** 32);
    const out = new WordWriter(grammar.layout, 0, 0, 0);
    rewriter.apply(grammar.axiom, seed, 0, out, -1);
    return this.complete(model.decomposition.onAxiom ? this.decompose(out.finish()) : out.finish());
  }

  next(word: Word): Word {
    const { rewriter } = this;
    rewriter.begin(word.step + 1, word.globals, 'derive');
    this.blocks.startEach(rewriter);
    const next = this.decompose(this.rewrite(word));
    this.blocks.endEach(rewriter);
    if (next.step === this.model.steps) this.blocks.end(rewriter);
    return this.complete(next);
  }

  /** The word as the turtle reads it, where `parent` is the module drawn; undefined if that is the word itself. */
  interpret(word: Word): Word | undefined {
    if (this.model.interpretation.productions.length === 0) return undefined;
    this.rewriter.begin(word.step, word.globals, 'draw');
    return expand(word, 'interpretation', this.grammar, this.rewriter);
  }

  /** The modules of `before` that were the context in which module `index` of the next word was made. */
  contextOf(before: Word, word: Word, index: number): number[] {
    const rule = isFresh(word, index) ? this.grammar.rules[productionOf(word, index)] : undefined;
    if (!rule || rule.id >= this.model.productions.length) return [];
    const { context } = this.rewriter;
    for (let first = word.parent[index]; first > word.parent[index] - rule.predecessor.length; first--) {
      if (before.symbol[first] !== rule.predecessor[0].symbol) continue;
      if (context.matches(rule, before, first, first + rule.predecessor.length)) {
        return context.matched.slice(0, context.found).sort((a, b) => a - b);
      }
    }
    return [];
  }

  private complete(word: Word): Word {
    word.globals = this.rewriter.globals;
    this.sense?.(word, this);
    return word;
  }

  private decompose(word: Word): Word {
    const needed = this.model.decomposition.productions.length > 0 || this.grammar.layout.timed;
    return needed ? expand(word, 'decomposition', this.grammar, this.rewriter) : word;
  }

  private rewrite(word: Word): Word {
    const { grammar, rewriter } = this;
    const { productions, isCut } = grammar;
    const hasSignals = this.model.signals.length > 0;
    const { axiomSpan } = this.model;
    const out = this.writerAfter(word);
    const { fired } = out.word;
    const relays: number[] = [];

    for (let index = 0; index < word.length; ) {
      const symbol = word.symbol[index];
      if (isCut[symbol]) {
        index = this.endOfBranch(word, index);
        continue;
      }
      const rules = productions[symbol];
      const rule = rules && rewriter.choose(rules, word, index, word, index);
      if (!rule) {
        out.carry(word, index++, axiomSpan);
        continue;
      }
      if (hasSignals) this.recordRelays(word, index, index + rule.predecessor.length, relays);
      fired[rule.id]++;
      rewriter.apply(rule, word, index, out, index);
      index += rule.predecessor.length;
    }
    return Object.assign(out.finish(), { relays: Int32Array.from(relays) });
  }

  /** Notes the signals that stood beside each module of the predecessor just matched. */
  private recordRelays(word: Word, first: number, end: number, relays: number[]): void {
    const { matched, found } = this.rewriter.context;
    for (let predecessor = first; predecessor < end; predecessor++) {
      for (let i = 0; i < found + end - first; i++) {
        const neighbour = i < found ? matched[i] : first + i - found;
        const symbol = word.symbol[neighbour];
        if (neighbour !== predecessor && this.grammar.isSignal[symbol]) relays.push(predecessor, neighbour, symbol);
      }
    }
  }

  /** The bracket that closes the branch in which a module stands, or the end of the word. */
  endOfBranch(word: Word, from: number): number {
    for (let at = from, depth = 0; at < word.length; at++) {
      depth += this.grammar.nesting[word.symbol[at]];
      if (depth < 0) return at;
    }
    return word.length;
  }

  /** A writer with room for the longest word that can follow; refuses at once if even the shortest is too long. */
  private writerAfter(word: Word): WordWriter {
    const { grammar, model } = this;
    const counts = countSymbols(model, word);
    let [most, least, parameters] = [0, 0, word.parameters.length];
    let greediest: Rule | undefined;
    let certain = true;
    counts.forEach((count, symbol) => {
      if (count === 0) return;
      const rules = grammar.productions[symbol] ?? [];
      const longest = rules.reduce((a, b) => (b.successor.length > a.successor.length ? b : a), rules[0]);
      const size = longest?.successor.length ?? 1;
      most += count * Math.max(1, size);
      parameters += count * rules.reduce((n, rule) => Math.max(n, rule.parameterCount), 0);
      if (grammar.isCut[symbol] || rules.some((rule) => rule.predecessor.length > 1)) certain = false;
      if (rules.length === 1 && !grammar.layout.parametric && alwaysFires(longest)) least += count * size;
      if (longest && size >= (greediest?.successor.length ?? 0)) greediest = longest;
    });
    if (certain && greediest && least > LIMITS.modules) {
      const problem = `step ${word.step + 1} would have at least ${least.toLocaleString('en')} modules`;
      throw new ModelError(pastLimit(problem, LIMITS.modules), greediest.span);
    }
    // Conditions can make the bound far too high, and the writer can always grow.
    const room = Math.min(most, Math.max(least + word.length, word.length * 4));
    return new WordWriter(grammar.layout, word.step + 1, room, Math.min(parameters, room * 2));
  }
}

function alwaysFires({ left, right, condition, lifetime, weight }: Rule): boolean {
  return left.length + right.length === 0 && !condition && !lifetime && !weight;
}
