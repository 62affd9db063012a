import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const COMMAND = inRepository('dist/cli/packproof.cjs');
/** The same command before it is bundled, which a preloaded module can watch or change. */
const MODULES = inRepository('dist/cli/main.js');
export const EXAMPLE = inRepository('docs/examples/staircases.json');

/** Runs the command. An object as input is sent as JSON. */
export function packproof(args, { input, cwd, nodeFlags = [] } = {}) {
  const text = typeof input === 'object' && !Buffer.isBuffer(input) ? JSON.stringify(input) : input;
  const options = { input: text, cwd, encoding: 'utf8', maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...nodeFlags, nodeFlags.includes('--import') ? MODULES : COMMAND, ...args],
    options,
  );
  return { status, stdout, stderr };
}

/** Within a `describe`: a folder for each test. */
export function scratchFolder() {
  const folder = {
    file(name, content) {
      const path = join(folder.path, name);
      if (content !== undefined)
        writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
      return path;
    },
  };
  beforeEach(() => void (folder.path = mkdtempSync(join(tmpdir(), 'packproof-'))));
  afterEach(() => rmSync(folder.path, { recursive: true }));
  return folder;
}
