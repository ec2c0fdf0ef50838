import { ModelError, type Span } from '../language/diagnostics';
import { LIMITS, pastLimit } from '../language/limits';
import { isWasteful, resized, trimmed } from './columns';
import type { Word } from './word';

/** Which of a word's optional columns a model needs. */
export interface Layout {
  parametric: boolean;
  timed: boolean;
  identified: boolean;
  productions: number;
}

type Columns = Pick<Word, 'symbol' | 'offset' | 'birth' | 'parent' | 'origin' | 'identity'>;

/** A word's columns share one buffer, which is quicker to allocate, to free and to post. */
function columnsFor({ parametric, timed, identified }: Layout, room: number): Columns {
  const [Births, Offsets] = [timed ? Float64Array : Uint16Array, parametric ? Uint32Array : Uint8Array] as const;
  const bytes = 8 + Births.BYTES_PER_ELEMENT + Offsets.BYTES_PER_ELEMENT + (identified ? 4 : 0);
  // An entry more is for the last offset, and a multiple of four keeps every column aligned.
  const entries = (room + 4) & ~3;
  const buffer = new ArrayBuffer(entries * bytes);
  const at = (bytesBefore: number): number => entries * bytesBefore;
  return {
    parent: new Int32Array(buffer, 0, room),
    symbol: new Uint16Array(buffer, at(4), room),
    origin: new Uint16Array(buffer, at(6), room),
    birth: new Births(buffer, at(8), room),
    offset: new Offsets(buffer, at(8 + Births.BYTES_PER_ELEMENT), room + 1),
    identity: new Uint32Array(buffer, at(bytes - (identified ? 4 : 0)), identified ? room : 0),
  };
}

/** Builds a word from left to right. Reserve room, then write. */
export class WordWriter {
  readonly word: Word;
  /** How many of the word's parameters have been written. */
  parameterCount = 0;

  constructor(
    readonly layout: Layout,
    step: number,
    modules: number,
    parameters: number,
  ) {
    this.word = {
      step,
      length: 0,
      ...columnsFor(layout, Math.min(modules, LIMITS.modules)),
      parameters: new Float64Array(Math.min(parameters, LIMITS.parameters)),
      relays: new Int32Array(0),
      fired: new Uint32Array(layout.productions),
      globals: new Float64Array(0),
    };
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

  /** Copies modules, each as its own parent. Their origins are masked, so that they may stop being fresh. */
  copy(from: Word, start: number, end: number, mask: number, span: Span): void {
    const { word, layout } = this;
    const first = from.offset[start];
    const last = from.offset[end];
    this.reserve(end - start, last - first, span);
    const shift = word.length - start;
    const { symbol, birth, parent, origin, offset, parameters } = word;
    const { symbol: oldSymbol, birth: oldBirth, origin: oldOrigin, offset: oldOffset, parameters: old } = from;
    const { parametric } = layout;
    const moved = this.parameterCount - first;
    for (let index = start; index < end; index++) {
      const at = index + shift;
      symbol[at] = oldSymbol[index];
      birth[at] = oldBirth[index];
      origin[at] = oldOrigin[index] & mask;
      parent[at] = index;
      if (parametric) offset[at + 1] = oldOffset[index + 1] + moved;
    }
    for (let at = first; at < last; at++) parameters[at + moved] = old[at];
    if (layout.identified) for (let at = start; at < end; at++) word.identity[at + shift] = from.identity[at];
    word.length = end + shift;
    this.parameterCount = last + moved;
  }

  truncate(length: number): void {
    this.word.length = length;
    this.parameterCount = this.word.offset[length];
  }

  finish(): Word {
    const { word } = this;
    if (isWasteful(word.symbol, word.length)) this.move(word.length);
    else if (word.length < word.symbol.length) Object.assign(word, this.written());
    word.parameters = trimmed(word.parameters, this.parameterCount);
    return word;
  }

  /** The columns, as far as they have been filled. */
  private written(): Columns {
    const { length, symbol, offset, birth, parent, origin, identity } = this.word;
    return {
      symbol: symbol.subarray(0, length),
      offset: offset.subarray(0, length + 1),
      birth: birth.subarray(0, length),
      parent: parent.subarray(0, length),
      origin: origin.subarray(0, length),
      identity: identity.subarray(0, length),
    };
  }

  private move(room: number): void {
    const columns = columnsFor(this.layout, room);
    for (const [name, column] of Object.entries(this.written())) columns[name as keyof Columns].set(column);
    Object.assign(this.word, columns);
  }

  private roomFor(needed: number, limit: number, what: string, span: Span): number {
    if (needed > limit) throw new ModelError(pastLimit(`step ${this.word.step} has too many ${what}`, limit), span);
    return Math.min(limit, Math.ceil(needed * 1.5) + 64);
  }
}
