import { type Locate, ModelError, type Span } from '../diagnostics';

/** Stands for what is inside parentheses, so that patterns see only the top level. */
export const HIDDEN = '\0';

/** A model's text in plain spelling, with the way back to what the user wrote. */
export interface Page {
  original: string;
  text: string;
  /** As `text`, with what is in parentheses and labels hidden. */
  top: string;
  locate: Locate;
}

/** A stretch of a page. Offsets given to its methods count from its own start. */
export class Passage {
  constructor(
    readonly page: Page,
    readonly from = 0,
    readonly to = page.text.length,
  ) {}

  get length(): number {
    return this.to - this.from;
  }

  get text(): string {
    return this.page.text.slice(this.from, this.to);
  }

  get top(): string {
    return this.page.top.slice(this.from, this.to);
  }

  get span(): Span {
    return this.page.locate(this.from, this.to);
  }

  /** In the user's own spelling. */
  get written(): string {
    const { from, to } = this.span;
    return this.page.original.slice(from, to);
  }

  /** A part of it, without white space at the ends. */
  part(start: number, end = this.length): Passage {
    const { text } = this.page;
    let [from, to] = [this.from + start, this.from + Math.max(start, end)];
    while (to > from && isSpace(text[to - 1])) to--;
    while (from < to && isSpace(text[from])) from++;
    return new Passage(this.page, from, to);
  }

  /** What follows a pattern, which must be anchored at the start. */
  after(pattern: RegExp): Passage | undefined {
    const found = pattern.exec(this.top);
    return found ? this.part(found[0].length) : undefined;
  }

  /** What lies on either side of a pattern's first match at the top level. */
  cut(pattern: RegExp): [Passage, Passage?] {
    const found = pattern.exec(this.top);
    return found ? [this.part(0, found.index), this.part(found.index + found[0].length)] : [this];
  }

  /** The parts between a global pattern's matches at the top level, but for empty ones. */
  split(pattern: RegExp): Passage[] {
    const parts: Passage[] = [];
    let start = 0;
    for (const found of this.top.matchAll(pattern)) {
      parts.push(this.part(start, found.index));
      start = found.index + found[0].length;
    }
    return [...parts, this.part(start)].filter((part) => part.length);
  }

  /** From its start to the end of a later passage. */
  through(last: Passage): Passage {
    return new Passage(this.page, this.from, last.to).part(0);
  }

  /** What is inside, if it is all in quotes. */
  unquoted(): Passage {
    return /^("[^"]*"|'[^']+')$/.test(this.text) ? this.part(1, this.length - 1) : this;
  }

  /** Parts it from parentheses at its end: what comes before, what is inside, and the white space between. */
  lastParentheses(): { before: Passage; inside: Passage; gap: number } | undefined {
    const open = this.top.endsWith(')') ? this.top.lastIndexOf('(') : -1;
    if (open < 0) return undefined;
    const before = this.part(0, open);
    return { before, inside: this.part(open + 1, this.length - 1), gap: this.from + open - before.to };
  }

  fail(message: string): never {
    throw new ModelError(message, this.span);
  }
}

export const isSpace = (character: string): boolean => character === ' ' || character === '\n';

/** For a message: in quotes, and cut short if it is long. */
export const quote = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 37)}...` : text}"`;
