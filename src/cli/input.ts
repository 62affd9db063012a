import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { at, InputError } from '../formats/input-error.js';
import type { ReadOptions } from '../formats/instance.js';
import { readInstances } from '../formats/read.js';
import { plural } from '../verify/describe.js';
import type { ExactInstance } from '../verify/model.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
};

export function fileError(action: string, path: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`cannot ${action} ${path}: ${CAUSES[code] ?? message}`);
}

/** UTF-16 by its byte-order mark; else UTF-8; else Windows-1252, which takes any bytes. */
function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, Node 20 takes a short cut that reads Latin-1 instead.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

export const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

/** Reads a file, or standard input for "-", and names it in any error. */
export async function load<T>(path: string, read: (text: string) => T): Promise<T> {
  let text: string;
  try {
    text = decodeText(await (path === '-' ? buffer(process.stdin) : readFile(path)));
  } catch (error) {
    throw fileError('read', nameOf(path), error);
  }
  return at(nameOf(path), () => read(text));
}

export interface InstanceFlags extends ReadOptions {
  readonly instance?: number;
}

export interface Numbered {
  /** Its place in the file, from 1. */
  readonly number: number;
  readonly instance: ExactInstance;
}

export function loadInstances(
  path: string,
  { instance: wanted, ...options }: InstanceFlags,
): Promise<Numbered[]> {
  return load(path, (text) => {
    const all = readInstances(text, options).map((instance, i) => ({ number: i + 1, instance }));
    if (wanted === undefined) return all;
    if (wanted > all.length)
      throw new InputError(
        `there is no instance ${wanted}: it holds ${plural(all.length, 'instance')}`,
      );
    return [all[wanted - 1]!];
  });
}
