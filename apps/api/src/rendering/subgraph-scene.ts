import {
  CHANGE_STATUSES,
  listChanges,
  type Change,
  type ChangeStatus,
} from '../engine/correction/changes.js';
import type { SubgraphEdge } from '../knowledge-graph/subgraph-sampling.js';
import { drawArrows, pointOn, routeArrows, type Arrow, type ArrowStyle } from './arrows.js';
import { layOutBoxes } from './box-layout.js';
import { boundsOf, contains, overlap, type Box, type Size } from './geometry.js';
import { INK, PAPER, tint } from './inks.js';
import { drawText, lastWords, legible, letter, type Lettering } from './lettering.js';
import { picture, rectangle, stroke, xy, type Picture } from './svg.js';

export interface SubgraphCast {
  nodes: { id: number; label: string }[];
  edges: SubgraphEdge[];
  /** Edges that are likely to appear, which the layout leaves room for. */
  expected: SubgraphEdge[];
}

export type RelationLabels = Record<number, string>;

const STYLES: Record<ChangeStatus, ArrowStyle & { mark: string }> = {
  unchanged: { ink: INK.grey, width: 1.4, mark: '' },
  modified: { ink: INK.amber, width: 3, dashes: '2 3', mark: '~ ' },
  added: { ink: INK.green, width: 3, mark: '+ ' },
  removed: { ink: INK.red, width: 2, dashes: '8 5', mark: '× ' },
};

const LEGEND_HEIGHT = 40;
const MARGIN = 22;
/** The legend needs this much. */
const SMALLEST_WIDTH = 540;
const FRAME_WIDTH = 620;
const SMALLEST_RESULT_WIDTH = 900;
/** Beyond this, labels would only cover each other, so only changed edges get them. */
const MOST_LABELS = 90;

/** A subgraph under correction. All of its pictures share one layout. */
export class SubgraphScene {
  private readonly canvas: Size;
  private readonly boxes: Box[];
  private readonly nodes: string;

  constructor(private readonly cast: SubgraphCast) {
    const field = { width: 480 + 34 * cast.nodes.length, height: 330 + 23 * cast.nodes.length };
    const names = cast.nodes.map(({ id, label }) => letter(legible(label, 24, `#${id}`), 15));
    const ends = [...cast.edges, ...cast.expected].map(
      ({ source_idx: i, target_idx: j }): [number, number] => [Math.min(i, j), Math.max(i, j)],
    );
    const links = [
      ...new Map(ends.filter(([i, j]) => i !== j).map((link) => [link.join(), link])).values(),
    ];
    const boxes = layOutBoxes(
      names.map((name) => ({ width: name.width + 22, height: 30 })),
      links,
      field,
    );
    const used = boundsOf(
      boxes.flatMap(({ x, y, width, height }) =>
        [-0.5, 0.5].map((side) => ({ x: x + side * width, y: y + side * height })),
      ),
    );
    const top = ends.some(([i, j]) => i === j) ? 3 * MARGIN : MARGIN;
    this.canvas = {
      width: Math.max(SMALLEST_WIDTH, used.width + 2 * MARGIN),
      height: top + used.height + MARGIN + LEGEND_HEIGHT,
    };
    this.boxes = boxes.map((box) => ({
      ...box,
      x: box.x - used.x + this.canvas.width / 2,
      y: box.y - used.y + top + used.height / 2,
    }));
    const plate = `rx="15" fill="${tint(INK.blue, 0.1)}" stroke="${tint(INK.blue, 0.4)}"`;
    this.nodes = this.boxes
      .map((box, node) => rectangle(box, plate) + drawText(names[node], box, INK.dark))
      .join('');
  }

  /** The chain's present edges, against the input's. */
  frame(edges: SubgraphEdge[]): Picture {
    const arrows = routeArrows(listChanges(this.cast.edges, edges), this.boxes);
    return picture(this.canvas, this.arrows(arrows), FRAME_WIDTH / this.canvas.width);
  }

  /** The nodes and the legend, to be laid over each frame. */
  frameOverlay(): Picture {
    return picture(this.canvas, [this.nodes, ...this.legend()], FRAME_WIDTH / this.canvas.width);
  }

  beforeAndAfter(changes: Change[], labels: RelationLabels): { before: Picture; after: Picture } {
    const arrows = routeArrows(changes, this.boxes);
    const name = (id: number): string => legible(lastWords(labels[id], 26), 26, `#${id}`);
    const labelled = arrows
      .filter(({ change }) => arrows.length <= MOST_LABELS || change.status !== 'unchanged')
      .slice(0, MOST_LABELS);
    const texts = labelled.map(
      ({ change: { status, relation_id, original_relation_id: was } }) => ({
        before: letter(name(was ?? relation_id), 12),
        after: letter(
          STYLES[status].mark + name(relation_id) + (was === undefined ? '' : `, was ${name(was)}`),
          12,
        ),
      }),
    );
    const places = this.placeLabels(
      labelled,
      texts.map(({ after }) => after.width),
      arrows,
    );

    const given = arrows.filter(({ change }) => change.status !== 'added');
    const before = [
      drawArrows(given, STYLES.unchanged),
      this.nodes,
      ...labelled.map((arrow, index) =>
        given.includes(arrow) ? tag(texts[index].before, places[index], 'unchanged') : '',
      ),
    ];
    const after = [
      ...this.arrows(arrows),
      this.nodes,
      ...labelled.map(({ change }, index) => tag(texts[index].after, places[index], change.status)),
      ...this.legend(),
    ];
    const scale = Math.max(1, SMALLEST_RESULT_WIDTH / this.canvas.width);
    return {
      before: picture(this.canvas, before, scale),
      after: picture(this.canvas, after, scale),
    };
  }

  private arrows(arrows: Arrow[]): string[] {
    return CHANGE_STATUSES.map((status) =>
      drawArrows(
        arrows.filter(({ change }) => change.status === status),
        STYLES[status],
      ),
    );
  }

  /** Slides each label along its arrow to where it covers least, twice over. */
  private placeLabels(labelled: Arrow[], widths: number[], all: Arrow[]): Box[] {
    const traces = all.slice(0, 2 * MOST_LABELS).map((arrow) => ({
      arrow,
      points: Array.from({ length: 13 }, (_, step) => pointOn(arrow, step / 12)),
    }));
    const places: Box[] = [];
    for (const [index, arrow] of [...labelled.entries(), ...labelled.entries()]) {
      const obstacles = [...this.boxes, ...places.filter((_, other) => other !== index)];
      const costs = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82].flatMap(
        (share, preference) =>
          [0, -11, 11].map((lift) => {
            const { x, y } = pointOn(arrow, share);
            const half = widths[index] / 2 + 4;
            const box = {
              x: Math.max(half, Math.min(this.canvas.width - half, x)),
              y: Math.max(9, y + lift),
              width: 2 * half,
              height: 16,
            };
            let cost = 3 * preference + Math.abs(lift) * 2;
            for (const obstacle of obstacles) cost += 2 * overlap(box, obstacle, 2);
            for (const trace of traces) {
              if (contains(box, trace.arrow.end, 9) || contains(box, trace.arrow.start, 9))
                cost += 150;
              if (trace.arrow !== arrow && trace.points.some((point) => contains(box, point, 3)))
                cost += 45;
            }
            return { box, cost };
          }),
      );
      places[index] = costs.reduce((best, other) => (other.cost < best.cost ? other : best)).box;
    }
    return places;
  }

  private legend(): string[] {
    const y = this.canvas.height - LEGEND_HEIGHT / 2;
    return CHANGE_STATUSES.map((status, index) => {
      const x = this.canvas.width / 2 + (index - 2) * 124;
      const sample = {
        start: { x, y },
        control: { x: x + 12, y },
        end: { x: x + 38, y },
        twoWay: false,
      };
      const text = letter(STYLES[status].mark + status, 12);
      return (
        drawArrows([sample], STYLES[status]) +
        drawText(text, { x: x + 44 + text.width / 2, y }, STYLES[status].ink)
      );
    });
  }
}

function tag(text: Lettering, { x, y }: Box, status: ChangeStatus): string {
  const ink = status === 'unchanged' ? tint(INK.dark, 0.85) : STYLES[status].ink;
  const strike =
    status === 'removed'
      ? stroke(`M${xy({ x: x - text.width / 2 + 11, y: y + 1 })}h${text.width - 11}`, ink, 0.8)
      : '';
  return (
    rectangle({ x, y, width: text.width + 6, height: 16 }, `rx="4" fill="${PAPER}"`) +
    drawText(text, { x, y }, ink) +
    strike
  );
}
