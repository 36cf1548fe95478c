import { rm } from 'node:fs/promises';
import { Command } from 'commander';
import { jobsFolder } from '../../training/trainer.js';
import { openCatalog } from '../options.js';
import { say } from '../terminal.js';

export const removeCommand = new Command('remove')
  .description('delete a graph of your own, with its models')
  .argument('<id>')
  .action(async (id: string) => {
    const catalog = openCatalog();
    await catalog.graphs.remove(id);
    await catalog.models.removeOwn(id);
    await rm(jobsFolder(catalog.settings, id), { recursive: true, force: true });
    say(`Removed '${id}'.`);
  });
