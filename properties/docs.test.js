import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { COMMAND, inRepository } from './support/command.js';

const pages = [
  'README.md',
  ...readdirSync(inRepository('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const options = { cwd: inRepository(''), encoding: 'utf8' };

describe('the docs', () => {
  for (const page of pages) {
    const text = readFileSync(inRepository(page), 'utf8');

    it(`${page} links only to files that exist`, () => {
      const links = [...text.matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, link]) =>
        join(dirname(page), link),
      );
      assert.deepEqual(
        links.filter((link) => !existsSync(inRepository(link))),
        [],
      );
    });

    for (const [i, [, code]] of [...text.matchAll(/^```js\n(.*?)^```/gms)].entries()) {
      it(`${page}: example ${i + 1} prints what its comments say`, () => {
        const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
          ...options,
          input: code,
        });
        const expected = [...code.matchAll(/^console\.log.* \/\/ (.*\n)/gm)]
          .map(([, line]) => line)
          .join('');
        assert.deepEqual([stdout, stderr], [expected, '']);
      });
    }

    for (const [line] of text.matchAll(/^npx packproof .*/gm)) {
      it(`${page}: ${line}`, () => {
        const { status, stderr } = spawnSync(
          line.replaceAll('npx packproof', `"${process.execPath}" "${COMMAND}"`),
          { ...options, shell: true },
        );
        assert.deepEqual([status, stderr], [0, '']);
      });
    }
  }
});
