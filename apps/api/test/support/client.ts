import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { createParser } from 'eventsource-parser';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { PACKAGE_ROOT } from '../../src/settings.js';

export const DESCRIPTION = parse(readFileSync(join(PACKAGE_ROOT, 'docs/api.yaml'), 'utf8'));

const ajv = new Ajv({ strict: false, validateFormats: false }).addSchema(
  { components: DESCRIPTION.components },
  'api',
);

export function expectSchema(name: string, value: unknown) {
  const validate = ajv.getSchema(`api#/components/schemas/${name}`)!;
  expect(validate(value) ? [] : validate.errors, name).toEqual([]);
}

function operationOf(method: string, path: string) {
  const template = Object.keys(DESCRIPTION.paths).find((pattern) =>
    new RegExp(`^${pattern.replace(/{\w+}/g, '[^/]+')}(\\?|$)`).test(path),
  );
  return template && DESCRIPTION.paths[template][method.toLowerCase()];
}

export async function* eventsOf(response: Response) {
  const waiting: { event?: string; data: string }[] = [];
  const parser = createParser({ onEvent: (event) => waiting.push(event) });
  for await (const text of response.body!.pipeThrough(new TextDecoderStream())) {
    parser.feed(text);
    for (const { event, data } of waiting.splice(0))
      yield { event, data: event === 'preview' ? data : JSON.parse(data) };
  }
}

/** Talks to a real server, and holds every answer and event to docs/api.yaml. */
export class Client {
  constructor(readonly url: string) {}

  send(path: string, body?: unknown, init: RequestInit = {}) {
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    const posting = {
      method: 'POST',
      body: text,
      headers: { 'Content-Type': 'application/json', ...init.headers },
    };
    return fetch(`${this.url}/api/v1${path}`, { ...init, ...(body === undefined ? {} : posting) });
  }

  async json(path: string, body?: unknown) {
    const response = await this.send(path, body);
    const { status, headers } = response;
    const answer = { status, headers, body: await response.json() };
    const documented = operationOf(body === undefined ? 'GET' : 'POST', path).responses[status];
    expect(
      documented,
      `${path} answered an undocumented ${status}: ${JSON.stringify(answer.body)}`,
    ).toBeDefined();
    expectSchema(documented.content['application/json'].schema.$ref.split('/').at(-1), answer.body);
    return answer;
  }

  async ok(path: string, body?: unknown) {
    const answer = await this.json(path, body);
    expect(answer.status, JSON.stringify(answer.body)).toBe(200);
    return answer.body;
  }

  /** "status CODE message" of a refusal. */
  async refusal(path: string, body?: unknown) {
    const answer = await this.json(path, body);
    return `${answer.status} ${answer.body.error?.code} ${answer.body.error?.message}`;
  }

  async stream(path: string, body: unknown) {
    const response = await this.send(path, body);
    if (!response.ok) expect.fail(`${path}: ${await response.text()}`);
    const events = [];
    for await (const event of eventsOf(response)) events.push(event);
    const dataOf = (name: string) =>
      events.filter(({ event }) => event === name).map(({ data }) => data);
    const family = path.startsWith('/kg-anomaly') ? 'KgAnomaly' : 'GraphGen';
    const { event, data: result } = events.at(-1)!;
    expect(event, JSON.stringify(result).slice(0, 300)).toBe('result');
    expectSchema(`${family}${'state' in result ? 'MultiProx' : 'Standard'}Response`, result);
    for (const progress of dataOf('progress')) expectSchema(`${family}ProgressEvent`, progress);
    return {
      headers: response.headers,
      events,
      result,
      progress: dataOf('progress'),
      previews: dataOf('preview'),
    };
  }

  async idOf(kind: 'entities' | 'relations', name: string, dataset = 'world'): Promise<number> {
    const [first] = (
      await this.ok(`/coins/datasets/${dataset}/${kind}?q=${encodeURIComponent(name)}`)
    )[kind];
    expect(first.name).toBe(name);
    return first.id;
  }

  async lockIsHeld() {
    return (await this.ok('/health')).inference_lock.held;
  }
}

export function bytesOf(dataUri: string) {
  return Buffer.from(dataUri.split(',')[1], 'base64');
}

export const MOLECULE = {
  dataset_id: 'qm9',
  model_type: 'discrete',
  sampling_mode: 'standard',
  diffusion_steps: 50,
};
export const MULTIPROX = {
  sampling_mode: 'multiprox',
  multiprox_params: { m: 4, t: 0.5, t_prime: 0.1 },
};
export const PREDICTION = {
  dataset_id: 'world',
  algorithm: 'complex',
  query_structure: '1p',
  anchors: { a: 7 },
  relations: { r1: 2 },
};

/** Two thousand Gibbs updates with a picture each: long enough to be interrupted on any machine. */
export const LONG_RUN = {
  dataset_id: 'comm20',
  model_type: 'continuous',
  sampling_mode: 'multiprox',
  num_nodes: 20,
  multiprox_params: { m: 100, t: 0.5, t_prime: 0.1, n: 20, gibbs_chain_freq: 1 },
};
