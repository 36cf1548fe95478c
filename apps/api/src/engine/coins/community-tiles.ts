import { countingSort, sequence } from '../../knowledge-graph/counting-sort.js';
import { floats, Tensor } from '../network.js';
import type { VectorTable } from './vector-table.js';

/** Entities per tile, for searches that score a few communities. */
export const SLOTS = 32;

/** A tile is [width, slots]: the layout of ONNX Runtime's fastest integer kernel. */
export class Tiles {
  readonly values: Int8Array;
  readonly scales: Float32Array;
  /** Squared lengths, for the models that score by distance. */
  readonly norms: Float32Array;

  constructor(
    readonly size: number,
    private readonly width: number,
    private readonly slots: number,
  ) {
    this.values = new Int8Array(size * width);
    this.scales = new Float32Array(size);
    this.norms = new Float32Array(size);
  }

  place(slot: number, { rows, scales }: VectorTable, entity: number): void {
    const { values, width, slots } = this;
    const column = (slot - (slot % slots)) * width + (slot % slots);
    let squares = 0;
    for (let d = 0; d < width; d++) {
      const value = rows[entity * width + d];
      values[column + d * slots] = value;
      squares += value * value;
    }
    this.scales[slot] = scales[entity];
    this.norms[slot] = squares * scales[entity] ** 2;
  }

  copy(source: Tiles, from: number, to: number, at: number): void {
    this.values.set(source.values.subarray(from * this.width, to * this.width), at * this.width);
    this.scales.set(source.scales.subarray(from, to), at);
    this.norms.set(source.norms.subarray(from, to), at);
  }

  /** The score network's inputs for slots [from, to), without a copy. */
  inputs(from: number, to: number): Record<string, Tensor> {
    const { width, slots } = this;
    const count = (to - from) / slots;
    return {
      tiles: new Tensor('int8', this.values.subarray(from * width, to * width), [
        count,
        width,
        slots,
      ]),
      scales: floats(this.scales.subarray(from, to), count, slots),
      norms: floats(this.norms.subarray(from, to), count, slots),
    };
  }
}

/** The entity table in community order. Each community starts a tile, so that step 2 reads slices. */
export class CommunityTiles {
  readonly count: number;
  readonly sizes: Int32Array;
  /** The entities in community order, each community's first place there, and each entity's place. */
  readonly members: Int32Array;
  readonly firstMembers: Int32Array;
  readonly placeOf: Int32Array;
  private readonly firstSlots: Int32Array;
  private readonly tiles: Tiles;
  private scratch: Tiles;

  constructor(
    private readonly table: VectorTable,
    readonly communityOf: Uint16Array,
  ) {
    this.count = communityOf.reduce((most, community) => Math.max(most, community), 0) + 1;
    const { sorted, starts } = countingSort(
      sequence(table.size),
      this.count,
      (entity) => communityOf[entity],
    );
    [this.members, this.firstMembers] = [sorted, starts];
    this.sizes = sequence(this.count).map((community) => starts[community + 1] - starts[community]);
    this.firstSlots = new Int32Array(this.count + 1);
    for (let community = 0; community < this.count; community++) {
      this.firstSlots[community + 1] = this.firstSlots[community] + this.slotCount(community);
    }
    this.placeOf = new Int32Array(table.size);
    this.tiles = new Tiles(this.firstSlots[this.count], table.width, SLOTS);
    this.scratch = new Tiles(0, table.width, SLOTS);
    sorted.forEach((entity, place) => {
      this.placeOf[entity] = place;
      this.tiles.place(
        this.firstSlots[communityOf[entity]] + place - starts[communityOf[entity]],
        table,
        entity,
      );
    });
  }

  slotCount(community: number): number {
    return Math.ceil(this.sizes[community] / SLOTS) * SLOTS;
  }

  /** The score network's inputs for these communities in a row. Valid until the next call. */
  gather(communities: number[]): Record<string, Tensor> {
    const total = communities.reduce((sum, community) => sum + this.slotCount(community), 0);
    if (this.scratch.size < total) this.scratch = new Tiles(total, this.table.width, SLOTS);
    let at = 0;
    for (const community of communities) {
      this.scratch.copy(this.tiles, this.firstSlots[community], this.firstSlots[community + 1], at);
      at += this.slotCount(community);
    }
    return this.scratch.inputs(0, total);
  }

  /** All members without gaps, in tiles of another size. */
  packed(slots: number): Tiles {
    const tiles = new Tiles(
      Math.ceil(this.members.length / slots) * slots,
      this.table.width,
      slots,
    );
    this.members.forEach((entity, place) => tiles.place(place, this.table, entity));
    return tiles;
  }
}
