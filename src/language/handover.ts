import type { Source } from './source';

/** The id of the element in which the command line hands a model to the studio. */
export const HANDOVER_ID = 'handover';

/** JSON in a script element that is never run. No `<` is left in it, so the model cannot close the element. */
export function handoverMarkup(source: Source): string {
  const files = Object.entries(source.files ?? {}).map(([name, bytes]) => [name, [...bytes]]);
  const json = JSON.stringify({ ...source, files }).replaceAll('<', '\\u003c');
  return `<script type="application/json" id="${HANDOVER_ID}">${json}</script>`;
}

export function readHandover(json: string): Source {
  const source = JSON.parse(json);
  const files = source.files.map(([name, bytes]: [string, number[]]) => [name, Uint8Array.from(bytes)]);
  return { ...source, files: files.length > 0 ? Object.fromEntries(files) : undefined };
}
