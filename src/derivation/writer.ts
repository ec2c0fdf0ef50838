import { ModelError, type Span } from '../language/diagnostics';
import { LIMITS, pastLimit } from '../language/limits';
import { resized, trimmed } from './columns';
import { FRESH, type Word } from './word';

/** Which of a word's optional columns a model needs. */
export interface Layout {
  parametric: boolean;
  timed: boolean;
  identified: boolean;
  productions: number;
}

/** Builds a word from left to right. Reserve room, then write. */
export class WordWriter {
  readonly word: Word;
  private parameterCount = 0;

  constructor(
    private readonly layout: Layout,
    step: number,
    modules: number,
    parameters: number,
  ) {
    const room = Math.min(modules, LIMITS.modules);
    this.word = {
      step,
      length: 0,
      symbol: new Uint16Array(room),
      offset: new Uint32Array(room + 1),
      parameters: new Float64Array(Math.min(parameters, LIMITS.parameters)),
      birth: layout.timed ? new Float64Array(room) : new Float32Array(room),
      parent: new Int32Array(room),
      origin: new Uint16Array(room),
      identity: new Uint32Array(layout.identified ? room : 0),
      relays: new Int32Array(0),
      fired: new Uint32Array(layout.productions),
      globals: new Float64Array(0),
    };
  }

  /** Makes room for more. `span` is blamed if that passes a limit. */
  reserve(modules: number, parameters: number, span: Span): void {
    const { word } = this;
    if (word.length + modules > word.symbol.length) this.growModules(word.length + modules, span);
    if (this.parameterCount + parameters > word.parameters.length) {
      const room = this.roomFor(this.parameterCount + parameters, LIMITS.parameters, 'parameters', span);
      word.parameters = resized(word.parameters, room);
    }
  }

  /** Adds a parameter to the module about to be written. */
  parameter(value: number): void {
    this.word.parameters[this.parameterCount++] = value;
  }

  module(symbol: number, birth: number, parent: number, origin: number): void {
    const { word } = this;
    const at = word.length++;
    word.symbol[at] = symbol;
    word.birth[at] = birth;
    word.parent[at] = parent;
    word.origin[at] = origin;
    if (this.layout.parametric) word.offset[at + 1] = this.parameterCount;
  }

  /** Copies a module. `origin` differs from the original's where it stops being fresh. */
  copy(from: Word, index: number, parent: number, origin: number, span: Span): void {
    const start = from.offset[index];
    const end = from.offset[index + 1];
    this.reserve(1, end - start, span);
    for (let at = start; at < end; at++) this.parameter(from.parameters[at]);
    if (this.layout.identified) this.word.identity[this.word.length] = from.identity[index];
    this.module(from.symbol[index], from.birth[index], parent, origin);
  }

  /** Carries a module over, unchanged, from the word before. */
  carry(from: Word, index: number, span: Span): void {
    this.copy(from, index, index, from.origin[index] & ~FRESH, span);
  }

  truncate(length: number): void {
    this.word.length = length;
    this.parameterCount = this.word.offset[length];
  }

  finish(): Word {
    const { word } = this;
    word.symbol = trimmed(word.symbol, word.length);
    word.offset = trimmed(word.offset, word.length + 1);
    word.parameters = trimmed(word.parameters, this.parameterCount);
    word.birth = trimmed(word.birth, word.length);
    word.parent = trimmed(word.parent, word.length);
    word.origin = trimmed(word.origin, word.length);
    word.identity = trimmed(word.identity, word.length);
    return word;
  }

  private growModules(needed: number, span: Span): void {
    const { word } = this;
    const room = this.roomFor(needed, LIMITS.modules, 'modules', span);
    word.symbol = resized(word.symbol, room);
    word.offset = resized(word.offset, room + 1);
    word.birth = resized(word.birth, room);
    word.parent = resized(word.parent, room);
    word.origin = resized(word.origin, room);
    if (this.layout.identified) word.identity = resized(word.identity, room);
  }

  private roomFor(needed: number, limit: number, what: string, span: Span): number {
    if (needed > limit) throw new ModelError(pastLimit(`step ${this.word.step} has too many ${what}`, limit), span);
    return Math.min(limit, needed * 2);
  }
}
