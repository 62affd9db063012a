import assert from 'node:assert/strict';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { pack } from 'packproof';
import { compileBundle } from '#dist/cli/compiled-bundle.js';
import { EXAMPLE, inRepository, packproof, scratchFolder } from '../support/command.js';

describe("the command's saved bytecode", () => {
  const folder = scratchFolder();
  const bundleThatAsksFor = (name) => folder.file('bundle.cjs', `require('${name}');`);
  const launch = (path) => {
    const bundle = compileBundle(path);
    const asked = [];
    bundle.run((name) => asked.push(name));
    return [bundle.isCached, ...asked];
  };

  it('is used once it is saved', () => {
    const path = bundleThatAsksFor('one');
    assert.deepEqual(launch(path), [false, 'one']);
    compileBundle(path).save();
    assert.deepEqual(launch(path), [true, 'one']);
  });

  it('is ignored after an edit that keeps the length', () => {
    compileBundle(bundleThatAsksFor('old')).save();
    assert.deepEqual(launch(bundleThatAsksFor('new')), [false, 'new']);
  });

  it('is ignored if another Node made it', () => {
    const path = bundleThatAsksFor('other');
    compileBundle(path).save();
    const saved = readFileSync(`${path}.cache`);
    saved.write('v1');
    writeFileSync(`${path}.cache`, saved);
    assert.deepEqual(launch(path), [false, 'other']);
  });

  it('does not matter if it is cut short', () => {
    const path = bundleThatAsksFor('short');
    compileBundle(path).save();
    truncateSync(`${path}.cache`, readFileSync(`${path}.cache`).length - 20);
    assert.equal(launch(path)[1], 'short');
  });

  it('comes with the build, and does not name its folder', () => {
    const path = inRepository('dist/cli/bundle.cjs');
    assert.ok(compileBundle(path).isCached);
    assert.ok(!readFileSync(`${path}.cache`).includes(path));
  });

  it('can load the linear solver, which is outside the bundle', async () => {
    const algorithm = 'round-and-approx';
    const { stdout } = packproof(['pack', EXAMPLE, '--algorithm', algorithm, '--json']);
    const { bins } = await pack(JSON.parse(readFileSync(EXAMPLE, 'utf8')), { algorithm });
    assert.deepEqual(JSON.parse(stdout).bins, bins);
  });
});
