// What the run-time checks cost, and what starting the command costs. Each pair is timed in turn.
import { execFileSync } from 'node:child_process';
import { generate, pack, packStrip } from 'packproof';
import { COMMAND, EXAMPLE } from '../support/command.js';
import { classic } from '../support/data.js';
import { median, printTable } from './report.js';
import { shaped } from './shapes.js';

async function seconds(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

async function compare(what, rounds, work, baseline) {
  const pairs = [];
  for (let i = 0; i < rounds; i++) pairs.push([await seconds(work), await seconds(baseline)]);
  return {
    what,
    seconds: median(pairs.map(([ours]) => ours)).toFixed(3),
    baseline: median(pairs.map(([, theirs]) => theirs)).toFixed(3),
    ratio: median(pairs.map(([ours, theirs]) => ours / theirs)).toFixed(2),
  };
}

function checks(what, instances, packer) {
  const all = (checks) => async () => {
    for (const instance of instances) await packer(instance, checks);
  };
  return compare(what, 7, all(true), all(false));
}

const family = (family, count) =>
  Array.from({ length: count }, (_, seed) => generate({ family, seed }));
const whole = (instance, checks) => pack(instance, { checks });
const large = [shaped('uniform', 50_000)];

/** With no variable set: NODE_EXTRA_CA_CERTS, for one, slows both and so flatters the ratio. */
const node =
  (...args) =>
  () =>
    execFileSync(process.execPath, args, { env: {} });

printTable([
  await checks(
    'checks: `pack`, classic',
    classic().map(({ instance }) => instance),
    whole,
  ),
  await checks('checks: `pack`, 50,000 uniform', large, whole),
  await checks(
    'checks: `one-bin`, 200 of `staircase`',
    family('staircase', 200),
    (instance, checks) => pack(instance, { checks, branch: 'one-bin' }),
  ),
  await checks('checks: Steinberg, 50,000 uniform', large, (instance, checks) =>
    packStrip(instance, { checks, algorithm: 'steinberg' }),
  ),
  await compare(
    'start: `pack` on `staircases.json`',
    21,
    node(COMMAND, 'pack', EXAMPLE),
    node('-e', '0'),
  ),
]);
