export interface Limits {
  triples: number;
  entities: number;
  relations: number;
  lineLength: number;
  unpackedBytes: number;
}

export const LIMITS: Limits = {
  triples: 30_000_000,
  entities: 5_000_000,
  relations: 10_000,
  lineLength: 1_000_000,
  unpackedBytes: 8 * 2 ** 30,
};
