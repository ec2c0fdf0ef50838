import { PRESETS } from '../../presets';
import type { About } from '../language/model';
import { readModel } from '../language/read';
import type { Source } from '../language/source';

export interface Exhibit extends Partial<About> {
  preset: string;
  file: Source;
}

/** From the most like a plant to the least. Any other group comes after these. */
const GROUPS = ['Signals', 'Flowers and herbs', 'Trees', 'Bushes', 'Leaves', 'Cells', 'Curves', 'Patterns'];

const rank = ({ group = '' }: Exhibit): number => (GROUPS.includes(group) ? GROUPS.indexOf(group) : GROUPS.length);

const CATALOGUE: readonly Exhibit[] = Array.from(PRESETS, ([preset, text]) => {
  const file = { text };
  return { ...readModel(file).model?.about, preset, file };
}).sort((a, b) => rank(a) - rank(b) || (a.name ?? '').localeCompare(b.name ?? ''));

const plain = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\p{M}'’]/gu, '')
    .toLowerCase();

/** The presets that have every word of the query somewhere, by group. */
export function search(query: string): Map<string, Exhibit[]> {
  const words = plain(query).split(/\s+/);
  const groups = new Map<string, Exhibit[]>();
  for (const exhibit of CATALOGUE) {
    const { preset, name, description, source, group = 'Others' } = exhibit;
    const text = plain([preset, name, description, source, group].join(' '));
    if (words.every((word) => text.includes(word))) groups.set(group, [...(groups.get(group) ?? []), exhibit]);
  }
  return groups;
}
