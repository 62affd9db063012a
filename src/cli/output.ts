import {
  accessSync,
  constants,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../formats/input-error.js';
import { printable } from '../report/printable.js';
import { fileError } from './file-error.js';

export function complain(message: string): void {
  process.stderr.write(`packproof: ${printable(message)}\n`);
}

/** The file is either as it was or whole. */
export function writeWhole(path: string, text: string): void {
  // A device or a pipe cannot be replaced, and a link should not be.
  const isSpecial = existsSync(path) && !statSync(path).isFile();
  const target = existsSync(path) && !isSpecial ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(isSpecial ? path : draft, text);
    if (!isSpecial) renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw fileError('write', path, error);
  }
}

/** Refuses a path before any time is spent on what should go there. */
export function checkWritable(path: string): void {
  if (existsSync(path) && statSync(path).isDirectory())
    throw new InputError(`cannot write ${path}: it is a folder`);
  try {
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw fileError('write', path, error);
  }
}

/** Where results go: to standard output as they come, or to a file at the end. */
export class Output {
  private readonly path: string | undefined;
  private readonly held: string[] = [];

  constructor(path?: string) {
    this.path = path === '-' ? undefined : path;
    if (this.path !== undefined) checkWritable(this.path);
  }

  print(lines: readonly string[]): void {
    const text = printable(lines.map((line) => `${line}\n`).join(''));
    if (this.path === undefined) process.stdout.write(text);
    else this.held.push(text);
  }

  close(): void {
    if (this.path !== undefined) writeWhole(this.path, this.held.join(''));
  }
}
