// Compiling the command takes a third of a small run, so the build keeps V8's bytecode beside it.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Script } from 'node:vm';

export interface CompiledBundle {
  /** Whether the saved bytecode was used. */
  readonly isCached: boolean;
  run(require: NodeJS.Require): void;
  /** Saves the bytecode of every function that has run so far. */
  save(): void;
}

function bytecodeAfter(heading: Buffer, path: string): Buffer | undefined {
  try {
    const saved = readFileSync(path);
    return heading.equals(saved.subarray(0, heading.length))
      ? saved.subarray(heading.length)
      : undefined;
  } catch {
    // The source alone gives the same program.
    return undefined;
  }
}

export function compileBundle(filename: string): CompiledBundle {
  const source = readFileSync(filename);
  const cache = `${filename}.cache`;
  // V8 would take the bytecode of any source of the same length, so the cache starts with a whole copy.
  const node = `${process.version} ${process.platform} ${process.arch}\n`;
  const heading = Buffer.concat([Buffer.from(node), source]);
  const body = source.toString().replace(/^#!.*/, '');
  const script = new Script(`(function (require, __filename) {${body}\n})`, {
    // The bytecode keeps this name, and may be run from another folder.
    filename: basename(filename),
    cachedData: bytecodeAfter(heading, cache),
  });
  return {
    isCached: script.cachedDataRejected === false,
    run(require) {
      const start = script.runInThisContext() as (require: NodeJS.Require, path: string) => void;
      start(require, filename);
    },
    save() {
      writeFileSync(cache, Buffer.concat([heading, script.createCachedData()]));
    },
  };
}
