import type { Model } from '../language/model';

/** A word as parallel arrays, one entry a module. The arrays may be longer than `length`. */
export interface Word {
  step: number;
  length: number;
  /** Index into the model's alphabet. */
  symbol: Uint16Array;
  /** Module i's parameters are those from offset[i] up to offset[i + 1]. Bytes do for a model that has none. */
  offset: Uint32Array | Uint8Array;
  parameters: Float64Array;
  /** In steps. Only timed productions need fractions. */
  birth: Uint16Array | Float64Array;
  /** Index of the module in the word before that this one came from. It never decreases along the word. */
  parent: Int32Array;
  /** The production that last made the module, or AXIOM; plus FRESH if that was in this step. */
  origin: Uint16Array;
  /** A hash that a module keeps for life. Empty unless the model uses chance in drawing. */
  identity: Uint32Array;
  /** The context matches that involved a signal, in order of predecessor. See `Relay`. */
  relays: Int32Array;
  /** How often each production fired in making this word. */
  fired: Uint32Array;
  /** The program's variables after this step, so that derivation can resume here. */
  globals: Float64Array;
}

/** Offsets into a relay: a predecessor and a signal beside it, as indices into the word before, and the signal's symbol. */
export const Relay = { stride: 3, predecessor: 0, signal: 1, symbol: 2 } as const;

export const AXIOM = 0x7fff;
export const FRESH = 0x8000;
/** Masks for an origin. */
export const AS_MADE = 0xffff;
export const NOT_FRESH = 0x7fff;

/** Index into `allProductions`, or AXIOM. */
export const productionOf = (word: Word, index: number): number => word.origin[index] & AXIOM;
export const isFresh = (word: Word, index: number): boolean => word.origin[index] >= FRESH;
export const ageOf = (word: Word, index: number): number => word.step - word.birth[index];

export function parametersOf(word: Word, index: number): Float64Array {
  return word.parameters.subarray(word.offset[index], word.offset[index + 1]);
}

/** The first index in [0, length) whose value is at least `value`, in an array that never decreases. */
export function firstAtLeast(values: ArrayLike<number>, length: number, value: number): number {
  let low = 0;
  for (let high = length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (values[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The range of `word` that a module of the word before became. */
export function successorOf(word: Word, parent: number): { from: number; to: number } {
  return {
    from: firstAtLeast(word.parent, word.length, parent),
    to: firstAtLeast(word.parent, word.length, parent + 1),
  };
}

/** The memory held by a word. Its columns share one buffer. */
export function bytesOf({ symbol, parameters, relays, fired, globals }: Word): number {
  return [symbol, parameters, relays, fired, globals].reduce((sum, { buffer }) => sum + buffer.byteLength, 0);
}

export const printNumber = (value: number): string => String(Number(value.toPrecision(6)));

export function printModule(model: Model, word: Word, index: number): string {
  const { name } = model.alphabet[word.symbol[index]];
  if (word.offset[index] === word.offset[index + 1]) return name;
  return `${name}(${Array.from(parametersOf(word, index), printNumber).join(',')})`;
}

export function printWord(model: Model, word: Word, from = 0, to = word.length): string {
  const modules: string[] = [];
  for (let index = from; index < to; index++) modules.push(printModule(model, word, index));
  return modules.join('');
}

/** How many modules there are of each symbol. */
export function countSymbols(model: Model, word: Word): Uint32Array {
  const counts = new Uint32Array(model.alphabet.length);
  const { length, symbol } = word;
  for (let index = 0; index < length; index++) counts[symbol[index]]++;
  return counts;
}
