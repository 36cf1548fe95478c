/** The one place where a user's file becomes text. */
import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import iconv from 'iconv-lite';
import { EdgewiseError, invalid, messageOf } from '../../errors.js';
import type { Limits } from './limits.js';

const BYTE_ORDER_MARKS: [hex: string, encoding: string][] = [
  ['fffe0000', 'UTF-32LE'],
  ['0000feff', 'UTF-32BE'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
];

const OTHER_FORMATS: [hex: string, advice: string][] = [
  ['504b0304', 'is a ZIP archive or a spreadsheet; unpack it, or save the sheet as CSV'],
  ['d0cf11e0', 'is an Excel workbook; save the sheet as CSV'],
  ['50415231', 'is a Parquet file; export it as CSV'],
];

/** Text in a script other than Latin has long runs of high bytes; Windows-1252 leaves five undefined. */
const NOT_WESTERN =
  /[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]|[a-z][\x80-\x84\x86-\x89\x8b\x95\x98\x9b\xa1-\xac\xaf\xb1\xb3\xb9\xbc-\xbf][a-z]/i;
const UTF8_LETTER = /[\xc3-\xc5][\x80-\xbf]|\xe2\x80[\x80-\xbf]/;

export class TextFile {
  readonly name: string;
  encoding = 'UTF-8';

  private constructor(
    private readonly path: string,
    private readonly gzipped: boolean,
    private readonly limits: Limits,
  ) {
    this.name = basename(path);
  }

  static async open(path: string, limits: Limits, encoding?: string): Promise<TextFile> {
    if (encoding !== undefined && !iconv.encodingExists(encoding))
      throw invalid(`--encoding: '${String(encoding)}' is not a known encoding`);
    const handle = await open(path);
    const { buffer } = await handle.read(Buffer.alloc(2), 0, 2, 0);
    const { size } = await handle.stat();
    await handle.close();
    const file = new TextFile(path, buffer.toString('hex') === '1f8b', limits);
    if (size > limits.unpackedBytes) throw file.tooLarge();
    file.encoding = encoding ?? (await file.detectEncoding());
    return file;
  }

  /** The text in chunks, without a byte-order mark and with every line ending as \n. */
  async *text(): AsyncGenerator<string> {
    const decoder = iconv.getDecoder(this.encoding as iconv.Encoding);
    let held = '';
    let lineLength = 0;
    for await (const bytes of this.bytes()) {
      const decoded = held + decoder.write(bytes);
      // A carriage return at the end may be the first half of a line ending.
      held = decoded.endsWith('\r') ? '\r' : '';
      const chunk = (held ? decoded.slice(0, -1) : decoded).replace(/\r\n?/g, '\n');
      if (chunk.includes('\0'))
        throw invalid(
          `${this.name} is not a text file in ${this.encoding}; if it is text, name its --encoding`,
        );
      const firstEnd = chunk.indexOf('\n');
      lineLength += firstEnd < 0 ? chunk.length : firstEnd;
      if (lineLength > this.limits.lineLength)
        throw invalid(
          `${this.name} has a line of more than ${this.limits.lineLength.toLocaleString('en')} characters`,
        );
      if (firstEnd >= 0) lineLength = chunk.length - chunk.lastIndexOf('\n') - 1;
      yield chunk;
    }
    yield decoder.end() ?? '';
  }

  /** At least the first `length` characters, cut at the end of a line. */
  async start(length: number): Promise<string> {
    let text = '';
    for await (const chunk of this.text()) {
      text += chunk;
      if (text.indexOf('\n', length) >= 0) return text.slice(0, text.lastIndexOf('\n'));
    }
    return text;
  }

  private tooLarge(): EdgewiseError {
    return invalid(
      `${this.name} is larger than the limit of ${this.limits.unpackedBytes / 2 ** 30} GB unpacked`,
    );
  }

  private async *bytes(): AsyncGenerator<Buffer> {
    const raw = createReadStream(this.path);
    let size = 0;
    try {
      for await (const chunk of (this.gzipped
        ? pipeline(raw, createGunzip({ chunkSize: 2 ** 16 }), () => {})
        : raw) as AsyncIterable<Buffer>) {
        if ((size += chunk.length) > this.limits.unpackedBytes) throw this.tooLarge();
        yield chunk;
      }
    } catch (error) {
      throw error instanceof EdgewiseError
        ? error
        : invalid(
            `${this.name} cannot be read${this.gzipped ? ' as gzip' : ''}: ${messageOf(error)}`,
          );
    }
  }

  /** Looks at the whole file, since the only accented name may be in its last line. */
  private async detectEncoding(): Promise<string> {
    const utf8 = new TextDecoder('utf-8', { fatal: true });
    let isUtf8 = true;
    let foreign = false;
    let hasUtf8Letters = false;
    let sinceLineEnd = -1;
    for await (const bytes of this.bytes()) {
      const marked = sinceLineEnd < 0 && this.markedEncoding(bytes);
      if (marked) return marked;
      // Reading will refuse this line, so the rest need not be unpacked.
      sinceLineEnd =
        bytes.includes(10) || bytes.includes(13) ? 0 : Math.max(0, sinceLineEnd) + bytes.length;
      if (sinceLineEnd > 4 * this.limits.lineLength) break;
      isUtf8 &&= succeeds(() => utf8.decode(bytes, { stream: true }));
      foreign ||= NOT_WESTERN.test(bytes.toString('latin1'));
      hasUtf8Letters ||= UTF8_LETTER.test(bytes.toString('latin1'));
    }
    if (isUtf8 && succeeds(() => utf8.decode())) return 'UTF-8';
    if (!foreign && !hasUtf8Letters) return 'Windows-1252';
    // A few names are too little to tell code pages apart, and a wrong guess garbles them silently.
    const advice = foreign
      ? 'Name its code page with --encoding, such as windows-1251, gbk or shift_jis.'
      : 'It seems to mix the two. Name its encoding with --encoding.';
    throw invalid(`${this.name} is neither UTF-8 nor Windows-1252. ${advice}`);
  }

  private markedEncoding(first: Buffer): string | undefined {
    const start = first.toString('hex', 0, 4);
    const other = OTHER_FORMATS.find(([hex]) => start === hex && first.subarray(0, 64).includes(0));
    if (other) throw invalid(`${this.name} ${other[1]}`);
    const marked = BYTE_ORDER_MARKS.find(([hex]) => start.startsWith(hex));
    if (marked) return marked[1];
    // Without a mark, UTF-16 shows by the zero half of its separators and Latin letters.
    const [even, odd] = [0, 1].map(
      (parity) => first.filter((byte, at) => byte === 0 && at % 2 === parity).length,
    );
    if (Math.max(even, odd) < first.length / 20 || Math.min(even, odd) > Math.max(even, odd) / 4)
      return undefined;
    return odd > even ? 'UTF-16LE' : 'UTF-16BE';
  }
}

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}
