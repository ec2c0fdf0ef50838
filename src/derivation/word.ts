import type { Model } from '../language/model';
import type { Naturals } from './columns';
import { type Ranges, rangeAt, sizeOf, startOf } from './ranges';

/** A word as parallel arrays, one entry a module, each as narrow as the model allows. */
export interface Word {
  step: number;
  length: number;
  /** Index into the model's alphabet. */
  symbol: Naturals;
  parameters: Float64Array;
  /** For each module, its range of the parameters. */
  offsets: Ranges;
  /** For each module of the word before, the range of this word that it became. */
  successors: Ranges;
  /** In steps. Only timed productions need fractions. */
  birth: Naturals | Float64Array;
  /** The production that last made the module, and whether that was in this step. See `originOf`. */
  origin: Naturals;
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
export enum Relay {
  stride = 3,
  predecessor = 0,
  signal = 1,
  symbol = 2,
}

export const AXIOM = -1;
const FRESH = 1;
/** Masks for an origin. */
export const AS_MADE = ~0;
export const NOT_FRESH = ~FRESH;

export const originOf = (production: number, fresh: boolean): number => ((production - AXIOM) << 1) | Number(fresh);

/** Index into `allProductions`, or AXIOM. */
export const productionOf = (word: Word, index: number): number => (word.origin[index] >> 1) + AXIOM;
export const isFresh = (word: Word, index: number): boolean => (word.origin[index] & FRESH) !== 0;
export const ageOf = (word: Word, index: number): number => word.step - word.birth[index];
export const arityOf = (word: Word, index: number): number => sizeOf(word.offsets, index);

export function parametersOf({ parameters, offsets }: Word, index: number): Float64Array {
  return parameters.subarray(startOf(offsets, index), startOf(offsets, index + 1));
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

/** The module of the word before that this one came from; -1 in the axiom. */
export const parentOf = (word: Word, index: number): number => rangeAt(word.successors, index);

/** The range of `word` that a module of the word before became. */
export function successorOf({ successors }: Word, parent: number): { from: number; to: number } {
  return { from: startOf(successors, parent), to: startOf(successors, parent + 1) };
}

/** The memory held by a word. Its columns share one buffer. */
export function bytesOf({ symbol, parameters, offsets, successors, relays, fired, globals }: Word): number {
  const arrays = [symbol, parameters, offsets.rise, successors.rise, relays, fired, globals];
  return arrays.reduce((sum, { buffer }) => sum + buffer.byteLength, 0);
}

export const printNumber = (value: number): string => String(Number(value.toPrecision(6)));

export function printModule(model: Model, word: Word, index: number): string {
  const { name } = model.alphabet[word.symbol[index]];
  if (arityOf(word, index) === 0) return name;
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
