import { parse } from 'lossless-json';
import { InputError } from './input-error.js';
import { LIMITS } from './limits.js';

export interface Document {
  readonly value: unknown;
  /** Its line, if the text holds one document to a line. */
  readonly line?: number;
}

function refuseDeepNesting(text: string): void {
  let [depth, inString] = [0, false];
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (inString && character === '\\') i++;
    else if (character === '"') inString = !inString;
    else if (!inString && (character === ']' || character === '}')) depth--;
    else if (!inString && (character === '[' || character === '{') && ++depth > LIMITS.nesting) {
      throw new InputError(`the JSON is nested too deeply; the limit is ${LIMITS.nesting} levels`);
    }
  }
}

/** Numbers keep their digits, which `JSON.parse` would round to a double. */
function parseAt(text: string, firstLine: number): unknown {
  refuseDeepNesting(text);
  try {
    return parse(text);
  } catch (error) {
    const { message } = error as Error;
    const found = / at position (\d+)$/.exec(message);
    const before = text.slice(0, Number(found?.[1] ?? 0)).split('\n');
    const place = `line ${firstLine + before.length - 1}, column ${before.at(-1)!.length + 1}`;
    throw new InputError(
      `${place}: broken JSON: ${message.slice(0, Math.min(200, found?.index ?? 200))}`,
    );
  }
}

function isWholeDocument(line: string): boolean {
  try {
    JSON.parse(line);
    return true;
  } catch {
    return false;
  }
}

/** One JSON document, or several with one to a line. */
export function parseDocuments(text: string): Document[] {
  const lines = text
    .split('\n')
    .flatMap((content, i) => (content.trim() ? [{ content, line: i + 1 }] : []));
  if (lines.length === 0) throw new InputError('it is empty');
  if (lines.length === 1 || !isWholeDocument(lines[0]!.content))
    return [{ value: parseAt(text, 1) }];
  return lines.map(({ content, line }) => ({ value: parseAt(content, line), line }));
}
