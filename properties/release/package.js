// Installs the package as a stranger would, outside the checkout. It needs the npm registry.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { EXAMPLE, inRepository, scratchFolder } from '../support/command.js';

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
const checkout = inRepository('');

const PROGRAM = `import { pack, verify, type Packing } from 'packproof';
import { testPacker } from 'packproof/oracle';
const instance = { items: [{ width: 1, height: 0.6, quantity: 9 }] };
const packing: Packing = await pack(instance);
const byLp = await pack(instance, { branch: 'many-bins' });
const { runs } = await testPacker((given) => pack(given), { runs: 3 });
console.log(verify(instance, packing).proved, byLp.status, runs);
`;

describe('the package', () => {
  const scratch = scratchFolder();

  it('satisfies publint', () =>
    assert.match(run(checkout, 'npx', 'publint', '--strict'), /All good/));

  for (const [source, locate] of Object.entries({
    'its tarball': () =>
      scratch.file(
        run(checkout, 'npm', 'pack', '--silent', '--pack-destination', scratch.path)
          .trim()
          .split('\n')
          .at(-1),
      ),
    'a git URL': () => `git+${pathToFileURL(checkout).href}`,
  })) {
    it(`does the main job when installed from ${source}`, () => {
      scratch.file('package.json', { type: 'module', private: true });
      run(scratch.path, 'npm', 'install', locate());
      assert.match(
        run(scratch.path, 'npx', 'packproof', 'pack', EXAMPLE),
        /one-bin → lemma-8-case-1/,
      );
      assert.match(run(scratch.path, 'npx', 'packproof', 'audit'), /lemma-3-printed +false/);
      for (const file of ['Makefile', '_CoqProject', 'Definitions.v', 'Checker/Result.v'])
        assert.ok(existsSync(scratch.file(`node_modules/packproof/proofs/coq/${file}`)), file);
      scratch.file('program.ts', PROGRAM);
      run(
        scratch.path,
        process.execPath,
        inRepository('node_modules/typescript/bin/tsc'),
        '--strict',
        '--module',
        'nodenext',
        'program.ts',
      );
      assert.equal(run(scratch.path, process.execPath, 'program.js'), 'optimal optimal 3\n');
    });
  }
});
