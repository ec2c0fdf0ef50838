import type { Grammar, Rule } from './grammar';
import { parameterValue } from './parameter';
import type { Rewriter } from './rewriter';
import { FRESH, NOT_FRESH, type Word } from './word';
import type { WordWriter } from './writer';

/**
 * The quick way to derive a DOL-system, with or without parameters, where a module's symbol alone decides its successor: the successors are
 * copied from one table.
 */
export class Substitution {
  /** By symbol: the origin of its successor's modules, or 0 if it has no production. */
  private readonly origins: Uint16Array;
  /** Symbol s becomes the symbols from starts[s] up to starts[s + 1]. */
  private readonly starts: Uint32Array;
  private readonly symbols: Uint16Array;
  /** In the same way, the places in its successor that keep its age. */
  private readonly heirStarts: Uint32Array;
  private readonly heirs: Uint32Array;

  /** Undefined where a grammar needs more. */
  static of({ model, layout, productions, decided, isCut, arity }: Grammar): Substitution | undefined {
    const plain = !layout.identified && !model.productions.some(({ after }) => after.length);
    const cuts = isCut.some((cut, symbol) => cut && arity[symbol].fewest < Infinity);
    const fits = plain && !cuts && productions.every((rules, symbol) => !rules || decided[symbol]);
    return fits ? new Substitution(decided) : undefined;
  }

  private constructor(private readonly rules: (Rule | undefined)[]) {
    const symbols = rules.map((rule) => rule?.successor.map(({ symbol }) => symbol) ?? []);
    const heirs = rules.map((rule) => rule?.successor.flatMap(({ continues }, at) => (continues ? [at] : [])) ?? []);
    this.origins = Uint16Array.from(rules, (rule) => (rule ? rule.id | FRESH : 0));
    this.starts = startsOf(symbols);
    this.symbols = Uint16Array.from(symbols.flat());
    this.heirStarts = startsOf(heirs);
    this.heirs = Uint32Array.from(heirs.flat());
  }

  /** Fills a writer that has room for all that follows a word with these counts of symbols. */
  apply(word: Word, counts: Uint32Array, out: WordWriter, scope: Rewriter): void {
    const next = out.word;
    const { origins, starts } = this;
    let usual = 0;
    let most = 0;
    for (let symbol = 0; symbol < counts.length; symbol++) {
      if (origins[symbol] === 0) continue;
      next.fired[origins[symbol] & NOT_FRESH] = counts[symbol];
      const made = counts[symbol] * (starts[symbol + 1] - starts[symbol]);
      if (made > most) [most, usual] = [made, origins[symbol]];
    }
    // Most modules are newborn, and from one production. Filling is far quicker than writing them one by one.
    next.birth.fill(next.step);
    next.origin.fill(usual);
    next.length = this.write(word, next, usual);
    if (out.layout.parametric) out.parameterCount = this.evaluate(word, next, scope);
  }

  /** Writes the parameters, and returns how many there are. */
  private evaluate(word: Word, next: Word, scope: Rewriter): number {
    const { rules } = this;
    const { locals } = scope;
    const { length, symbol, offset: oldOffset, parameters: old } = word;
    const { offset, parameters: values } = next;
    let at = 0;
    let count = 0;
    for (let index = 0, read = 0; index < length; index++) {
      const rule = rules[symbol[index]];
      if (rule === undefined) {
        for (const end = oldOffset[index + 1]; read < end; ) values[count++] = old[read++];
        offset[++at] = count;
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
        offset[++at] = count;
      }
    }
    return count;
  }

  private write(word: Word, next: Word, usual: number): number {
    const { origins, starts, symbols, heirStarts, heirs } = this;
    const { length, symbol: oldSymbol, birth: oldBirth, origin: oldOrigin } = word;
    const { symbol, birth, origin, parent } = next;
    let at = 0;
    for (let index = 0; index < length; index++) {
      const own = oldSymbol[index];
      const born = oldBirth[index];
      const made = origins[own];
      if (made === 0) {
        symbol[at] = own;
        birth[at] = born;
        origin[at] = oldOrigin[index] & NOT_FRESH;
        parent[at++] = index;
        continue;
      }
      const first = at;
      for (let i = heirStarts[own], end = heirStarts[own + 1]; i < end; i++) birth[first + heirs[i]] = born;
      for (let i = starts[own], end = starts[own + 1]; i < end; i++) {
        symbol[at] = symbols[i];
        parent[at++] = index;
      }
      if (made !== usual) for (let i = first; i < at; i++) origin[i] = made;
    }
    return at;
  }
}

function startsOf(lists: number[][]): Uint32Array {
  const starts = new Uint32Array(lists.length + 1);
  for (let i = 0; i < lists.length; i++) starts[i + 1] = starts[i] + lists[i].length;
  return starts;
}
