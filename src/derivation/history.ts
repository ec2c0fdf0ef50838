import { ModelError } from '../language/diagnostics';
import { LIMITS, pastLimit } from '../language/limits';
import type { Deriver } from './deriver';
import { WORK_LIMIT } from './rewriter';
import { bytesOf, type Word } from './word';

/** Bytes of words that a history keeps, beyond the two in use. */
const HISTORY_BUDGET = 512 * 2 ** 20;

/**
 * Every step's word. Within the budget all are kept. Past it, evenly spaced checkpoints and the words used most
 * recently stay, and the others are derived again when asked for.
 */
export class History {
  /** In order of use, oldest first. */
  private readonly recent = new Map<number, Word>();
  private readonly checkpoints = new Map<number, Word>();
  private recentBytes = 0;
  private checkpointBytes = 0;
  private spacing = 1;
  private modules = 0;
  private lastLength = 0;
  private work = 0;
  private last = -1;

  constructor(
    readonly deriver: Deriver,
    private readonly budget = HISTORY_BUDGET,
  ) {}

  /** The last step reached so far; -1 before the axiom. */
  get steps(): number {
    return this.last;
  }

  get bytes(): number {
    return this.recentBytes + this.checkpointBytes;
  }

  /**
   * Derives the next step on the way to `goal`. On a fault in the model, or as soon as the goal is sure to be past a
   * limit, it throws, and keeps the steps that it has.
   */
  advance(goal = this.deriver.model.steps): Word {
    const { deriver } = this;
    const toCome = deriver.grammar.mayShrink ? 0 : this.lastLength * Math.max(0, goal - this.last);
    if (this.modules + toCome > LIMITS.totalModules) {
      const problem = `the steps up to ${Math.max(goal, this.last)} would have too many modules in all`;
      throw new ModelError(pastLimit(problem, LIMITS.totalModules), deriver.model.axiomSpan);
    }
    if (this.work > WORK_LIMIT) {
      const problem = `the steps up to ${this.last} take too many loops, decompositions and tries of productions in all`;
      throw new ModelError(pastLimit(problem, WORK_LIMIT), deriver.model.axiomSpan);
    }
    const word = this.last < 0 ? deriver.axiom() : deriver.next(this.word(this.last));
    this.work += deriver.work;
    this.append(word);
    return word;
  }

  /** Records the next step, derived elsewhere. */
  append(word: Word): void {
    this.last = word.step;
    this.modules += word.length;
    this.lastLength = word.length;
    this.keep(word);
    while (this.checkpointBytes > this.budget / 2 && this.checkpoints.size > 1) this.thinCheckpoints();
  }

  /** Any step's word, deriving as far as is needed. */
  word(step: number): Word {
    while (this.last < step) this.advance(step);
    let start = step;
    let word = this.kept(start);
    while (!word) word = this.kept(--start);
    while (word.step < step) {
      word = this.deriver.next(word);
      this.keep(word);
    }
    return word;
  }

  private kept(step: number): Word | undefined {
    const word = this.recent.get(step);
    if (!word) return this.checkpoints.get(step);
    this.recent.delete(step);
    this.recent.set(step, word);
    return word;
  }

  private keep(word: Word): void {
    if (word.step % this.spacing === 0) {
      this.checkpoints.set(word.step, word);
      this.checkpointBytes += bytesOf(word);
    } else this.remember(word);
  }

  private remember(word: Word): void {
    this.recent.set(word.step, word);
    this.recentBytes += bytesOf(word);
    for (const [step, oldest] of this.recent) {
      if (this.recentBytes <= this.budget / 2 || this.recent.size <= 2) return;
      this.recent.delete(step);
      this.recentBytes -= bytesOf(oldest);
    }
  }

  private thinCheckpoints(): void {
    this.spacing *= 2;
    for (const [step, word] of this.checkpoints) {
      if (step % this.spacing === 0) continue;
      this.checkpoints.delete(step);
      this.checkpointBytes -= bytesOf(word);
      this.remember(word);
    }
  }
}
