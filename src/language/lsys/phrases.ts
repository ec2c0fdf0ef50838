import type { Names } from './names';
import { type Passage, quote } from './passage';
import type { Report } from './report';
import type { Clause } from './scan';
import { SETTING_SPELLINGS, SETTINGS } from './settings';
import { nearest } from './suggest';

/** Settles what each phrase is: the axiom, the title, the rest of the clause above, prose, or a fault. */
export function placePhrases(scanned: Clause[], names: Names, report: Report): Clause[] {
  const clauses = joinProse(scanned);
  const isProse = ({ whole }: Clause): boolean =>
    /^\d+ \p{L}+\.$|^[\p{L} ]{4,40}:/u.test(whole.top) || names.strangeWords(whole).length > 0;
  const axiom = bareAxiom(clauses, isProse);
  const placed: Clause[] = [];
  let started = false;

  for (const clause of clauses) {
    const { whole, line } = clause;
    const above = placed.at(-1);
    const alone = whole.from === line.from;
    if (clause === axiom) placed.push({ kind: 'setting', key: 'axiom', value: whole, whole, line });
    else if (clause.kind !== 'phrase') placed.push(clause);
    else if (alone && above?.kind === 'setting' && !above.value.length && SETTINGS[above.key].kind !== 'text') {
      above.value = whole;
      above.whole = above.whole.through(whole);
    } else if (/^\.{3,}$/.test(whole.text)) report.warn(whole, 'the dots stand for productions that are missing here');
    else if (misspeltSetting(whole, report)) placed.push(clause);
    else if (!started && alone && !/[<>]/.test(whole.top)) {
      placed.push({ ...clause, kind: placed.length || whole.top.endsWith(':') ? 'phrase' : 'title' });
    } else if (alone && above && continues(above, whole, isProse(clause), report)) extend(above, whole);
    else {
      if (isProse(clause) && !/[[<>]/.test(whole.top)) passOver(whole, report);
      else report.error(whole, noArrow(clause));
      placed.push(clause);
    }
    started ||= !/^(phrase|title)$/.test(placed.at(-1)?.kind ?? 'phrase');
  }
  return placed;
}

/** A line of phrases alone is one phrase, whatever commas it has. */
function joinProse(clauses: Clause[]): Clause[] {
  const busy = new Set(clauses.filter(({ kind }) => kind !== 'phrase').map(({ line }) => line));
  return clauses.flatMap((clause, i) => {
    if (busy.has(clause.line)) return [clause];
    return clauses[i - 1]?.line === clause.line ? [] : [{ ...clause, whole: clause.line.cut(/[,;]$/)[0] }];
  });
}

/** Where no axiom is named, it is the last word that stands alone before the productions. */
function bareAxiom(clauses: Clause[], isProse: (clause: Clause) => boolean): Clause | undefined {
  if (clauses.some((clause) => clause.kind === 'setting' && clause.key === 'axiom')) return undefined;
  const first = clauses.findIndex(({ kind }) => kind === 'production');
  const before = clauses.slice(0, first < 0 ? undefined : first).filter(({ kind }) => kind === 'phrase');
  const opensRecipe = ({ whole, line }: Clause): boolean => line === clauses[first]?.line && !whole.top.includes(' ');
  return before.findLast((clause) => opensRecipe(clause) || !(isProse(clause) || /[:<>]/.test(clause.whole.top)));
}

function misspeltSetting(phrase: Passage, report: Report): boolean {
  const key = /^#?([\p{L}_ -]{2,24}):(?= *\S)/u.exec(phrase.top)?.[1].trim();
  const meant = key && nearest(key, SETTING_SPELLINGS);
  if (meant) report.warn(phrase, `${quote(key)} is not a setting; did you mean "${meant}"?`);
  return !!meant;
}

function continues(above: Clause, phrase: Passage, prose: boolean, report: Report): boolean {
  const word = wordOf(above);
  if (!word || /[<>]|^[\p{L} ]{4,40}:/u.test(phrase.top)) return false;
  const between = phrase.page.text.slice(word.to, phrase.from);
  const adjacent = !/\n.*\n/s.test(between);
  const deeper = phrase.span.column > above.whole.span.column;
  const open = word.length < 1e4 && word.top.split(/[[(]/).length > word.top.split(/[\])]/).length;
  if (open || (adjacent && !prose && (deeper || !word.length))) return true;
  if (!adjacent || between.includes(';')) return false;
  if (prose) return deeper && /[[\]]/.test(phrase.top);
  // `X F+F` has more likely lost its arrow.
  if (/^[\p{L}\d_]+(\(\0*\))? /u.test(phrase.top) || phrase.top.includes(':')) return false;
  report.warn(phrase, 'this line is read as the rest of the one above; indent it if that is meant');
  return true;
}

function wordOf(clause: Clause): Passage | undefined {
  if (clause.kind === 'production') return clause.tail;
  return clause.kind === 'setting' && clause.key === 'axiom' ? clause.value : undefined;
}

function extend(clause: Clause, phrase: Passage): void {
  clause.whole = clause.whole.through(phrase);
  if (clause.kind === 'production') clause.tail = clause.tail.through(phrase);
  if (clause.kind === 'setting') clause.value = clause.value.through(phrase);
}

function passOver(phrase: Passage, report: Report): void {
  if (phrase.top.endsWith(':')) return;
  const key = /^([\p{L}_ -]{2,24}):/u.exec(phrase.top)?.[1];
  if (key) report.warn(phrase, `${quote(key.trim())} is not a setting, so this is passed over`);
  else report.note(phrase, `${quote(phrase.written)} is read as prose, and passed over`);
}

function noArrow({ whole, line }: Clause): string {
  if (whole.top.endsWith('\0')) return 'a "(" on this line is never closed';
  if (whole.from > line.from)
    return `${quote(whole.written)} follows a comma or a semicolon, but is no setting or production`;
  return `${quote(whole.written)} is no setting, and a production needs an arrow, as in "A -> AB"`;
}
