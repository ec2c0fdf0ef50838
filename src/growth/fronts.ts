import type { Deriver } from '../derivation/deriver';
import { isFresh, parametersOf, parentOf, type Word } from '../derivation/word';
import type { Front } from '../turtle/skeleton';

/**
 * Where the signals that are carried in parameters have got to: the modules whose parameter has just changed to a
 * value other than 0, each with the neighbour that it took the value from.
 */
export function frontsOf(deriver: Deriver, before: Word, word: Word): Front[] {
  return deriver.model.signals.flatMap(({ symbols: [symbol], parameter }, signal) => {
    if (parameter === undefined) return [];
    const valueIn = (own: Word, module: number): number | undefined =>
      own.symbol[module] === symbol ? parametersOf(own, module)[parameter] : undefined;

    const fronts: Front[] = [];
    for (let module = 0; module < word.length; module++) {
      const value = isFresh(word, module) && valueIn(word, module);
      const old = value && valueIn(before, parentOf(word, module));
      if (!value || old === undefined || old === value) continue;
      const relay = deriver.contextOf(before, word, module).find((neighbour) => valueIn(before, neighbour) === value);
      fronts.push({ module, signal, relay: relay ?? -1 });
    }
    return fronts;
  });
}
