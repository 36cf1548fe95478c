import type { Dataset } from '../catalog/graph.catalog.js';
import type { SearchRequest, SearchResult } from '../engine/coins/search.js';
import { ExactAnswers } from '../knowledge-graph/exact-answers.js';
import { pathEvidence, resolveId, type Kind } from '../knowledge-graph/graph-indexes.js';
import type { KnowledgeGraph, Named, Vocabulary } from '../knowledge-graph/knowledge-graph.js';
import type { Evidence } from '../knowledge-graph/path-evidence.js';
import { STRUCTURES, TARGET } from '../knowledge-graph/query-structures.js';
import { toChains, type Query } from '../knowledge-graph/query.js';
import type { PredictRequest, PredictResponse } from './coins.schemas.js';

const MOST_EVIDENCE = 3;

export function nameAll(
  ids: Record<string, number>,
  vocabulary: Vocabulary,
): Record<string, Named> {
  return Object.fromEntries(
    Object.keys(ids)
      .sort()
      .map((key) => [key, vocabulary.at(ids[key])]),
  );
}

function milliseconds(value: number): number {
  return Math.round(value * 1000) / 1000;
}

function queryOf(graph: KnowledgeGraph, request: PredictRequest): Query {
  const slots: [field: 'anchors' | 'variables' | 'relations', kind: Kind][] = [
    ['anchors', 'entities'],
    ['variables', 'entities'],
    ['relations', 'relations'],
  ];
  for (const [field, kind] of slots) {
    for (const [key, id] of Object.entries(request[field]))
      resolveId(graph, kind, id, `${field}.${key}`);
  }
  const relations = { ...request.relations };
  for (const edge of request.inverse) relations[edge] = graph.inverse(request.relations[edge]);
  return {
    structure: request.query_structure,
    entities: { ...request.anchors, ...request.variables },
    relations,
  };
}

/** A predict request against its graph: what to ask the engine, and what the graph says of the outcome. */
export class Prediction {
  private readonly graph: KnowledgeGraph;
  private readonly query: Query;
  private solved?: Record<'known' | 'train', ExactAnswers>;

  constructor(
    dataset: Dataset,
    private readonly request: PredictRequest,
  ) {
    this.graph = dataset.graph;
    this.query = queryOf(this.graph, request);
  }

  private get exact(): Record<'known' | 'train', ExactAnswers> {
    return (this.solved ??= {
      known: new ExactAnswers(this.graph, this.query),
      train: new ExactAnswers(this.graph, this.query, 'train'),
    });
  }

  searchRequest(): SearchRequest {
    const { search: mode, exclude, top_k } = this.request;
    const excluded = exclude === 'none' ? undefined : this.exact[exclude].answers;
    const strategy =
      mode === 'hit'
        ? {
            mode,
            answers: Int32Array.from(this.exact.known.answers).filter(
              (answer) => !excluded?.has(answer),
            ),
          }
        : { mode };
    return {
      chains: toChains(this.query),
      strategy,
      topK: top_k,
      excluded: excluded && Int32Array.from(excluded),
    };
  }

  response(result: SearchResult & { baselineMs: number }): PredictResponse {
    const { graph, request, exact } = this;
    const predictions = result.predictions.map(({ entity, score, rank, intraRank, community }) => {
      const { name, label } = graph.entities.at(entity);
      const valid = exact.known.answers.has(entity);
      const evidence = request.explain ? this.evidence(entity) : undefined;
      return {
        rank,
        intra_community_rank: intraRank,
        community_id: community,
        entity_id: entity,
        entity_name: name,
        name,
        label,
        score,
        is_valid_answer: valid,
        held_out: valid && !exact.train.answers.has(entity),
        evidence: evidence?.map(({ triples, confidence }) => ({
          triples: triples.map((triple) => graph.describe(triple)),
          confidence,
        })),
      };
    });
    const variables = this.binding(
      predictions.find(({ is_valid_answer }) => is_valid_answer)?.entity_id,
    );
    const [step1, step2, total] = [
      result.step1Ms,
      result.step2Ms,
      result.step1Ms + result.step2Ms,
    ].map(milliseconds);
    return {
      dataset_id: request.dataset_id,
      algorithm: request.algorithm,
      query_structure: request.query_structure,
      search: request.search,
      query_description: this.description(),
      anchors: nameAll(request.anchors, graph.entities),
      relations: nameAll(request.relations, graph.relations),
      variables,
      variable_entities: nameAll(variables, graph.entities),
      predictions,
      community_rank: {
        ranked_community_id: predictions.at(0)?.community_id ?? null,
        rank: result.rankC,
        total: result.communityCount,
        searched: result.searched,
      },
      timing: {
        step1_ms: step1,
        step1_label: 'Embed the query and rank the communities',
        step2_ms: step2,
        step2_label: 'Score the entities',
        total_ms: total,
        rank_c: result.rankC,
        entities_scored: result.entitiesScored,
        baseline_estimate_ms: milliseconds(result.baselineMs),
        baseline_label: 'Exhaustive search, timed on this machine',
        speedup: result.speedup,
      },
      timing_ms: { total, embedder: step1, ranker: step2 },
    };
  }

  private evidence(entity: number): Evidence[] {
    const { known, train } = this.exact;
    if (!known.answers.has(entity)) {
      const { structure, entities, relations } = this.query;
      return structure === '1p'
        ? pathEvidence(this.graph).find(entities.a, relations.r1, entity, MOST_EVIDENCE)
        : [];
    }
    const source = train.answers.has(entity) ? train : known;
    const evidence: Evidence[] = [];
    for (const binding of source.bindings(entity)) {
      if (evidence.push({ triples: source.triplesOf(binding), confidence: 1 }) === MOST_EVIDENCE)
        break;
    }
    return evidence;
  }

  /** The variables on one way to `answer`, or else to any answer. */
  private binding(answer?: number): Record<string, number> {
    const { known } = this.exact;
    const [anyAnswer] = known.answers;
    const [binding] = known.bindings(answer ?? anyAnswer);
    if (!binding) return this.request.variables;
    return Object.fromEntries(
      STRUCTURES[this.query.structure].variables.map((variable) => [variable, binding[variable]]),
    );
  }

  private description(): string {
    const { graph, query, request } = this;
    const node = (id: string): string =>
      id in query.entities
        ? graph.entities.names[query.entities[id]]
        : id === TARGET
          ? '?'
          : `?${id}`;
    const clauses = STRUCTURES[query.structure].edges.map(({ id, source, target }) => {
      const relation = graph.relations.names[request.relations[id]];
      return `${node(source)} ${request.inverse.includes(id) ? `<--[${relation}]--` : `--[${relation}]-->`} ${node(target)}`;
    });
    return clauses.join(' and ');
  }
}
