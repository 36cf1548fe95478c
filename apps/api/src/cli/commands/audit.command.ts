import { Command } from 'commander';
import type { TrainingRequest } from '../../training/train.js';
import { jsonOption, openCatalog, whole, withTrainingOptions } from '../options.js';
import { printJson, printTable, say } from '../terminal.js';
import { trainAndMeasure } from '../training-run.js';

async function audit(
  id: string,
  options: Omit<TrainingRequest, 'overrides'> & { top: number; json?: boolean },
): Promise<void> {
  const catalog = openCatalog();
  const dataset = await catalog.graphs.fetch(id);
  if (!catalog.has(dataset, 'audit')) {
    say(`'${id}' has no audit yet, so one is computed and kept.`);
    await trainAndMeasure(catalog, dataset, ['audit'], {
      ...options,
      overrides: {},
      measure: false,
    });
  }
  const suspects = catalog.audit(dataset).suspects(0, options.top);
  if (options.json) return printJson({ dataset_id: id, total: dataset.graph.size, suspects });
  printTable(
    ['plausibility', 'head', 'relation', 'tail', 'likelier tail'],
    suspects.map(({ plausibility, head, relation, tail, suggestion }) => [
      plausibility.toFixed(3),
      head.label,
      relation.label,
      tail.label,
      suggestion?.tail.label ?? '',
    ]),
  );
}

export const auditCommand = withTrainingOptions(new Command('audit'))
  .description("list a graph's least plausible triples")
  .argument('<id>')
  .option('--top <count>', 'how many to list', whole(1), 20)
  .addOption(jsonOption())
  .action(audit);
