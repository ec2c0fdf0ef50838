import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { companionsOf } from '../language/cpfg/read';
import { decodeText } from '../language/decode';
import { MOST_BYTES, MOST_COMPANION_BYTES, pastLimit } from '../language/limits';
import { dialectOf } from '../language/read';
import type { Source } from '../language/source';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
};

/** Reads a model's file and, for cpfg, the files beside it that it uses. */
export function loadSource(path: string, entry?: string): Source {
  const source: Source = { text: decodeText(readModelFile(path)), name: basename(path), entry };
  if (dialectOf(source.text) === 'cpfg') source.files = gatherCompanions(source, dirname(path));
  return source;
}

function readModelFile(path: string): Uint8Array {
  try {
    const stats = statSync(path);
    if (stats.isCharacterDevice() || stats.isBlockDevice()) throw new Error('it is a device');
    if (stats.size > MOST_BYTES) throw new Error(pastLimit('it has too many bytes', MOST_BYTES));
    return readFileSync(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`cannot read ${path}: ${REASONS[code] ?? message}`, { cause: error });
  }
}

/** Only names that the folder lists are ever opened, so a model cannot name its way out of it. */
function gatherCompanions(source: Source, folder: string): Record<string, Uint8Array> {
  let room = MOST_COMPANION_BYTES;
  const read = (name: string): Uint8Array | undefined =>
    attempt(() => {
      const path = realpathSync(join(folder, name));
      const stats = statSync(path);
      const isInside = dirname(path) === realpathSync(folder);
      if (!isInside || !stats.isFile() || stats.size > Math.min(room, MOST_BYTES)) return undefined;
      room -= stats.size;
      return readFileSync(path);
    });
  return companionsOf(source, attempt(() => readdirSync(folder)) ?? [], read);
}

/** A companion that cannot be read is one that is missing, which the reader reports. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
