import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { COMMAND, EXAMPLE, inRepository, packproof, scratchFolder } from '../support/command.js';

describe('the command', () => {
  const scratch = scratchFolder();
  const { version } = JSON.parse(readFileSync(inRepository('package.json'), 'utf8'));

  it('gives its version, which is the one to cite', () => {
    assert.equal(packproof(['--version']).stdout, `${version}\n`);
    for (const file of ['CITATION.cff', 'docs/researchers.md'])
      assert.match(readFileSync(inRepository(file), 'utf8'), new RegExp(`version\\W+${version}`));
  });

  it('has examples in its help, and no colour for NO_COLOR to turn off', () => {
    const { stdout } = packproof(['--help']);
    assert.match(stdout, /Examples:\n {2}packproof pack/);
    assert.ok(!(stdout + packproof(['pack', EXAMPLE, '--trace']).stdout).includes('\x1b'));
  });

  it('ends quietly on a closed pipe', async () => {
    const child = spawn(process.execPath, [COMMAND, 'generate', '--count', '100000000']);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    assert.deepEqual([status, errors], [0, '']);
  });

  it('loads no solver to pack a small instance', () => {
    const nodeFlags = ['--import', inRepository('properties/support/list-imports.js')];
    const { stderr } = packproof(['pack', EXAMPLE], { nodeFlags });
    assert.match(stderr, /^io-ts$/m);
    assert.doesNotMatch(stderr, /^(highs|z3-solver|fast-check)$/m);
    const input = { items: [{ width: 1, height: 0.6, quantity: 9 }] };
    assert.match(
      packproof(['pack', '-', '--branch', 'many-bins'], { nodeFlags, input }).stderr,
      /^highs$/m,
    );
  });

  it('draws each item in the colour of its class, and one instance at a time', () => {
    const [svg, html] = [scratch.file('a.svg'), scratch.file('a.html')];
    const input = {
      items: [
        [0.6, 0.1],
        [0.1, 0.6],
        [0.6, 0.6],
        [0.5, 0.5],
      ].map(([width, height], i) => ({ id: ['wide', 'high', 'big', 'small'][i], width, height })),
    };
    assert.equal(packproof(['solve', '-', '--svg', svg, '--html', html], { input }).status, 0);
    const colours = [
      ...readFileSync(svg, 'utf8').matchAll(/<title>(\w+)<\/title><rect [^>]*fill="(#\w+)"/g),
    ].map(([, id, fill]) => [id, fill]);
    assert.deepEqual(Object.fromEntries(colours), {
      wide: '#E69F00',
      high: '#56B4E9',
      big: '#CC79A7',
      small: '#009E73',
    });
    assert.match(readFileSync(html, 'utf8'), /The result and its evidence/);
    const { status, stderr } = packproof(['pack', '-', '--svg', scratch.file('b.svg')], {
      input: '{"items":[]}\n{"items":[]}',
    });
    assert.deepEqual(
      [status, /choose one with --instance/.test(stderr), existsSync(scratch.file('b.svg'))],
      [2, true, false],
    );
  });
});
