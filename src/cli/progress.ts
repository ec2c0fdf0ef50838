import type { Progress } from '../recording/record';
import { spellSeconds } from '../recording/wording';

const ERASE_LINE = '\r\x1b[K';
const CELLS = 24;

/** A bar on standard error, if that is a terminal. Without a progress, it is wiped. */
export function showProgress(progress?: Progress): void {
  const { stderr } = process;
  if (stderr.isTTY) stderr.write(ERASE_LINE + (progress ? barOf(progress).slice(0, (stderr.columns || 80) - 1) : ''));
}

export function barOf({ done, total, secondsLeft }: Progress): string {
  const bar = '█'.repeat(Math.floor((CELLS * done) / total)).padEnd(CELLS, '░');
  return `${bar} frame ${done} of ${total}${secondsLeft ? `, about ${spellSeconds(secondsLeft)} left` : ''}`;
}
