import type { Grammar, Rule } from './grammar';
import { setSizes } from './ranges';
import { originOf, type Word } from './word';

/**
 * Writes a DOL-system's word straight from the axiom, all but its parameters and lineage. Such a word repeats itself:
 * modules of one symbol and age in one step have the same descendants. So those are written once, and then copied.
 */
export function unfold({ axiom, decided, layout }: Grammar, word: Word): void {
  const { symbol, birth, origin, offsets, step: last } = word;
  const arities = layout.arity > 0 ? offsets.rise : undefined;
  const written = new Map<number, { from: number; to: number }>();
  let at = 0;

  /** Writes all that comes of a production which fires in a step, on a module born in another. */
  function descend(rule: Rule, step: number, born: number): void {
    const key = (rule.id * (last + 1) + step) * (last + 1) + born;
    const known = written.get(key);
    if (known) {
      for (const column of [symbol, birth, origin, arities]) column?.copyWithin(at, known.from, known.to);
      at += known.to - known.from;
      return;
    }
    const from = at;
    for (const module of rule.successor) {
      const own = module.continues ? born : step;
      const next = step < last ? decided[module.symbol] : undefined;
      if (next) descend(next, step + 1, own);
      else {
        symbol[at] = module.symbol;
        birth[at] = own;
        if (arities) arities[at] = module.parameters.length;
        origin[at++] = originOf(rule.id, step === last);
      }
    }
    written.set(key, { from, to: at });
  }

  descend(axiom, 0, 0);
  const themselves = Int32Array.from({ length: layout.arity + 1 }, (_, arity) => arity);
  setSizes(offsets, offsets.rise, themselves);
}
