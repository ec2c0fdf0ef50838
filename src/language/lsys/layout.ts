import { isBuiltIn } from './expressions';
import { Names } from './names';
import { type Typeset, typeset } from './page';
import { cutHead, cutTail, type ProductionText, withoutRemarks } from './parts';
import { Passage, quote } from './passage';
import { placePhrases } from './phrases';
import type { Report } from './report';
import { type Clause, scan } from './scan';
import { SETTING_SPELLINGS, SETTINGS, type SettingKey } from './settings';
import { suggestion } from './suggest';

export interface SettingText {
  key: SettingKey;
  whole: Passage;
  value: Passage;
}

export interface ConstantText {
  name: Passage;
  whole: Passage;
  value: Passage;
  /** Inside its brackets. */
  range?: Passage;
}

/** Where everything is in a model's text, before any of it is understood. */
export interface Layout {
  page: Passage;
  clauses: Clause[];
  settings: SettingText[];
  constants: ConstantText[];
  /** In written order. */
  productions: ProductionText[];
  names: Names;
  comments: Typeset['comments'];
}

const MEANING = /\b([A-Z\d](?:(?:,|,? and) [A-Z\d]){0,9})(?: both| all)? (?:(?:means? "?)(draw|move)|draws?\))/g;
const IDENTIFIER = /(?<![\p{L}\d_.])[\p{L}_][\p{L}\d_]*/gu;
const identifiers = (text: string): string[] => text.match(IDENTIFIER) ?? [];

export function layOut(text: string, report: Report): Layout {
  const { subscripted, comments, ...rest } = typeset(text);
  const page = new Passage(rest.page);
  const scanned = findConstants(scan(page), report);

  const names = new Names();
  for (const name of subscripted) names.add(name);
  for (const clause of scanned) {
    if (clause.kind === 'production') names.addPredecessor(cutHead(clause.head).predecessor);
    if (clause.kind === 'setting' && /^(modules|draw|move|signal)$/.test(clause.key)) names.declare(clause.value);
  }
  const clauses = placePhrases(scanned, names, report);

  const constantNames = new Set(clauses.flatMap((clause) => (clause.kind === 'constant' ? [clause.name.text] : [])));
  const isName = (word: string): boolean => constantNames.has(word) || isBuiltIn(word);
  // With no polygon anywhere, a dot at the end closes a sentence.
  const polygons = page.top.includes('{');
  const tidy = (word: Passage): Passage =>
    (!polygons && /[^.]\.$/.test(word.text.slice(-2)) ? word.part(0, word.length - 1) : word).unquoted();

  const settings = clauses.flatMap((clause): SettingText[] => {
    if (clause.kind === 'phrase') return meaningsInProse(clause.whole);
    if (clause.kind !== 'setting') return [];
    const { key, whole } = clause;
    const { kind } = SETTINGS[key];
    if (kind === 'text') return [{ key, whole, value: clause.value.unquoted() }];
    const value = withoutRemarks(kind === 'number' ? bareNumber(clause.value) : clause.value, isName);
    const remark = clause.value.part(value.to - clause.value.from);
    return [{ key, whole, value: kind === 'list' ? value : tidy(value) }, ...meaningsInProse(remark)];
  });
  const constants = clauses.flatMap((clause): ConstantText[] => {
    if (clause.kind !== 'constant') return [];
    const [value, range] = withoutRemarks(bareNumber(clause.value), isName).cut(/\[/);
    return [{ name: clause.name, whole: clause.whole, value, range: range?.cut(/\]$/)[0] }];
  });
  const productions = cutProductions(clauses, isName, report);
  for (const production of productions) production.successor = tidy(production.successor);
  return { page, clauses, settings, constants, productions, names, comments };
}

/** Nothing in a number can be a turtle command, so a comment may follow it on its line. */
function bareNumber(value: Passage): Passage {
  const [number] = value.cut(/ (?:\/\/|#)|(?<=[\d°]|degrees) +\(\0*\)$/);
  const stop = /(?<=[\d°)]) *"?\.?$/.exec(number.text.slice(-6))?.[0] ?? '';
  return number.text.startsWith('"') ? number : number.part(0, number.length - stop.length);
}

/** `(A and B draw)` and `Let B mean "move forward"` are settings in all but form. */
function meaningsInProse(prose: Passage): SettingText[] {
  return Array.from(prose.text.matchAll(MEANING)).flatMap(({ 1: list, 2: verb, index }) =>
    Array.from(list.matchAll(/\b(?!and\b)\w+/g), (name): SettingText => {
      const symbol = prose.part(index + name.index, index + name.index + name[0].length);
      return { key: verb === 'move' ? 'move' : 'draw', whole: symbol, value: symbol };
    }),
  );
}

function cutProductions(clauses: Clause[], isName: (word: string) => boolean, report: Report): ProductionText[] {
  const written = clauses.filter((clause) => clause.kind === 'production');
  const headOf = ({ section, head }: (typeof written)[number]): string => section + head.text.replaceAll(' ', '');
  const counts = new Map<string, number>();
  for (const clause of written) counts.set(headOf(clause), (counts.get(headOf(clause)) ?? 0) + 1);

  return written.map((clause) => {
    const head = cutHead(clause.head);
    const bound = new Set(clause.head.text.includes('(') ? identifiers(clause.head.text) : []);
    const [successor, weight] = cutTail(clause.tail, {
      isName: (word) => bound.has(word) || isName(word),
      rivalled: counts.get(headOf(clause)) !== 1,
      report,
    });
    if (weight && head.weight) report.error(weight, 'this production has two weights; keep one');
    const { section, whole, arrow } = clause;
    return { ...head, section, whole, arrow, successor, weight: weight ?? head.weight };
  });
}

/**
 * `R = 1.5` and `R 1.5` define constants, yet `A = 1` may rewrite A and `Tree 2` be a title.
 * What decides is whether the name is met in expressions or in words.
 */
function findConstants(clauses: Clause[], report: Report): Clause[] {
  const [inExpressions, inWords, defined] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const clause of clauses) {
    const word = clause.kind === 'production' ? clause.tail : 'value' in clause ? clause.value : clause.whole;
    const guard = clause.kind === 'production' ? clause.head.cut(/:|\bafter\b/)[1] : undefined;
    const numeric = clause.kind === 'constant' || (clause.kind === 'setting' && clause.key !== 'axiom');
    const start = numeric ? 0 : word.text.search(/[(:*]|$/);
    for (const name of identifiers(`${guard?.text ?? ''} ${word.text.slice(start)}`)) inExpressions.add(name);
    if (clause.kind === 'production' || (clause.kind === 'setting' && clause.key === 'axiom')) {
      for (const character of word.top) inWords.add(character);
    }
  }
  const isNumeric = ({ text, top }: Passage): boolean =>
    /^[-+]?[\d.(\p{L}]/u.test(text) &&
    !/\[(?![^\]]{0,40}(\.\.|,| to ))|[-+]$/.test(top) &&
    identifiers(text.split(/\[| {2}\(| \((?=\p{L}{3})| \/\//u)[0]).every(
      (word) => defined.has(word) || (word.length > 1 && isBuiltIn(word)),
    );

  return clauses.map((clause) => {
    if (clause.kind === 'constant') defined.add(clause.name.text);
    const assigned = clause.kind === 'production' && /^(:|:?=)$/.test(clause.arrow.text);
    const [name, value] = assigned
      ? [clause.head, clause.tail]
      : clause.kind === 'phrase'
        ? clause.whole.cut(/ ?:| /)
        : [];
    if (!name || !value || !/^[\p{L}_][\p{L}\d_]*$/u.test(name.text) || !isNumeric(value)) return clause;
    const used = inExpressions.has(name.text) || name.text === 'e';
    const rewrites = inWords.has(name.text) && !/\d\.\d|\.\d|°/.test(value.text);
    if (!used && (assigned ? rewrites : clause.whole.length === clause.line.length)) return clause;
    if (!used) {
      const advice = (): string => suggestion(name.text, SETTING_SPELLINGS);
      report.warn(name, () => `${quote(name.text)} is not a setting, and no expression uses it${advice()}`);
    }
    defined.add(name.text);
    return { kind: 'constant', name, value, whole: clause.whole, line: clause.line };
  });
}
