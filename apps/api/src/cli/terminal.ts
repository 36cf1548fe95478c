import { once } from 'node:events';
import cliProgress from 'cli-progress';
import Table from 'cli-table3';
import type { TrainingListener } from '../training/trainer.js';

/** Names come from users' files, and must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** Remarks go to standard error, so that standard output holds only results. */
export function say(line: string): void {
  console.error(printable(line));
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2));
}

export function printTable(head: string[], rows: (string | number)[][]): void {
  const table = new Table({
    head: head.map(printable),
    style: { head: [], border: [], compact: true },
  });
  for (const row of rows) table.push(row.map((cell) => printable(String(cell))));
  console.log(table.toString());
}

export function count(value: number, singular: string, plural = `${singular}s`): string {
  return `${value.toLocaleString('en')} ${value === 1 ? singular : plural}`;
}

/** A bar on a terminal, and a line now and then in a log. It appears at its first update. */
export class ProgressBar {
  private bar?: cliProgress.SingleBar;

  constructor(private readonly label: string) {}

  readonly update = (share: number, note = ''): void => {
    if (!this.bar) {
      const format = `${this.label} {bar} {percentage}% {duration_formatted} {note}`;
      const options = {
        format,
        barsize: 24,
        noTTYOutput: true,
        notTTYSchedule: 20_000,
        linewrap: true,
      };
      this.bar = new cliProgress.SingleBar(options, cliProgress.Presets.shades_classic);
      this.bar.start(1000, 0, { note });
    }
    this.bar.update(Math.round(share * 1000), { note });
  };

  /** Runs `work` with a bar that is closed whatever happens. */
  static async during<T>(label: string, work: (bar: ProgressBar) => Promise<T>): Promise<T> {
    const bar = new ProgressBar(label);
    try {
      const result = await work(bar);
      bar.bar?.update(1000);
      return result;
    } finally {
      bar.bar?.stop();
    }
  }

  get trainingListener(): TrainingListener {
    return {
      say,
      progress: ({ stage, progress, loss }) =>
        this.update(progress, loss === undefined ? stage : `${stage}, loss ${loss.toFixed(3)}`),
    };
  }
}

export async function printChunks(chunks: Iterable<string>): Promise<void> {
  for (const chunk of chunks) if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
}
