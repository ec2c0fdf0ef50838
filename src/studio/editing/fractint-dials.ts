import { findEntries } from '../../language/fractint/entries';
import type { Model } from '../../language/model';
import { type Dial, wholeFrom } from './dial';

/** The one number that a Fractint entry holds. */
export function fractintDials({ about, turtle }: Model): Dial[] {
  return [
    {
      id: 'angle',
      key: 'angle',
      label: 'Turns in a circle',
      help: 'Fractint’s Angle: a turn is 360° divided by this',
      value: Math.round(360 / turtle.angle),
      range: { min: 3, max: 50, step: 1 },
      refuse: wholeFrom(1, 3600),
      write: (value) => (text) => setAngle(text, about.name, value),
    },
  ];
}

function setAngle(text: string, name: string | undefined, divisions: number): string {
  const lines = findEntries(text).find((entry) => entry.name === name)?.lines ?? [];
  const old = lines.findLast((line) => /^angle/i.test(line.text));
  if (old) {
    const line = old.text.replace(/^(angle[\s=]*)\S*/i, (_, label) => label + divisions);
    return text.slice(0, old.from) + line + text.slice(old.from + old.text.length);
  }
  if (lines.length === 0) return text;
  const before = text.slice(0, lines[0].from);
  const indent = before.slice(before.trimEnd().length).replace(/^\s*[\r\n]/, '');
  return `${before}Angle ${divisions}${/\r\n?|\n/.exec(text)?.[0] ?? '\n'}${indent}${text.slice(before.length)}`;
}
