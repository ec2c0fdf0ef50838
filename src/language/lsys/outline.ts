import type { Span } from '../diagnostics';
import { layOut } from './layout';
import type { Names } from './names';
import type { Passage } from './passage';
import { Report } from './report';
import type { Section } from './scan';
import type { SettingKey } from './settings';

/** A part of the text: where the user has it, and what it says in plain spelling. */
export interface Piece {
  text: string;
  span: Span;
}

export interface ModuleToken {
  name: string;
  /** What is between its parentheses, if it has any. */
  parameters?: string;
  span: Span;
}

export interface WordOutline extends Piece {
  /** None for `ε`. */
  modules: ModuleToken[];
}

export interface ProductionOutline {
  section: Section;
  span: Span;
  left?: WordOutline;
  predecessor: WordOutline;
  right?: WordOutline;
  lifetime?: Piece;
  condition?: Piece;
  arrow: Span;
  successor: WordOutline;
  weight?: Piece;
}

export interface Outline {
  /** The axiom is among them. */
  settings: { key: SettingKey; span: Span; value: Piece }[];
  constants: { name: Piece; span: Span; value: Piece; range?: Piece }[];
  axiom?: WordOutline;
  /** In written order, which is how the edits number them. */
  productions: ProductionOutline[];
  /** Such as `Rules:` and `interpretation:`. */
  headings: Span[];
  /** Comments, a title, and prose that is passed over. */
  comments: { from: number; to: number }[];
}

/** Where the parts of a model are. It takes any text, however faulty. */
export function outline(text: string): Outline {
  const { settings, constants, productions, clauses, comments, names } = layOut(text, new Report());
  const word = (passage: Passage): WordOutline => ({ ...piece(passage), modules: modulesOf(passage, names) });
  const spans = (kinds: RegExp): Span[] =>
    clauses.filter(({ kind }) => kinds.test(kind)).map(({ whole }) => whole.span);
  const axiom = settings.findLast(({ key }) => key === 'axiom');
  return {
    settings: settings.map(({ key, whole, value }) => ({ key, span: whole.span, value: piece(value) })),
    constants: constants.map(({ name, whole, value, range }) => ({
      name: piece(name),
      span: whole.span,
      value: piece(value),
      range: range && piece(range),
    })),
    axiom: axiom && word(axiom.value),
    productions: productions.map(({ section, whole, left, right, lifetime, condition, weight, ...rest }) => ({
      section,
      span: whole.span,
      left: left && word(left),
      predecessor: word(rest.predecessor),
      right: right && word(right),
      lifetime: lifetime && piece(lifetime),
      condition: condition && piece(condition),
      arrow: rest.arrow.span,
      successor: word(rest.successor),
      weight: weight && piece(weight),
    })),
    headings: spans(/heading/),
    comments: [...comments, ...spans(/title|phrase/)]
      .map(({ from, to }) => ({ from, to }))
      .sort((a, b) => a.from - b.from),
  };
}

const piece = ({ text, span }: Passage): Piece => ({ text, span });

function modulesOf(word: Passage, names: Names): ModuleToken[] {
  return names.modules(word).map(({ name, whole, parameters }) => ({
    name,
    ...(parameters && { parameters: parameters.text.replace(/^\(|\)$/g, '') }),
    span: whole.span,
  }));
}
