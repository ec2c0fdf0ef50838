import { usesChance } from '../../language/expression/compile';
import { setSetting } from '../../language/lsys/edit';
import { allProductions, type Model } from '../../language/model';
import { hasCpfgSeed, setCpfgSeed } from './cpfg-dials';
import type { Rewrite } from './dial';

const FACES = 9999;

/** How a model's seed is written. */
export interface SeedField {
  /** Why changing it may show nothing. */
  idle?: string;
  refuse(seed: string): string | undefined;
  write(seed: string): Rewrite;
}

/** Undefined where the text has no place for a seed. */
export function seedFieldOf(model: Model, text: string): SeedField | undefined {
  const { about } = model;
  const idle = hasChance(model) ? undefined : 'Nothing here is left to chance yet';
  if (about.dialect === 'lsys') {
    return {
      idle,
      refuse: (seed) => (/^[\p{L}\p{N}_-]+(\.\d+)?$/u.test(seed) ? undefined : 'a number or one word'),
      write: (seed) => (text) => setSetting(text, 'seed', seed),
    };
  }
  if (about.dialect !== 'cpfg' || !hasCpfgSeed(text)) return undefined;
  return {
    idle,
    refuse: (seed) => (/^\d{1,9}$/.test(seed) ? undefined : 'a whole number'),
    write: (seed) => (text) => setCpfgSeed(text, seed),
  };
}

/** Statements are not looked into, and are given the benefit of the doubt. */
function hasChance(model: Model): boolean {
  const { axiom, turtle, program } = model;
  const productions = allProductions(model);
  const blocks = [
    program.start,
    program.startEach,
    program.endEach,
    ...productions.flatMap(({ before, after }) => [before, after]),
  ];
  if (model.about.dialect === 'cpfg' && blocks.some(({ length }) => length > 0)) return true;
  if (turtle.jitter.angle || turtle.jitter.length || productions.some(({ weight }) => weight)) return true;
  const modules = [...axiom, ...productions.flatMap(({ successor }) => successor)];
  const guards = productions.flatMap(({ condition, lifetime }) => [condition, lifetime]);
  return [...guards, ...modules.flatMap(({ parameters }) => parameters)].some((part) => part && usesChance(part));
}

/** A seed other than the present one. */
export function rollSeed(present: string): string {
  const face = 1 + Math.floor(Math.random() * FACES);
  return `${`${face}` === present ? face + 1 : face}`;
}
