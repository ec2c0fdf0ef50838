import { Cursor, NAME } from '../expression/parse';
import { type Pattern, type Production, REST_OF_BRANCH, type Template } from '../model';
import type { Alphabet } from './alphabet';
import { Expressions, type Resources } from './expressions';
import { ARROW_LENGTH, type Part } from './outline';
import type { Expanded } from './preprocess';
import { readBlock } from './statements';
import { type Globals, Variables } from './variables';

/** All that is shared while the parts of one model are read. */
export interface Workspace extends Resources {
  source: Expanded;
  alphabet: Alphabet;
  globals: Globals;
}

export function readerFor(from: number, to: number, workspace: Workspace, variables?: Variables): Expressions {
  const { source, globals } = workspace;
  return new Expressions(
    new Cursor(source.text, source.locate, from, to),
    variables ?? new Variables(globals),
    workspace,
  );
}

/** `left < predecessor > right : {before} condition {after} --> successor : weight` */
export function readProduction({ start, body, end }: Part, workspace: Workspace): Production {
  const { source, alphabet } = workspace;
  const head = readerFor(start, body - ARROW_LENGTH, workspace);
  const { cursor, variables } = head;

  const first = readPatterns(head, alphabet);
  const [left, predecessor] = cursor.take('<') ? [first, readPatterns(head, alphabet)] : [[], first];
  if (predecessor.length === 0) cursor.fail('this production has no predecessor', start);
  const right = cursor.take('>') ? readPatterns(head, alphabet, true) : [];

  const hasStatements = cursor.take(':');
  const before = hasStatements && cursor.sees('{') ? readBlock(head) : [];
  const isConditional = hasStatements && cursor.peek() && !cursor.sees('{') && !cursor.take('*');
  const condition = isConditional ? head.expression() : undefined;
  const after = hasStatements && cursor.sees('{') ? readBlock(head) : [];
  if (cursor.peek()) cursor.expect('-->', 'before the successor');

  const tail = readerFor(body, end, workspace, variables);
  const successor = readWord(tail, alphabet);
  const weight = tail.cursor.take(':') ? tail.expression() : undefined;
  expectEnd(tail.cursor, 'the production');

  return {
    left,
    predecessor,
    right,
    locals: variables.count,
    before: [...variables.clearing, ...before],
    condition,
    after,
    successor,
    weight,
    rank: 0,
    text: source.quote(start, end),
    span: source.locate(start, end),
  };
}

export function expectEnd(cursor: Cursor, what: string): void {
  if (cursor.peek()) cursor.fail(`expected the end of ${what}, but ${cursor.found()}`);
}

/** An axiom or a successor. `*` is the empty word. */
export function readWord(reader: Expressions, alphabet: Alphabet): Template[] {
  const { cursor } = reader;
  const word: Template[] = [];
  while (cursor.peek() && !cursor.sees(':')) {
    if (cursor.take('*')) continue;
    const symbol = alphabet.read(cursor);
    const takesText = /^@[LSI]$/.test(alphabet.letters[symbol].name);
    if (takesText && cursor.sees('(')) reader.skipList();
    word.push({ symbol, parameters: cursor.sees('(') ? reader.list() : [] });
  }
  return word;
}

function readPatterns({ cursor, variables }: Expressions, alphabet: Alphabet, isRightContext = false): Pattern[] {
  const patterns: Pattern[] = [];
  while (!'<>:'.includes(cursor.peek())) {
    if (cursor.take('*')) continue;
    const symbol = isRightContext && cursor.take('=') ? REST_OF_BRANCH : alphabet.read(cursor);
    const slots: number[] = [];
    if (cursor.take('(') && !cursor.take(')')) {
      do {
        const name = cursor.match(NAME) ?? cursor.fail(`expected the name of a parameter, but ${cursor.found()}`);
        slots.push(variables.declare(name));
      } while (cursor.take(','));
      cursor.expect(')', 'to close "("');
    }
    patterns.push({ symbol, slots });
  }
  return patterns;
}

/**
 * cpfg sees `@o(r)` as `@` and then `o(r)`, so `o(r) --> o(r+1)` makes a dot grow. Here `@o` is one letter, and
 * gets a copy of such a production.
 */
export function withCommandTails(productions: Production[], { letters }: Alphabet): Production[] {
  const endingIn = new Map<string, number[]>();
  for (const [symbol, { name }] of letters.entries()) {
    if (/^[@?]./.test(name)) endingIn.set(name.slice(-1), [...(endingIn.get(name.slice(-1)) ?? []), symbol]);
  }
  return productions.flatMap((production) => {
    const { left, predecessor, successor } = production;
    const [tail] = predecessor;
    if (left.length > 0 || successor[0]?.symbol !== tail.symbol) return [production];
    const copies = (endingIn.get(letters[tail.symbol].name) ?? []).map((symbol) => ({
      ...production,
      predecessor: predecessor.with(0, { ...tail, symbol }),
      successor: successor.with(0, { ...successor[0], symbol }),
    }));
    return [production, ...copies];
  });
}
