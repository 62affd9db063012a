// packproof and the peers on one set of instances, in one process. Every packing is verified, outside the timing.
import { pack, solve, verify } from 'packproof';
import { ALGORITHMS } from '#dist/api/names.js';
import { binpackingjs } from '../../docs/examples/adapters/binpackingjs.js';
import { maxrects } from '../../docs/examples/adapters/maxrects-packer.js';
import { multiBinPacker } from '../../docs/examples/adapters/multi-bin-packer.js';
import { classic } from '../support/data.js';
import { freshClassic } from './fresh.js';
import { median, printTable } from './report.js';
import { shaped } from './shapes.js';

const REFERENCE = 'maxrects-packer';
const FIRST_ANSWER = '`solve --time-limit 0`';
/** Each packer, and how often it is timed. */
const PACKERS = {
  [REFERENCE]: [maxrects(), 7],
  'multi-bin-packer': [multiBinPacker(), 7],
  binpackingjs: [binpackingjs(), 1],
  [FIRST_ANSWER]: [(instance) => solve(instance, { timeLimit: 0 }), 7],
  '`solve --time-limit 2`': [(instance) => solve(instance, { timeLimit: 2 }), 1],
  '`pack`': [pack, 3],
  ...Object.fromEntries(
    ALGORITHMS.slice(1).map((algorithm) => [
      `\`pack --algorithm ${algorithm}\``,
      [(instance) => pack(instance, { algorithm }), 1],
    ]),
  ),
};
const SETS = {
  classic: [classic, Object.keys(PACKERS)],
  fresh: [() => freshClassic(1), Object.keys(PACKERS).slice(0, 5)],
  large: [
    () => [{ name: 'uniform', instance: shaped('uniform', 10_000) }],
    [REFERENCE, 'multi-bin-packer', FIRST_ANSWER, '`pack`', '`pack --algorithm hff`'],
  ],
};

const [load, names] = SETS[process.argv[2]];
const entries = load().map(({ instance: { bin, items }, ...rest }) => ({
  ...rest,
  instance: { bin, items: items.map((item, id) => ({ id, ...item })) },
}));

async function timed(packer) {
  const [start, packings] = [performance.now(), []];
  for (const { instance } of entries) packings.push(await packer(instance));
  return { seconds: (performance.now() - start) / 1000, packings };
}

function totals(packings) {
  const total = (count) =>
    packings.reduce((sum, packing, i) => sum + count(packing, entries[i]), 0);
  packings.forEach((packing, i) => {
    const { name, instance, bestKnown = Infinity } = entries[i];
    if (!verify(instance, packing).ok || packing.lowerBound?.bins > bestKnown)
      throw new Error(`Wrong on ${name}`);
  });
  const ifOurs = (count) => (packings[0].lowerBound ? total(count) : '');
  return {
    bins: total(({ bins }) => bins.length),
    ...(entries[0].bestKnown && {
      'at the best known': total(({ bins }, { bestKnown }) => bins.length <= bestKnown),
    }),
    'lower bound': ifOurs(({ lowerBound }) => lowerBound.bins),
    'proved optimal': ifOurs(({ status }) => status === 'optimal'),
  };
}

// The packers take turns, so that a drift in the machine's speed reaches them all.
const results = new Map(names.map((name) => [name, { times: [] }]));
for (let left = 7; left > 0; left--) {
  for (const name of names.filter((name) => PACKERS[name][1] >= left)) {
    const { seconds, packings } = await timed(PACKERS[name][0]);
    results.get(name).times.push(seconds);
    if (left === 1) results.get(name).totals = totals(packings);
  }
}
printTable(
  [...results].map(([packer, { times, totals }]) => ({
    packer,
    ...totals,
    seconds: median(times).toPrecision(3),
    [`times ${REFERENCE}'s`]: Number(
      (median(times) / median(results.get(REFERENCE).times)).toPrecision(3),
    ),
  })),
);
