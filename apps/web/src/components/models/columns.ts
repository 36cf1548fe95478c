import type { ModelCard } from '@/api/types';

export interface Column {
  metric: string;
  heading: string;
  /** Shown as a percentage, and otherwise to three decimals. */
  percent?: boolean;
}

export interface ModelGroup {
  title: string;
  method: string;
  explanation: string;
  includes: (card: ModelCard) => boolean;
  /** The first is the headline, and gets a bar. */
  columns: Column[];
}

const score = (metric: string, heading: string): Column => ({ metric, heading });
const share = (metric: string, heading: string): Column => ({ metric, heading, percent: true });

export const MODEL_GROUPS: ModelGroup[] = [
  {
    title: 'Link prediction',
    method: 'coins',
    explanation:
      'Open search on facts that the model never saw. MRR is 1 if the right answer always comes first, and 0.5 if it always comes second. The baseline guesses the most frequent answer.',
    includes: (card) => card.method === 'coins',
    columns: [
      score('mrr', 'MRR'),
      score('baseline_mrr', 'Baseline'),
      share('hits_at_1', 'Ranked first'),
      share('hits_at_10', 'In the top ten'),
      share('share_touched', 'Graph touched'),
    ],
  },
  {
    title: 'Molecules',
    method: 'multiproxan',
    explanation:
      'Samples as they come, judged by RDKit without repair. Novel ones are not in the training data.',
    includes: (card) => card.dataset_id === 'qm9',
    columns: [
      share('valid', 'Valid'),
      share('valid_connected', 'And connected'),
      share('unique', 'Unique'),
      share('novel', 'Novel'),
      share('multiprox_valid_connected', 'With MultiProx'),
    ],
  },
  {
    title: 'Community graphs',
    method: 'multiproxan',
    explanation:
      "Each ratio is the samples' distance from the test graphs over the training graphs' own distance, so 1 is as good as real data.",
    includes: (card) => card.dataset_id === 'comm20',
    columns: [
      share('two_communities', 'Two clear communities'),
      score('degree_ratio', 'Degree ratio'),
      score('clustering_ratio', 'Clustering ratio'),
      score('spectral_ratio', 'Spectral ratio'),
    ],
  },
  {
    title: 'Subgraph repair',
    method: 'kganomaly',
    explanation:
      'F1 compares the repaired edges with the true ones after noise at level 0.4. The last two columns come from planting two lies in each subgraph.',
    includes: (card) => card.variant === 'denoiser',
    columns: [
      score('f1', 'F1'),
      score('input_f1', 'Without repair'),
      score('ranker_f1', 'Ranker alone'),
      share('planted_removed', 'Lies removed'),
      share('sound_kept', 'True edges kept'),
    ],
  },
  {
    title: 'Audits',
    method: 'kganomaly',
    explanation:
      'With 2% false facts planted in a copy of the graph: the chance that a false fact is doubted more than a true one.',
    includes: (card) => card.variant === 'audit',
    columns: [score('roc_auc', 'ROC-AUC'), share('precision_at_planted', 'False among the top 2%')],
  },
];

export const VARIANT_NAMES: Record<string, string | undefined> = {
  transe: 'TransE',
  distmult: 'DistMult',
  complex: 'ComplEx',
  rotate: 'RotatE',
  kbgat: 'KBGAT',
  q2b: 'Query2Box',
};
