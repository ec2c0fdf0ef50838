const round = (value) => Number(value.toPrecision(3)).toLocaleString('en');

function amount(value, isMemory) {
  if (!isMemory) return `${round(value)} ms`;
  return value < 1e5 ? `${Math.round(value).toLocaleString('en')} B` : `${round(value / 1e6)} MB`;
}

/** Times are judged by the least of their repeats, and memory by the median. */
function summary(samples, isMemory) {
  const sorted = samples.toSorted((a, b) => a - b);
  const value = sorted[isMemory ? sorted.length >> 1 : 0];
  if (isMemory || samples.length === 1) return { value, text: amount(value, isMemory) };
  const mean = samples.reduce((sum, x) => sum + x) / samples.length;
  const deviation = Math.sqrt(samples.reduce((sum, x) => sum + (x - mean) ** 2, 0) / (samples.length - 1));
  return { value, text: `${amount(value)} (${round(mean)} ± ${round(deviation)})` };
}

const row = (cells) => `| ${cells.join(' | ')} |`;

export const HEAD = `${row(['Work', 'Plastochron', 'Baseline', 'Its figure', 'Ratio', 'Target', 'Met'])}\n|${'---|'.repeat(7)}`;

export function rowFor({ work, baseline, ours: name, faster, within, atMost }, ourSamples, baseSamples) {
  const isMemory = /memory$/i.test(name);
  const ours = summary(ourSamples, isMemory);
  const base = baseSamples && summary(baseSamples, isMemory);
  const share = base && ours.value / base.value;
  const ratio = base ? (within || isMemory ? `${round(share)} times` : `${round(1 / share)} times as fast`) : '';
  let [target, met] = ['', undefined];
  if (faster) [target, met] = [`${faster} times as fast`, 1 / share >= faster];
  else if (within) [target, met] = [`At most ${within} times`, share <= within];
  else if (atMost !== undefined) [target, met] = [`At most ${amount(atMost, isMemory)}`, ours.value <= atMost];
  return row([work, ours.text, baseline, base?.text ?? '', ratio, target, target && (met ? 'Yes' : '**No**')]);
}
