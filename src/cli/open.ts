import { existsSync } from 'node:fs';
import { type Command, InvalidArgumentError } from 'commander';
import { PRESETS } from '../../presets';
import { Development } from '../growth/development';
import { formatDiagnostic, ModelError } from '../language/diagnostics';
import { LIMITS } from '../language/limits';
import { readModel } from '../language/read';
import type { Source } from '../language/source';
import { loadSource } from './load';

export const FILE = "a model's file, or the name of a preset";

export interface ModelOptions {
  steps?: number;
  seed?: string;
  entry?: string;
}

/** A failure whose message is ready to print as it is. */
export class Refusal extends Error {}

export function withModelOptions(command: Command): Command {
  return command
    .option('--steps <n>', "how many steps to derive, in place of the model's own number", parseSteps)
    .option('--seed <seed>', "the seed for chance, in place of the model's own")
    .option('--entry <name>', 'which model to read from a file that holds several');
}

function parseSteps(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LIMITS.steps) return Number(text);
  throw new InvalidArgumentError(`Give a whole number: the limit is ${LIMITS.steps}.`);
}

/** A file if there is one of that name, or else a preset. */
export function findSource(file: string, entry?: string): Source {
  const preset = existsSync(file) ? undefined : PRESETS.get(file);
  return preset === undefined ? loadSource(file, entry) : { text: preset, name: `${file}.lsys` };
}

/** Reads a model, reports what the reader had to say, and locates any fault that the work then meets. */
export async function withDevelopment(
  file: string,
  { steps, seed, entry }: ModelOptions,
  work: (development: Development) => void | Promise<void>,
): Promise<void> {
  const { model, diagnostics } = readModel({ ...findSource(file, entry), steps, seed });
  const remarks = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, file));
  if (!model) throw new Refusal(remarks.join('\n'));
  for (const remark of remarks) console.error(printable(remark));
  try {
    await work(new Development(model));
  } catch (error) {
    throw error instanceof ModelError ? new Refusal(formatDiagnostic(error.diagnostic, file)) : error;
  }
}

/** A model's text must not be able to send commands to the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
