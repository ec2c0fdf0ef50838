import { type Pattern, REST_OF_BRANCH } from '../language/model';
import type { Grammar, Rule } from './grammar';
import { startOf } from './ranges';
import type { Word } from './word';

const NONE = -1;

/** Copies a module's parameters into a pattern's slots, if the module fits the pattern. */
export function bind(pattern: Pattern, word: Word, index: number, locals: Float64Array): boolean {
  if (word.symbol[index] !== pattern.symbol) return false;
  const { slots } = pattern;
  const start = startOf(word.offsets, index);
  if (startOf(word.offsets, index + 1) - start !== slots.length) return false;
  for (let i = 0; i < slots.length; i++) locals[slots[i]] = word.parameters[start + i];
  return true;
}

/** Matches contexts in one word at a time. Neighbours are found once a word, so no match rescans a branch. */
export class ContextMatcher {
  /** The first `found` entries are the modules of the last context that matched. */
  readonly matched: number[] = [];
  found = 0;

  private readonly ignored: Uint8Array;
  private readonly nesting: Int8Array;
  private readonly ring: boolean;
  private word?: Word;
  /** Each has an entry for every module and for the word's end: the nearest considered module towards the root, */
  private towardsRoot = new Int32Array(0);
  /** the first from here on that is not ignored, */
  private onward = new Int32Array(0);
  /** and the end of the enclosing branch. */
  private branchEnd = new Int32Array(0);

  constructor(
    grammar: Grammar,
    private readonly locals: Float64Array,
  ) {
    this.ignored = Uint8Array.from(grammar.model.alphabet, ({ ignored }) => Number(ignored));
    this.nesting = grammar.nesting;
    this.ring = grammar.model.ring;
  }

  /** Whether a rule's contexts surround the modules from `first` up to `end`. */
  matches(rule: Rule, word: Word, first: number, end: number): boolean {
    if (word !== this.word) this.survey(word);
    this.found = 0;
    return this.matchesLeft(rule.left, word, first) && this.matchesRight(rule.right, word, end);
  }

  private matchesLeft(patterns: Pattern[], word: Word, from: number): boolean {
    let at = from;
    for (let i = patterns.length - 1; i >= 0; i--) {
      if (this.nesting[patterns[i].symbol]) {
        do at--;
        while (at >= 0 && this.ignored[word.symbol[at]] && !this.nesting[word.symbol[at]]);
      } else {
        at = this.towardsRoot[at];
        if (at === NONE && this.ring) at = this.towardsRoot[word.length];
      }
      if (at < 0 || !bind(patterns[i], word, at, this.locals)) return false;
      this.matched[this.found++] = at;
    }
    return true;
  }

  private matchesRight(patterns: Pattern[], word: Word, from: number): boolean {
    const { nesting, onward, branchEnd } = this;
    let at = from;
    for (let i = 0; i < patterns.length; i++) {
      const pattern = patterns[i];
      if (pattern.symbol === REST_OF_BRANCH) {
        at = branchEnd[at];
        continue;
      }
      at = onward[at];
      if (at === word.length && this.ring) at = onward[0];
      if (nesting[pattern.symbol] <= 0) {
        while (at < word.length && nesting[word.symbol[at]] > 0) {
          at = onward[Math.min(word.length, branchEnd[at + 1] + 1)];
        }
      }
      if (at === word.length || !bind(pattern, word, at, this.locals)) return false;
      this.matched[this.found++] = at++;
    }
    return true;
  }

  private survey(word: Word): void {
    const { length, symbol } = word;
    this.word = word;
    if (this.onward.length <= length) {
      const room = Math.ceil(length * 1.5) + 1;
      [this.towardsRoot, this.onward, this.branchEnd] = [0, 0, 0].map(() => new Int32Array(room));
    }
    const { nesting, ignored, towardsRoot, onward, branchEnd } = this;

    let end = length;
    let next = length;
    branchEnd[length] = onward[length] = length;
    for (let at = length - 1; at >= 0; at--) {
      const turn = nesting[symbol[at]];
      if (turn < 0) end = at;
      else if (turn > 0 && end < length) {
        // The closing bracket remembers its partner until the pass below reaches it.
        towardsRoot[end] = at;
        end = branchEnd[end + 1];
      }
      if (!ignored[symbol[at]]) next = at;
      branchEnd[at] = end;
      onward[at] = next;
    }

    let last = NONE;
    let depth = 0;
    for (let at = 0; at < length; at++) {
      const turn = nesting[symbol[at]];
      const partner = towardsRoot[at];
      towardsRoot[at] = last;
      if (turn > 0) depth++;
      else if (turn === 0) last = ignored[symbol[at]] ? last : at;
      else if (depth > 0) {
        depth--;
        last = towardsRoot[partner];
      }
    }
    towardsRoot[length] = last;
  }
}
