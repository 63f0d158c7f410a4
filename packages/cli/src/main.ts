#!/usr/bin/env node
import { SetupError } from '@sweater-weather/platform/errors';
import { VERSION } from '@sweater-weather/platform/version';
import { Argument, Command } from 'commander';
import { demo, serve, start } from './commands/run.ts';
import { importCsv, promote } from './commands/users.ts';
import { readEnvironment } from './environment.ts';
import { keepTicksFast } from './keep-ticks-fast.ts';
import { PART_NAMES, type PartName } from './parts.ts';

keepTicksFast();

const program = new Command('sweater-weather')
  .description('Tells a driver what weather they will meet, where, and when to leave.')
  .version(VERSION)
  .showHelpAfterError();

program
  .command('start')
  .description('run every part in one process, on live providers')
  .action(() => start(readEnvironment()));

program
  .command('demo')
  .description('run every part in one process, on simulated providers; needs no network')
  .action(() => demo(readEnvironment()));

program
  .command('serve')
  .description('run one part')
  .addArgument(new Argument('<part>').choices(PART_NAMES))
  .action((part: PartName) => serve(part, readEnvironment()));

// These two load on demand, so that a server holds none of their code.
program
  .command('doctor')
  .description('check the settings, the stores and each provider, and say what to mend')
  .action(async () => (await import('./commands/doctor.ts')).doctor(readEnvironment()));

program
  .command('backup')
  .description('copy the SQLite data to a new folder; safe while the server runs')
  .argument('[folder]', 'by default, one named for the time')
  .action(async (folder = `backup-${new Date().toISOString().replace(/\D/g, '').slice(0, 14)}`) =>
    (await import('./commands/backup.ts')).backup(folder, readEnvironment()),
  );

const users = program.command('users').description('manage accounts');

users
  .command('promote <email>')
  .description('make an account an administrator')
  .action((email: string) => promote(email, readEnvironment()));

users
  .command('import <file>')
  .description('add the accounts in a CSV of email, password_digest and optionally api_key')
  .action((file: string) => importCsv(file, readEnvironment()));

await program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exit(1);
});
