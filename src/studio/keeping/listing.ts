import { setSetting } from '../../language/lsys/edit';
import { dialectOf } from '../../language/read';
import type { Library } from './library';
import { isSaved, type Saved, type Unreadable } from './record';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];

/** The library's records and any others given, the latest first and the unreadable last. */
export function recordsOf(library: Library, others: Iterable<Saved | Unreadable> = []): (Saved | Unreadable)[] {
  const timeOf = (record: Saved | Unreadable): number => (isSaved(record) ? record.saved : 0);
  const records = [...library.ids.flatMap((id) => library.get(id) ?? []), ...others];
  return records.sort((a, b) => timeOf(b) - timeOf(a) || a.id.localeCompare(b.id));
}

/** Returns the copy's id. Only the `.lsys` notation has a name that can be changed. */
export function duplicate(library: Library, { source, title }: Saved): string {
  if (dialectOf(source.text) !== 'lsys') return library.save(source, title);
  const name = `${title} copy`;
  return library.save({ ...source, text: setSetting(source.text, 'name', name) }, name);
}

/** Such as "Just now", "5 min ago" or "3 Feb 2026". */
export function spellAge(time: number, now = Date.now()): string {
  const age = now - time;
  if (age < MINUTE) return 'Just now';
  if (age < HOUR) return `${Math.floor(age / MINUTE)} min ago`;
  if (age < DAY) return `${Math.floor(age / HOUR)} h ago`;
  return new Date(time).toLocaleDateString('en-GB', { dateStyle: 'medium' });
}
