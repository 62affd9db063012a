import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseInstances } from 'packproof';
import { decodePacking } from '#dist/formats/packing.js';
import { readPackings } from '#dist/formats/read.js';
import { COMMAND, inRepository, scratchFolder } from './support/command.js';

const pages = [
  'README.md',
  ...readdirSync(inRepository('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const options = { cwd: inRepository(''), encoding: 'utf8' };

describe('the docs', () => {
  const scratch = scratchFolder();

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

    const shell = text.match(/```sh\n.*?```/gs)?.join('\n') ?? '';
    for (const [, line] of shell.matchAll(/^ *((?:npx )?packproof .*)/gm)) {
      it(`${page}: ${line}`, function () {
        // The tests need only Node, so a machine without Python reports this as skipped.
        if (line.includes('python3') && spawnSync('python3', ['--version']).error) this.skip();
        symlinkSync(inRepository('docs'), scratch.file('docs'));
        const command = line
          .replace(/(npx )?packproof/g, `"${process.execPath}" "${COMMAND}"`)
          .replace('test-packer', 'test-packer --runs 3');
        const { status, stderr } = spawnSync(command, {
          ...options,
          cwd: scratch.path,
          shell: true,
        });
        assert.deepEqual([status, stderr], [0, '']);
      });
    }

    for (const [i, [, json]] of [...text.matchAll(/^```json\n(.*?)^```/gms)].entries()) {
      it(`${page}: JSON example ${i + 1} is read`, () =>
        assert.equal(
          (json.includes('"bins"') ? readPackings(json, decodePacking) : parseInstances(json))
            .length,
          1,
        ));
    }
  }
});
