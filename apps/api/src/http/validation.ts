import { invalid, type EdgewiseError } from '../errors.js';

interface Issue {
  message: string;
  path?: readonly (PropertyKey | { key: PropertyKey })[];
}

const MOST_ISSUES = 5;
const DEEPEST_NESTING = 16;
const MOST_VALUES = 100_000;

/** A schema's complaints as one error that names each field. */
export function invalidFields(issues: readonly Issue[]): EdgewiseError {
  const fields = issues.slice(0, MOST_ISSUES).map(({ path = [], message }) => ({
    field:
      path
        .map((part) => String(typeof part === 'object' ? part.key : part).slice(0, 80))
        .join('.') || 'body',
    message: message.replace(/^Invalid input: (.*), received undefined$/, 'is required ($1)'),
  }));
  return invalid(fields.map(({ field, message }) => `${field}: ${message}`).join('; '), { fields });
}

/** Parses a body, unless a first look shows that validating it would be slow. */
export function parseJsonBody(text: string): unknown {
  let depth = 0;
  let values = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === '"') quoted = !quoted;
    else if (quoted) continue;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > DEEPEST_NESTING) {
      throw invalid(`body: nested more than ${DEEPEST_NESTING} levels deep`);
    } else if (character === ',' && ++values > MOST_VALUES)
      throw invalid(`body: has more than ${MOST_VALUES} values`);
  }
  try {
    return text ? JSON.parse(text.replace(/^\uFEFF/, '')) : undefined;
  } catch (error) {
    throw invalid(`body: not valid JSON (${(error as Error).message})`);
  }
}
