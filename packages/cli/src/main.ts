#!/usr/bin/env node
import { SetupError } from '@sweater-weather/platform/runtime/errors';
import { VERSION } from '@sweater-weather/platform/runtime/version';
import { Argument, Command } from 'commander';
import { demo, serve, start } from './commands/run.ts';
import { demote, importCsv, promote, reissueKeys } from './commands/users.ts';
import { readEnvironment } from './environment.ts';
import { SERVER_NAMES, type ServerName } from './servers.ts';

const program = new Command('sweater-weather')
  .description('Tells a driver what weather they will meet, where, and when to leave.')
  .version(VERSION)
  .showHelpAfterError();

program
  .command('start')
  .description('run every server in one process, on live providers')
  .action(() => start(readEnvironment()));

program
  .command('demo')
  .description('run every server in one process, on simulated providers; needs no network')
  .action(() => demo(readEnvironment()));

program
  .command('serve')
  .description('run one server')
  .addArgument(new Argument('<server>').choices(SERVER_NAMES))
  .action((server: ServerName) => serve(server, readEnvironment()));

// These load on demand, so that a server holds none of their code.
program
  .command('doctor')
  .description('check the settings, the stores and each provider, and say what to fix')
  .action(async () => (await import('./commands/doctor.ts')).doctor(readEnvironment()));

program
  .command('backup')
  .description('copy the SQLite data to a new folder; safe while the server runs')
  .argument('[folder]', 'by default, one named for the time')
  .action(async (folder = `backup-${new Date().toISOString().replace(/\D/g, '').slice(0, 14)}`) =>
    (await import('./commands/backup.ts')).backup(folder, readEnvironment()),
  );

program
  .command('migrate')
  .description('copy the SQLite data to MONGODB_URI, and verify it; stop the server first')
  .action(async () => (await import('./commands/migrate.ts')).migrate(readEnvironment()));

const users = program.command('users').description('manage accounts');

users
  .command('promote <email>')
  .description('make an account an administrator')
  .action((email: string) => promote(email, readEnvironment()));

users
  .command('demote <email>')
  .description('make an administrator an ordinary user again')
  .action((email: string) => demote(email, readEnvironment()));

users
  .command('import <file>')
  .description('add the accounts in a CSV of email, password_digest and optionally api_key')
  .action((file: string) => importCsv(file, readEnvironment()));

users
  .command('reissue-keys')
  .description(
    'after APP_SECRET is lost for good: give a new API key to each account whose own cannot be read',
  )
  .action(() => reissueKeys(readEnvironment()));

await program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exit(1);
});
