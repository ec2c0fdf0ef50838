import { ModelError } from '../language/diagnostics';
import { LIMITS, pastLimit } from '../language/limits';
import type { Grammar, Rule } from './grammar';
import { emptyRanges } from './ranges';
import type { Word } from './word';
import { WordWriter } from './writer';

/** A word may grow this much faster than it last did before its writer must move it. */
const SPURT = 1.2;

/** A writer for the word that follows one with these counts of symbols. Refuses at once if that must be too long. */
export function writerAfter(grammar: Grammar, word: Word, counts: Uint32Array): WordWriter {
  let most = 0;
  let least = 0;
  let parameters = 0;
  let greediest: Rule | undefined;
  let local = true;
  for (let symbol = 0; symbol < counts.length; symbol++) {
    const count = counts[symbol];
    if (count === 0) continue;
    const decided = grammar.decided[symbol];
    const rules = decided ? [decided] : grammar.productions[symbol];
    let size = decided ? 0 : 1;
    let arity = decided ? 0 : grammar.arity[symbol].most;
    let shortest = rules ? Infinity : 1;
    for (const rule of rules ?? []) {
      shortest = Math.min(shortest, rule.successor.length);
      size = Math.max(size, rule.successor.length);
      arity = Math.max(arity, rule.parameterCount);
      if (rule.successor.length >= (greediest?.successor.length ?? 0)) greediest = rule;
      if (rule.predecessor.length > 1) local = false;
    }
    if (grammar.isCut[symbol]) local = false;
    most += count * size;
    parameters += count * arity;
    if (decided || !rules || rules[0].lottery) least += count * shortest;
  }
  if (local && greediest && least > LIMITS.modules) {
    const problem = `step ${word.step + 1} would have at least ${least.toLocaleString('en')} modules`;
    throw new ModelError(pastLimit(problem, LIMITS.modules), greediest.span);
  }
  // Conditions can make the bound far too high, so the last step's growth is the better guide.
  const growth = Math.min(4, word.length / Math.max(1, word.successors.count));
  const room = Math.min(most, Math.max(least, Math.ceil(word.length * Math.max(1, growth) * SPURT) + 64));
  const likely = Math.ceil((room * word.parameters.length * SPURT) / Math.max(1, word.length)) + 64;
  return new WordWriter(
    grammar.layout,
    word.step + 1,
    room,
    least === most ? parameters : Math.min(parameters, likely),
    emptyRanges(word.length, Math.max(1, greediest?.successor.length ?? 0)),
  );
}
