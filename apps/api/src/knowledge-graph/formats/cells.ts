/** How a label is written in a cell, and read back. */

/** What a spreadsheet would run as a formula, behind any apostrophes that already guard it. */
const FORMULA = /^'*[=+\-@\t\r]/;
const QUOTED = /^"(?:[^"]|"")*"$/;

function quote(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

export function csvCell(label: string): string {
  const guarded = FORMULA.test(label) ? `'${label}` : label;
  return /[",;|\t\n\r]/.test(guarded) ? quote(guarded) : guarded;
}

export function needsQuotesInTsv(label: string): boolean {
  return /[\t\n\r]/.test(label);
}

/** A leading quote stays bare, as most readers expect, unless it could be taken for the start of a quoted cell. */
export function tsvCell(label: string, amongQuoted: boolean): string {
  return needsQuotesInTsv(label) || isQuoted(label) || (amongQuoted && label.startsWith('"'))
    ? quote(label)
    : label;
}

export function isQuoted(cell: string): boolean {
  return cell.startsWith('"') && cell.length < 10_000 && QUOTED.test(cell);
}

export function unquote(cell: string): string {
  return isQuoted(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
}

/** Undoes the two ways of keeping a cell as text in a spreadsheet: `'=x` and `="007"`. */
export function unguard(cell: string): string {
  if (cell.startsWith("'") && FORMULA.test(cell)) return cell.slice(1);
  return /^="[^"]*"$/.test(cell) ? cell.slice(2, -1) : cell;
}

/** Space around a label, and the way its accents are encoded, do not make it another label. */
export function tidyLabel(text: string): string {
  return /^[!-~]([ -~]*[!-~])?$/.test(text)
    ? text
    : text
        .replace(/[\u200B\uFEFF]/g, '')
        .replaceAll('\u00A0', ' ')
        .trim()
        .normalize('NFC');
}
