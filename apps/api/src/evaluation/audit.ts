import type { Checkpoint } from '../catalog/model.catalog.js';
import { Audit, AUDIT_FILE } from '../engine/correction/audit.js';
import type { KnowledgeGraph } from '../knowledge-graph/knowledge-graph.js';
import { Random } from '../random.js';
import type { Settings } from '../settings.js';
import { graphInput } from '../training/graph.input.js';
import { runTrainer, type TrainingListener } from '../training/trainer.js';
import { plantTriples } from './planting.js';
import { areaUnderRoc, spread, type Metrics } from './statistics.js';

const PLANTED_SHARE = 0.02;

/** Plants false triples in a copy of the graph, and audits the copy the way this audit was made. */
export async function evaluateAudit(
  { card }: Checkpoint,
  clean: KnowledgeGraph,
  settings: Settings,
  listener: TrainingListener,
): Promise<Metrics> {
  const { graph, planted } = plantTriples(clean, PLANTED_SHARE, new Random('planted'));
  const overrides = card.hyperparameters as Record<string, number>;
  const options = {
    minutes: Math.max(card.training.seconds, 10) / 60,
    seed: card.seed,
    threads: 1,
    overrides,
  };
  const model = await runTrainer(
    settings,
    card,
    graphInput('audit', graph, {}, graph.size),
    options,
    listener,
  );
  await model.discardJob();

  const audit = new Audit(graph, model.files[AUDIT_FILE]);
  const lies = new Set(planted.map((triple) => graph.find(triple)));
  const doubts = (lie: boolean): number[] =>
    [...audit.plausibility].filter((_, index) => lies.has(index) === lie).map((value) => -value);
  const flagged = audit
    .suspects(0, lies.size)
    .filter(({ head, relation, tail }) => lies.has(graph.find([head.id, relation.id, tail.id])));
  return {
    planted: lies.size,
    roc_auc: areaUnderRoc(spread(doubts(true), 2000), spread(doubts(false), 50_000)),
    precision_at_planted: flagged.length / (lies.size || 1),
  };
}
