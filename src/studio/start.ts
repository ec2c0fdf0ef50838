import { HANDOVER_ID, readHandover } from '../language/handover';
import type { Studio } from './studio';

const FIRST_PRESET = 'mycelis';

/** Opens what the visitor came for. */
export function start(studio: Studio): void {
  const json = document.getElementById(HANDOVER_ID)?.textContent;
  if (json) studio.document.open(readHandover(json));
  else studio.openPreset(FIRST_PRESET);
}
