#!/usr/bin/env node
import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { FILE, type ModelOptions, printable, Refusal, withDevelopment, withModelOptions } from './open';
import { registerPresets } from './presets';
import { parseTime, printDerivation, printFrames, type Time } from './print';
import { registerRender } from './render';
import type { ServeOptions } from './serve';

const program = new Command('plastochron')
  .description('An animated L-system growth simulator with a timeline.')
  .version(version)
  .enablePositionalOptions()
  .helpCommand(true);

withModelOptions(program)
  .argument('[file]', `${FILE}, to open in the studio`)
  .option('--port <n>', 'the port to serve the studio on', parsePort)
  .addHelpText('after', '\nWith no command, it serves the studio to this computer and prints the address.')
  .hook('preSubcommand', (_, command) => {
    const [early] = Object.keys(program.opts());
    if (early)
      program.error(`error: --${early} before "${command.name()}" would be ignored: options follow the command`);
  })
  .action(async (file: string | undefined, options: ServeOptions) => (await import('./serve')).serve(file, options));

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a whole number up to 65535, or 0 for any free port.');
}

withModelOptions(program.command('derive'))
  .description('print the last word')
  .argument('<file>', FILE)
  .addOption(new Option('--all', 'print every word, a line each').conflicts('stats'))
  .option('--stats', 'print the counts for each step as JSON')
  .action((file: string, options: ModelOptions & { all?: boolean; stats?: boolean }) =>
    withDevelopment(file, options, (development) => printDerivation(development, options)),
  );

withModelOptions(program.command('frame'))
  .description('print the geometry at given times, a line of JSON each')
  .argument('<file>', FILE)
  .option('--time <times>', 'steps between commas, such as 2.5,3,end', (list) => list.split(',').map(parseTime), [
    'end',
  ])
  .action((file: string, options: ModelOptions & { time: Time[] }) =>
    withDevelopment(file, options, (development) => printFrames(development, options.time)),
  );

registerRender(program);
registerPresets(program);

// A reader such as `head` may stop listening.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

program.parseAsync().catch((error: Error) => {
  console.error(printable(error instanceof Refusal ? error.message : `plastochron: ${error.message}`));
  process.exitCode = 1;
});
