import { type Locate, locator, ModelError, type Span } from '../diagnostics';
import { constantValue } from '../expression/compile';
import { Cursor, ExpressionParser } from '../expression/parse';
import { LIMITS, pastLimit } from '../limits';
import { OPERATORS } from './expressions';
import type { Folder } from './folder';
import { Macros } from './macros';
import type { Report } from './report';

/** Text with its comments and directives gone and its macros expanded. Lines end in `\n` alone. */
export interface Expanded {
  text: string;
  /** Maps offsets in `text` to what the user wrote. */
  locate: Locate;
  /** What the user wrote, on one line. */
  quote(from: number, to: number): string;
}

interface File {
  text: string;
  locate: Locate;
}

/** A stretch of the result, from `start` on, and where it came from. */
interface Piece {
  start: number;
  file: File;
  from: number;
  to: number;
  /** Otherwise all of it stands for the whole use of a macro. */
  verbatim: boolean;
}

interface Conditional {
  span: Span;
  holds: boolean;
  /** Whether the later alternatives are ruled out. */
  settled: boolean;
}

/** Any other line that starts with `#` starts with the turtle command. */
const DIRECTIVE = /[ \t]*#[ \t]*(define|undef|include|ifdef|ifndef|if|elif|else|endif|error|warning|pragma)\b/y;
const INCLUDE_COST = 1000;

export function preprocess(text: string, name: string | undefined, setting: Setting): Expanded {
  const preprocessor = new Preprocessor(setting);
  preprocessor.read(text, name, 0);
  return preprocessor.finish();
}

interface Setting {
  folder: Folder;
  report: Report;
  /** Macros that are defined from the start. */
  defined?: Map<string, string>;
}

class Preprocessor {
  private readonly macros = new Macros();
  private readonly pieces: Piece[] = [];
  private text = '';

  constructor(private readonly setting: Setting) {
    for (const [name, body] of setting.defined ?? []) this.macros.set(name, { body });
  }

  read(original: string, name: string | undefined, depth: number): void {
    const locate = locator(original, name);
    const file = { text: blankComments(original, locate), locate };
    const { text } = file;
    const open: Conditional[] = [];
    let plain = 0;
    for (let from = 0, to = 0; from <= text.length; from = to + 1) {
      to = lineEnd(text, from);
      DIRECTIVE.lastIndex = from;
      const directive = DIRECTIVE.exec(text);
      if (!directive) continue;
      const [rest, span] = [text.slice(DIRECTIVE.lastIndex, to).trim(), locate(from, to)];
      const isLive = open.at(-1)?.holds ?? true;
      if (isLive) this.write(file, plain, from);
      plain = to;
      if (/^(if|el|end)/.test(directive[1])) this.branch(directive[1], rest, span, open);
      else if (isLive) this.obey(directive[1], rest, span, depth);
    }
    if (open.length > 0) throw new ModelError('this #if has no #endif', open[open.length - 1].span);
    this.write(file, plain, text.length);
  }

  finish(): Expanded {
    const { text, pieces } = this;
    const pieceAt = (offset: number): Piece => {
      let [low, high] = [0, pieces.length - 1];
      while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (pieces[middle].start <= offset) low = middle;
        else high = middle - 1;
      }
      return pieces[low];
    };
    const origin = (from: number, to: number): [File, number, number] => {
      const [first, last] = [pieceAt(from), pieceAt(Math.max(from, to - 1))];
      const start = first.verbatim ? Math.min(first.to, first.from + from - first.start) : first.from;
      const end = last.verbatim ? Math.min(last.to, last.from + to - last.start) : last.to;
      return [first.file, start, Math.max(start, first.file === last.file ? end : first.to)];
    };
    return {
      text,
      locate(from, to) {
        const [file, start, end] = origin(from, to);
        return file.locate(start, end);
      },
      quote(from, to) {
        const [file, start, end] = origin(from, to);
        return file.text.slice(start, end).replace(/\s+/g, ' ').trim();
      },
    };
  }

  private write(file: File, from: number, to: number): void {
    const append = (text: string, start: number, end: number, verbatim: boolean): void => {
      this.pieces.push({ start: this.text.length, file, from: start, to: end, verbatim });
      this.text += text;
    };
    let at = from;
    for (const use of this.macros.uses(file.text.slice(from, to), (a, b) => file.locate(from + a, from + b))) {
      append(file.text.slice(at, from + use.from), at, from + use.from, true);
      at = from + use.to;
      append(use.text, from + use.from, at, false);
    }
    append(file.text.slice(at, to), at, to, true);
  }

  private branch(directive: string, rest: string, span: Span, open: Conditional[]): void {
    if (directive.startsWith('if')) open.push({ span, holds: false, settled: open.at(-1)?.holds === false });
    const conditional = open.at(-1);
    if (!conditional) throw new ModelError(`this #${directive} has no #if`, span);
    if (directive === 'endif') open.pop();
    else {
      conditional.holds = !conditional.settled && this.holds(directive, rest, span);
      conditional.settled ||= conditional.holds;
    }
  }

  private holds(directive: string, rest: string, span: Span): boolean {
    if (directive === 'else') return true;
    if (directive.endsWith('def')) return this.macros.has(rest.split(/\s/, 1)[0]) === (directive === 'ifdef');
    const known = rest.replace(/\bdefined\b\s*(?:\(\s*(\w+)\s*\)|(\w+))/g, (_, inner, bare) =>
      this.macros.has(inner ?? bare) ? '1' : '0',
    );
    const cursor = new Cursor(this.macros.expand(known, span), () => span);
    const test = new ExpressionParser(cursor, { ...OPERATORS, named: () => ({ kind: 'number', value: 0 }) });
    const value = constantValue(test.expression());
    if (cursor.peek()) cursor.fail(`expected the end of this #${directive}, but ${cursor.found()}`);
    return Boolean(value);
  }

  private obey(directive: string, rest: string, span: Span, depth: number): void {
    if (directive === 'define') this.define(rest, span);
    else if (directive === 'undef') this.macros.delete(rest);
    else if (directive === 'include') this.include(rest.replace(/^["<]|[">]$/g, ''), span, depth);
    else if (directive === 'warning') this.setting.report.warn(`#warning ${rest}`, span);
    else if (directive === 'error') throw new ModelError(`#error ${rest}`, span);
  }

  private define(rest: string, span: Span): void {
    const head = /^([A-Za-z_]\w*)(?:\(([^)]*)\))?/.exec(rest);
    if (!head) throw new ModelError('expected a name after #define', span);
    const parameters = head[2]?.split(',').map((parameter) => parameter.trim());
    this.macros.set(head[1], { parameters: parameters?.filter(Boolean), body: rest.slice(head[0].length).trim() });
  }

  private include(name: string, span: Span, depth: number): void {
    const { folder, report } = this.setting;
    if (depth === LIMITS.nesting) throw new ModelError(pastLimit('includes are nested too deeply', depth), span);
    const text = folder.text(name);
    if (text === undefined) {
      report.warn(`${name} is not among the files beside the model, so it is not included`, span);
      return;
    }
    this.macros.spend(text.length + INCLUDE_COST, span);
    this.read(text, name, depth + 1);
  }
}

export function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/**
 * Overwrites comments and escaped line ends with spaces, so that offsets hold. Except at the very start of a line,
 * `//` is two rolls.
 */
function blankComments(text: string, locate: Locate): string {
  const mark = /"[^"\r\n]*"|\/\*|^\/\/.*|^[ \t]*#|\\{1,2}([ \t]*)(?:\r\n?|\n)|\r\n?|\n/gm;
  let [result, at, inDirective] = ['', 0, false];
  for (let found = mark.exec(text); found; found = mark.exec(text)) {
    const [token, gap] = found;
    let replacement = token;
    if (token === '/*') {
      const close = text.indexOf('*/', mark.lastIndex);
      if (close < 0) throw new ModelError('this comment is never closed', locate(found.index, mark.lastIndex));
      mark.lastIndex = close + 2;
      replacement = text.slice(found.index, close + 2).replace(inDirective ? /[^ ]/g : /[^\n]/g, ' ');
    } else if (token.endsWith('#') && !token.startsWith('//')) {
      DIRECTIVE.lastIndex = found.index;
      inDirective ||= DIRECTIVE.test(text);
    } else if (token.startsWith('//') || (token[0] === '\\' && inDirective)) {
      replacement = ' '.repeat(token.length);
    } else if (token[0] === '\\' && !gap) {
      replacement = (token[1] === '\\' ? '\\' : '').padEnd(token.length);
    } else if (token[0] !== '"') {
      replacement = token.replace(/\r\n?/, (end) => '\n'.padStart(end.length));
      inDirective = false;
    }
    result += text.slice(at, found.index) + replacement;
    at = mark.lastIndex;
  }
  return result + text.slice(at);
}
