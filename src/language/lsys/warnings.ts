import { COMMANDS } from '../commands';
import { type Letter, type Model, type Pattern, REST_OF_BRANCH } from '../model';
import { quote } from './passage';
import { type Rule, shapeOf } from './productions';
import type { Report } from './report';
import type { SettingKey } from './settings';
import { suggestion } from './suggest';
import type { Use } from './words';

const TURNS = /^(turn(Left|Right)|pitch|roll)/;
const LOOKS_LATIN = /^[\p{sc=Cyrillic}ΑΒΕΖΗΙΚΜΝΟΡΤΥΧ]$/u;
/** What `ε` or an arrow becomes when a file in another code page is read as Windows-1252. */
const GARBLED = /^[\u00c0-\u00ff\ufffd]$/;
const parameters = (count: number): string => `${count || 'no'} parameter${count === 1 ? '' : 's'}`;

/** Warns of productions that can never fire. `rules` are in order of priority within each section. */
export function warnOfIdleRules({ alphabet }: Model, rules: Rule[], uses: Use[], report: Report): void {
  const arities = new Map<number, Set<number>>();
  for (const { symbol, arity } of uses) arities.set(symbol, (arities.get(symbol) ?? new Set<number>()).add(arity));
  const made = Array.from(arities.keys(), (symbol) => alphabet[symbol].name);

  const absence = ({ symbol, slots }: Pattern): (() => string) | undefined => {
    if (symbol === REST_OF_BRANCH || arities.get(symbol)?.has(slots.length)) return undefined;
    const { name } = alphabet[symbol];
    const [other] = arities.get(symbol) ?? [];
    if (other !== undefined)
      return () => `${quote(name)} has ${parameters(slots.length)} here, but is made with ${parameters(other)}`;
    return () => `${quote(name)} is in neither the axiom nor any successor${suggestion(name, made, '; add it to one')}`;
  };

  /** The first production that takes each shape of module, or takes it under the same condition. */
  const takers = new Map<string, Rule>();
  for (const rule of rules) {
    const { production, written } = rule;
    const { left, predecessor, right, condition, lifetime, weight } = production;
    const shape = written.section + shapeOf(production);
    const guarded = shape + JSON.stringify([condition, lifetime]);
    const rival = takers.get(shape) ?? takers.get(guarded);
    const hidden = [...left, ...right].find(({ symbol }) => alphabet[symbol]?.ignored);
    let cause = [...predecessor, ...left, ...right].map(absence).find(Boolean);
    if (hidden)
      cause ??= () => `contexts pass over ${quote(alphabet[hidden.symbol].name)}; check "ignore" and "consider"`;
    if (condition?.kind === 'number' && !condition.value) cause ??= () => 'its condition is always false';
    if (rival && !(weight && rival.production.weight)) {
      cause ??= () =>
        `the one on line ${rival.production.span.line} always goes first; reorder them, or give both a weight`;
    }
    if (cause) report.warn(written.whole, () => `this production can never fire: ${cause()}`);
    if (!rival && !/"(random|gaussian|beta|binomial)"/.test(guarded))
      takers.set(condition || lifetime ? guarded : shape, rule);
  }
}

/** Warns of modules that are unlikely to do what their author meant. */
export function warnOfModules(model: Model, rules: Rule[], uses: Use[], given: Set<SettingKey>, report: Report): void {
  const { alphabet } = model;
  const turn = uses.find(({ symbol, arity }) => !arity && TURNS.test(alphabet[symbol].meaning?.command ?? ''));
  if (turn && !given.has('angle')) {
    report.warn(turn.place, `no angle is set, so this turns by ${model.turtle.angle}°; add a line such as "angle: 25"`);
  }

  const patterns = rules.flatMap(({ production: { left, predecessor, right } }) => [...left, ...predecessor, ...right]);
  const settled = new Set(patterns.map(({ symbol, slots }) => `${symbol}/${slots.length}`));
  for (const use of uses) {
    const shape = `${use.symbol}/${use.arity}`;
    const doubt = !settled.has(shape) && doubtAbout(alphabet[use.symbol], use);
    if (doubt) report.warn(use.place, doubt);
    settled.add(shape);
  }
}

/** For a module that no production matches. */
function doubtAbout({ name, meaning }: Letter, { place }: Use): string | undefined {
  if (meaning) {
    const pair = COMMANDS[meaning.command].parameters.includes(',')
      ? undefined
      : /\(-?\d+,\d+\)$/.exec(place.text)?.[0];
    return pair && `${quote(place.text)} has two parameters; for a fraction, write ${name}${pair.replace(',', '.')}`;
  }
  if (GARBLED.test(name)) {
    return `no production uses ${quote(name)}, which may be text in another encoding; save the file as UTF-8`;
  }
  if (/^[^\p{L}\p{N}~]/u.test(name)) return `${quote(name)} means nothing to the turtle, and no production uses it`;
  return LOOKS_LATIN.test(name)
    ? `${quote(name)} is not a Latin letter, and no production uses it; type it again`
    : undefined;
}
