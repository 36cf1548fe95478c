import { invalid } from '../../errors.js';
import type { Split } from '../knowledge-graph.js';

export type AddTriple = (head: string, relation: string, tail: string, split: Split) => void;

/** The numbered lines of an OpenKE file, without the count that it opens with. */
function records(file: string, text: string): [line: string, number: number][] {
  const lines = text
    .split(/\r\n|\r|\n/)
    .map((line, index): [string, number] => [line.trim(), index + 1])
    .filter(([line]) => line);
  if (!/^\d+$/.test(lines[0]?.[0] ?? '')) return lines;
  if (Number(lines[0][0]) !== lines.length - 1) {
    throw invalid(
      `${file} announces ${lines[0][0]} rows but has ${lines.length - 1}; is it cut short?`,
    );
  }
  return lines.slice(1);
}

function readNames(file: string, text: string): Map<string, string> {
  const names = new Map<string, string>();
  for (const [line, number] of records(file, text)) {
    const id = /\s(\d+)$/.exec(line);
    if (!id) throw invalid(`${file}, line ${number}: expected a name and a number`);
    if (names.has(id[1])) throw invalid(`${file}, line ${number}: id ${id[1]} is used twice`);
    names.set(id[1], line.slice(0, id.index).trimEnd());
  }
  return names;
}

/** Reads an OpenKE folder. Its triples are ids in the order head, tail, relation. */
export async function readOpenKe(
  read: (file: string) => Promise<string>,
  splits: readonly Split[],
  add: AddTriple,
): Promise<void> {
  const entities = readNames('entity2id.txt', await read('entity2id.txt'));
  const relations = readNames('relation2id.txt', await read('relation2id.txt'));
  for (const split of splits) {
    const file = `${split}2id.txt`;
    for (const [line, number] of records(file, await read(file))) {
      const ids = line.split(/\s+/);
      const [head, tail, relation] = [
        entities.get(ids[0]),
        entities.get(ids[1]),
        relations.get(ids[2]),
      ];
      if (ids.length !== 3 || !head || !tail || !relation) {
        throw invalid(
          `${file}, line ${number}: expected the ids of a known head, tail and relation`,
        );
      }
      add(head, relation, tail, split);
    }
  }
}
