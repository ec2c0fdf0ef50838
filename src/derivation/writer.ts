import { ModelError, type Span } from '../language/diagnostics';
import { LIMITS, pastLimit } from '../language/limits';
import { isWasteful, naturalsUpTo, resized, trimmed } from './columns';
import { emptyRanges, firstRanges, type Ranges, setStart, startOf } from './ranges';
import { AS_MADE, originOf, type Word } from './word';

/** What decides how wide a word's columns are, and which it has. */
export interface Layout {
  symbols: number;
  productions: number;
  /** The most parameters that a module has. */
  arity: number;
  timed: boolean;
  identified: boolean;
}

type Columns = Pick<Word, 'symbol' | 'birth' | 'origin' | 'identity'>;

/** A word's columns share one buffer, which is quicker to allocate, to free and to post. */
function columnsFor({ symbols, productions, timed, identified }: Layout, step: number, room: number): Columns {
  const Births = timed ? Float64Array : naturalsUpTo(step);
  const Symbols = naturalsUpTo(symbols - 1);
  const Origins = naturalsUpTo(originOf(productions - 1, true));
  // A multiple of four keeps every column aligned.
  const entries = (room + 3) & ~3;
  const symbolsAt = entries * Births.BYTES_PER_ELEMENT;
  const originsAt = symbolsAt + entries * Symbols.BYTES_PER_ELEMENT;
  const identitiesAt = originsAt + entries * Origins.BYTES_PER_ELEMENT;
  const buffer = new ArrayBuffer(identitiesAt + (identified ? entries * 4 : 0));
  return {
    birth: new Births(buffer, 0, room),
    symbol: new Symbols(buffer, symbolsAt, room),
    origin: new Origins(buffer, originsAt, room),
    identity: new Uint32Array(buffer, identitiesAt, identified ? room : 0),
  };
}

/** Builds a word from left to right. Say whose successor comes next, reserve room, then write. */
export class WordWriter {
  readonly word: Word;
  /** How many of the word's parameters have been written. */
  parameterCount = 0;
  /** How many of the successors have been begun. */
  begun = 0;

  /** `successors` has an empty range for each module of the word before. */
  constructor(
    readonly layout: Layout,
    step: number,
    modules: number,
    parameters: number,
    successors: Ranges = emptyRanges(0, 0),
  ) {
    const room = Math.min(modules, LIMITS.modules);
    this.word = {
      step,
      length: 0,
      ...columnsFor(layout, step, room),
      offsets: emptyRanges(room, layout.arity),
      parameters: new Float64Array(Math.min(parameters, LIMITS.parameters)),
      successors,
      relays: new Int32Array(0),
      fired: new Uint32Array(layout.productions),
      globals: new Float64Array(0),
    };
  }

  /** Starts a module's successor at this place. Any that have been passed over are empty. */
  begin(parent: number, at: number = this.word.length): void {
    for (; this.begun <= parent; this.begun++) setStart(this.word.successors, this.begun, at);
  }

  /** Makes room for more. `span` is blamed if that passes a limit. */
  reserve(modules: number, parameters: number, span: Span): void {
    const { word } = this;
    if (word.length + modules > word.symbol.length) {
      this.move(this.roomFor(word.length + modules, LIMITS.modules, 'modules', span));
    }
    if (this.parameterCount + parameters > word.parameters.length) {
      const room = this.roomFor(this.parameterCount + parameters, LIMITS.parameters, 'parameters', span);
      word.parameters = resized(word.parameters, room);
    }
  }

  /** Copies modules of the word before, each as its own successor. */
  keep(before: Word, start: number, end: number, mask: number, span: Span): void {
    const { successors, length } = this.word;
    this.begin(start - 1);
    for (let index = start; index < end; index++) setStart(successors, index, length + index - start);
    this.begun = end;
    this.copy(before, start, end, span, mask);
  }

  /** Copies modules. Their origins are masked, so that they may stop being fresh. */
  copy(from: Word, start: number, end: number, span: Span, mask = AS_MADE): void {
    const { word, layout } = this;
    const first = startOf(from.offsets, start);
    const last = startOf(from.offsets, end);
    this.reserve(end - start, last - first, span);
    const shift = word.length - start;
    const { symbol, birth, origin, offsets, parameters } = word;
    const { symbol: oldSymbol, birth: oldBirth, origin: oldOrigin, offsets: oldOffsets, parameters: old } = from;
    const parametric = layout.arity > 0;
    const moved = this.parameterCount - first;
    for (let index = start; index < end; index++) {
      const at = index + shift;
      symbol[at] = oldSymbol[index];
      birth[at] = oldBirth[index];
      origin[at] = oldOrigin[index] & mask;
      if (parametric) setStart(offsets, at + 1, startOf(oldOffsets, index + 1) + moved);
    }
    for (let at = first; at < last; at++) parameters[at + moved] = old[at];
    if (layout.identified) for (let at = start; at < end; at++) word.identity[at + shift] = from.identity[at];
    word.length = end + shift;
    this.parameterCount = last + moved;
  }

  truncate(length: number): void {
    this.word.length = length;
    this.parameterCount = startOf(this.word.offsets, length);
  }

  finish(): Word {
    const { word } = this;
    this.begin(word.successors.count);
    if (isWasteful(word.symbol, word.length)) this.move(word.length);
    else if (word.length < word.symbol.length) {
      Object.assign(word, this.written(), { offsets: firstRanges(word.offsets, word.length) });
    }
    word.parameters = trimmed(word.parameters, this.parameterCount);
    return word;
  }

  /** The columns, as far as they have been filled. */
  private written(): Columns {
    const { length, symbol, birth, origin, identity } = this.word;
    return {
      symbol: symbol.subarray(0, length),
      birth: birth.subarray(0, length),
      origin: origin.subarray(0, length),
      identity: identity.subarray(0, length),
    };
  }

  private move(room: number): void {
    const { word, layout } = this;
    const columns = columnsFor(layout, word.step, room);
    for (const [name, column] of Object.entries(this.written())) columns[name as keyof Columns].set(column);
    const offsets = emptyRanges(room, layout.arity);
    const { base, rise } = firstRanges(word.offsets, word.length);
    offsets.base.set(base);
    offsets.rise.set(rise);
    Object.assign(word, columns, { offsets });
  }

  private roomFor(needed: number, limit: number, what: string, span: Span): number {
    if (needed > limit) throw new ModelError(pastLimit(`step ${this.word.step} has too many ${what}`, limit), span);
    return Math.min(limit, Math.ceil(needed * 1.5) + 64);
  }
}
