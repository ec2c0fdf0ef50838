import { constantValue, contains } from '../expression/compile';
import { FUNCTIONS, type FunctionName } from '../expression/functions';
import { Cursor, ExpressionParser, type Infix, type Syntax } from '../expression/parse';
import type { Expression, Operator, Variable } from '../expression/tree';
import type { Program } from '../model';
import { type Passage, quote } from './passage';
import type { Report } from './report';
import { suggestion } from './suggest';

const COMPARISON = 3;
const level = (power: number, spellings: Record<string, Operator>, groupsRight = false): [string, Infix][] =>
  Object.entries(spellings).map(([spelling, operator]) => [spelling, { operator, power, groupsRight }]);

const INFIX = Object.fromEntries([
  ...level(1, { '|': '||', '||': '||' }),
  ...level(2, { '&': '&&', '&&': '&&' }),
  ...level(COMPARISON, { '=': '==', '==': '==', '!=': '!=', '<>': '!=', '<': '<', '<=': '<=', '>': '>', '>=': '>=' }),
  ...level(4, { '+': '+', '-': '-' }),
  ...level(5, { '*': '*', '/': '/', '%': '%' }),
  ...level(7, { '^': '^', '**': '^' }, true),
]);
const PREFIX_POWER = 6;

/** The functions of the notation. The other two serve dialects that have statements and function files. */
export const FUNCTION_NAMES = Object.keys(FUNCTIONS).filter((name) => !/^(table|reseed)$/.test(name)) as FunctionName[];

/** By every name that they go by. */
export const CALLS = new Map<string, FunctionName>([
  ...FUNCTION_NAMES.map((name) => [name, name] as const),
  ['ran', 'random'],
  ['rand', 'random'],
  ['uniform', 'random'],
  ['nran', 'gaussian'],
  ['normal', 'gaussian'],
  ['ln', 'log'],
  ['fabs', 'abs'],
]);
const NUMBERS = new Map(Object.entries({ pi: Math.PI, π: Math.PI, true: 1, false: 0 }));
/** Each is as long as the word it replaces, so that places stay true. */
const WORDS: Record<string, string> = { and: '&& ', or: '||', not: '!  ', mod: '%  ', '°': ' ' };
/** After a number, where it says nothing new. */
export const UNIT = /(?<=[\d)]) ?(?:°|degs?|degrees?|iterations?|steps?|generations?|times|s|seconds?|px)$/i;

const STEP: Variable = { kind: 'global', slot: 0 };

export const isBuiltIn = (name: string): boolean =>
  name === 'age' || CALLS.has(name.toLowerCase()) || NUMBERS.has(name.toLowerCase());

export interface Bindings {
  /** Slots by name. Absent outside a production, where there is no `age` either. */
  locals?: Map<string, number>;
  /** In a query such as `?P(x, y)`, names only keep places for the turtle to fill. */
  placeholders?: boolean;
}

/** Reads the expressions of one model, folding its constants into them. */
export class Expressions {
  readonly constants = new Map<string, number>();
  private usesStep = false;

  constructor(private readonly report: Report) {}

  /** Gives the program a counter of steps, if any expression so far has asked for `step`. */
  countSteps(program: Program): void {
    if (!this.usesStep) return;
    const next: Expression = { kind: 'binary', operator: '+', left: STEP, right: { kind: 'number', value: 1 } };
    program.globals = [0];
    program.startEach = [{ kind: 'assign', target: STEP, value: next }];
  }

  one(passage: Passage, bindings: Bindings): Expression {
    const expression = this.parse(passage, bindings, (parser) => parser.expression());
    if (contains(expression, isChain) && !/\) *[<>=!]/.test(passage.text)) {
      passage.fail('comparisons cannot be chained; join them with "&", as in "0 < x & x < 5"');
    }
    return folded(expression);
  }

  /** In parentheses. */
  list(passage: Passage, bindings: Bindings): Expression[] {
    return this.parse(passage, bindings, (parser) => parser.list()).map(folded);
  }

  /** An expression that may also be written as people write amounts: `25°`, `4 iterations`, `33%`, `22,5`. */
  amount(passage: Passage, bindings: Bindings): Expression {
    const unit = /^[-+]?[\d.,]+ ?\D+$/.test(passage.text) ? UNIT.exec(passage.text.slice(-20))?.[0] : undefined;
    const bare = unit ? passage.part(0, passage.length - unit.length) : passage;
    const [, whole, fraction, percent] = /^([-+]?\d{0,20}\.?\d{1,20})(?:,(\d+))?( ?%)?$/.exec(bare.text) ?? [];
    if (!whole) return this.one(passage, bindings);
    const value = Number(fraction ? `${whole}.${fraction}` : whole);
    if (fraction && (Number.isNaN(value) || (fraction.length === 3 && Number(whole) !== 0))) {
      bare.fail(`the comma in ${bare.text} is ambiguous; write ${whole}.${fraction} or ${whole}${fraction}`);
    }
    if (fraction) this.report.warn(bare, `${bare.text} is read as ${value}; write it with a decimal point`);
    return { kind: 'number', value: percent ? value / 100 : value };
  }

  /** An amount that is known before anything grows. */
  number(passage: Passage, what: string): number {
    if (!passage.length) passage.fail(`${what} needs a number`);
    if (/^[\d.]+°?-[\d.]+(?:°| \p{L}+)?$/u.test(passage.text)) {
      passage.fail(
        `${what} needs one number, and ${quote(passage.text)} looks like a range; to subtract, put spaces round the minus`,
      );
    }
    const value = constantValue(this.amount(passage.unquoted(), {}));
    if (value === undefined) passage.fail(`${what} must be a fixed number, and cannot be left to chance`);
    return Number.isFinite(value) ? value : passage.fail(`${what} is not a finite number`);
  }

  private parse<T>(passage: Passage, bindings: Bindings, read: (parser: ExpressionParser) => T): T {
    const text = passage.text.replace(
      /(?<![\p{L}\d_])(?:and|or|not(?= *\()|mod)(?![\p{L}\d_])|°/gu,
      (word) => WORDS[word],
    );
    const cursor = new Cursor(text, (from, to) => passage.page.locate(passage.from + from, passage.from + to));
    const syntax: Syntax = {
      infix: INFIX,
      prefixPower: PREFIX_POWER,
      choice: true,
      named: (name, from, parser) => this.named(name, from, parser, bindings),
    };
    const result = read(new ExpressionParser(cursor, syntax));
    if (cursor.peek()) cursor.fail(`expected an operator or the end of the expression, but ${cursor.found()}`);
    return result;
  }

  private named(name: string, from: number, parser: ExpressionParser, { locals, placeholders }: Bindings): Expression {
    const { cursor } = parser;
    const slot = locals?.get(name);
    const value = this.constants.get(name) ?? NUMBERS.get(name.toLowerCase());
    const call = CALLS.get(name.toLowerCase());
    const end = cursor.at;
    if (call && cursor.sees('(')) return parser.call(call, parser.list(), from, name);
    if (slot !== undefined) return { kind: 'local', slot };
    if (value !== undefined) return { kind: 'number', value };
    if (name === 'age' && locals) return { kind: 'age' };
    if (name === 'step' && locals) {
      this.usesStep = true;
      return STEP;
    }
    if (placeholders) return { kind: 'number', value: 0 };

    const called = cursor.sees('(');
    cursor.at = end;
    if (called) return cursor.fail(`there is no function ${quote(name)}${suggestion(name, FUNCTION_NAMES)}`, from);
    if (call) return cursor.fail(`${name} is a function, so it needs parentheses: ${name}(...)`, from);
    const advice =
      suggestion(name, [...(locals?.keys() ?? []), 'age', 'step']) ||
      suggestion(
        name,
        this.constants.keys(),
        `; ${locals ? 'name it in the predecessor, or ' : ''}give it a value with #define`,
      );
    return cursor.fail(`unknown name ${quote(name)}${advice}`, from);
  }
}

function folded(expression: Expression): Expression {
  const value = expression.kind === 'number' ? undefined : constantValue(expression);
  return value === undefined ? expression : { kind: 'number', value };
}

const compares = (part: Expression): boolean => part.kind === 'binary' && INFIX[part.operator].power === COMPARISON;
const isChain = (part: Expression): boolean => part.kind === 'binary' && compares(part) && compares(part.left);
