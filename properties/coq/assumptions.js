import assert from 'node:assert/strict';
import { COQ_THEOREMS } from '#dist/audit/coq-theorems.js';
import { scratchFolder } from '../support/command.js';
import { coqc, coqTheorems, NO_AXIOMS } from '../support/coq.js';

describe('Print Assumptions', () => {
  const folder = scratchFolder();

  it('finds no axiom under any theorem', () => {
    const theorems = coqTheorems();
    for (const { name } of COQ_THEOREMS.values())
      assert.ok(
        theorems.some((theorem) => theorem.name === name),
        name,
      );
    const script = theorems.map(
      ({ module, name }) =>
        `From Packproof Require ${module}. Print Assumptions Packproof.${module}.${name}.`,
    );
    const { status, stderr, lines } = coqc(folder.file('Assumptions.v', script.join('\n')));
    assert.equal(status, 0, stderr);
    assert.deepEqual(
      lines,
      theorems.map(() => NO_AXIOMS),
    );
  });

  it('would find an admitted lemma', () => {
    // The control for the test above, in a scratch file that the library never sees.
    const script = `Lemma gap : False. Admitted.
      Theorem rests_on_it : 0 = 1. Proof. destruct gap. Qed.
      Print Assumptions rests_on_it.`;
    assert.deepEqual(coqc(folder.file('Gap.v', script)).lines, ['Axioms:', 'gap : False']);
  });
});
