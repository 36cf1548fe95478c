#!/usr/bin/env node
import { Command } from 'commander';
import { messageOf } from '../errors.js';
import { VERSION } from '../settings.js';
import { addCommand } from './commands/add.command.js';
import { auditCommand } from './commands/audit.command.js';
import { benchCommand } from './commands/bench.command.js';
import { convertCommand } from './commands/convert.command.js';
import { datasetsCommand } from './commands/datasets.command.js';
import { evaluateCommand } from './commands/evaluate.command.js';
import { generateCommand } from './commands/generate.command.js';
import { predictCommand } from './commands/predict.command.js';
import { removeCommand } from './commands/remove.command.js';
import { serveCommand } from './commands/serve.command.js';
import { trainCommand } from './commands/train.command.js';
import { say } from './terminal.js';

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') say(`error: cannot write the output (${error.message})`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

const program = new Command('edgewise')
  .description('Link prediction, graph generation and anomaly correction')
  .version(VERSION);
for (const command of [
  serveCommand,
  datasetsCommand,
  addCommand,
  removeCommand,
  trainCommand,
  convertCommand,
  predictCommand,
  generateCommand,
  auditCommand,
  evaluateCommand,
  benchCommand,
])
  program.addCommand(command);

try {
  await program.parseAsync();
} catch (error) {
  say(`error: ${messageOf(error)}`);
  process.exitCode = 1;
}
