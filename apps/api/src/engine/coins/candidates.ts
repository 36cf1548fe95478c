import type { CommunityTiles } from './community-tiles.js';

export interface Scored {
  entity: number;
  score: number;
}

/** The entities that a search scored: whole communities, one after another. */
export class Candidates {
  readonly size: number = 0;
  /** Per community, where its scores start, or -1. */
  private readonly offsets: Int32Array;

  constructor(
    private readonly tiles: CommunityTiles,
    readonly communities: number[],
    private readonly scores: Float32Array,
    layout: 'tiled' | 'packed',
  ) {
    this.offsets = new Int32Array(tiles.count).fill(-1);
    let offset = 0;
    for (const community of communities) {
      this.offsets[community] = offset;
      offset += layout === 'tiled' ? tiles.slotCount(community) : tiles.sizes[community];
      this.size += tiles.sizes[community];
    }
  }

  /** Minus infinity for an entity that was not scored, or was left out. */
  scoreOf(entity: number): number {
    const place = this.placeOf(entity);
    return place < 0 ? -Infinity : this.scores[place];
  }

  leaveOut(entities: Iterable<number>): void {
    for (const entity of entities) {
      const place = this.placeOf(entity);
      if (place >= 0) this.scores[place] = -Infinity;
    }
  }

  best(count: number): Scored[] {
    const { scores, tiles } = this;
    const best: Scored[] = [];
    let threshold = -Infinity;
    for (const community of this.communities) {
      const from = this.offsets[community];
      const to = from + tiles.sizes[community];
      for (let place = from; place < to; place++) {
        const score = scores[place];
        if (score <= threshold) continue;
        let rank = Math.min(best.length, count - 1);
        for (; rank > 0 && best[rank - 1].score < score; rank--) best[rank] = best[rank - 1];
        best[rank] = { entity: tiles.members[tiles.firstMembers[community] + place - from], score };
        if (best.length === count) threshold = best[count - 1].score;
      }
    }
    return best;
  }

  countAtLeast(score: number): number {
    const { scores, tiles } = this;
    let count = 0;
    for (const community of this.communities) {
      const from = this.offsets[community];
      const to = from + tiles.sizes[community];
      for (let place = from; place < to; place++) if (scores[place] >= score) count++;
    }
    return count;
  }

  private placeOf(entity: number): number {
    const community = this.tiles.communityOf[entity];
    const offset = this.offsets[community];
    return offset < 0
      ? -1
      : offset + this.tiles.placeOf[entity] - this.tiles.firstMembers[community];
  }
}
