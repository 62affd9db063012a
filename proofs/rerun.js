// Gives every obligation to another solver: node proofs/rerun.js cvc5 --tlimit=60000
// It needs only Node and the solver, which is started with a file's path as its last argument.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const [solver, ...flags] = process.argv.slice(2);
if (!solver) {
  console.error('Name a solver, as in: node proofs/rerun.js cvc5 --tlimit=60000');
  process.exit(2);
}

const folder = fileURLToPath(new URL('smt', import.meta.url));
const counts = { agree: 0, undecided: 0, disagree: 0 };
for (const name of readdirSync(folder, { recursive: true })
  .filter((path) => path.endsWith('.smt2'))
  .sort()) {
  const [, expected] = /:status (\w+)/.exec(readFileSync(join(folder, name), 'utf8'));
  const { stdout, stderr, error } = spawnSync(solver, [...flags, join(folder, name)], {
    encoding: 'utf8',
  });
  if (error) {
    console.error(`Cannot start ${solver}: ${error.message}`);
    process.exit(2);
  }
  const answer = /^(sat|unsat)$/m.exec(stdout)?.[1];
  // Some solvers compare their answer with the file's status themselves, and then print none.
  const disagrees = answer ? answer !== expected : /expected result/i.test(stdout + stderr);
  const outcome = disagrees ? 'disagree' : answer ? 'agree' : 'undecided';
  counts[outcome]++;
  if (outcome !== 'agree') console.log(`${outcome}: ${name} (expected ${expected})`);
}
console.log(
  Object.entries(counts)
    .map(([outcome, count]) => `${count} ${outcome}`)
    .join(', '),
);
process.exitCode = counts.disagree + counts.undecided > 0 ? 1 : 0;
