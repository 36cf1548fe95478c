import { execFileSync } from 'node:child_process';

export interface ProcessStatus {
  pid: number;
  megabytes: number;
  command: string;
}

/** A process and its children, by `ps`. */
export function processTree(root: number): ProcessStatus[] {
  const lines = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,rss=,args='], {
    encoding: 'utf8',
  })
    .trim()
    .split('\n');
  return lines.flatMap((line) => {
    const [pid, parent, kilobytes, ...command] = line.trim().split(/\s+/);
    const belongs = Number(pid) === root || Number(parent) === root;
    return belongs
      ? [{ pid: Number(pid), megabytes: Number(kilobytes) / 1024, command: command.join(' ') }]
      : [];
  });
}
