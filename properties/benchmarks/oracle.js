// The figures for the oracle in docs/benchmarks.md. Name parts to run only those: correct, buggy, peers, hunts.
import { testPacker } from 'packproof/oracle';
import { binpackingjs } from '../../docs/examples/adapters/binpackingjs.js';
import { maxrects } from '../../docs/examples/adapters/maxrects-packer.js';
import { multiBinPacker } from '../../docs/examples/adapters/multi-bin-packer.js';
import { potpackInBins } from '../../docs/examples/adapters/potpack.js';
import { BUGGY, CORRECT, shelves } from '../support/packers.js';
import { printTable } from './report.js';

const PEERS = {
  'maxrects-packer 2.7.4': maxrects,
  'binpackingjs 4.1.0': binpackingjs,
  'multi-bin-packer 1.1.3': multiBinPacker,
  'potpack 2.1.0': potpackInBins,
};
const reportOn = (packer, options) =>
  testPacker(packer, options).catch((error) => error.report ?? Promise.reject(error));
const listed = (options) =>
  Object.entries(options)
    .map(([name, value]) => (value === true ? name : `${name} ${value}`))
    .join(', ');

function describe(report) {
  if (report.ok)
    return `passes; worst ratio ${report.worstRatio}, mean ${report.meanRatio.toFixed(2)}`;
  const { bin, items } = report.instance;
  const sizes = items.map(({ width, height }) => `${width}×${height}`).join(', ');
  return `**${report.fault}** on run ${report.runs}: ${sizes} in ${bin.width}×${bin.height}`;
}

async function onPeers(plans) {
  const rows = [];
  for (const [peer, options] of plans) {
    const name = Object.keys(PEERS).find((key) => key.startsWith(peer));
    rows.push({
      packer: name,
      options: listed(options),
      result: describe(await reportOn(PEERS[name](options), { ...options, timeLimit: Infinity })),
    });
  }
  printTable(rows);
}

const PARTS = {
  async correct() {
    const rows = [];
    for (const [packer, [run, options]] of Object.entries(CORRECT)) {
      const start = performance.now();
      const { runs } = await testPacker(run, { ...options, runs: 10_000 });
      rows.push({
        packer,
        'runs passed': runs,
        'seconds for 1,000': ((performance.now() - start) / runs).toFixed(1),
      });
    }
    printTable(rows);
  },
  async buggy() {
    const rows = [];
    for (const [bug, [, flaw, options = {}]] of Object.entries(BUGGY)) {
      const { fault, runs, instance } = await reportOn(shelves({ ...options, ...flaw }), options);
      rows.push({ 'a packer that': bug, fault, 'on run': runs, items: instance?.items.length });
    }
    printTable(rows);
  },
  peers: () =>
    onPeers([
      ['maxrects', { ratio: 2 }],
      ['maxrects', { rotate: true }],
      ['maxrects', { gap: 2, border: 1 }],
      ['maxrects', { rotate: true, gap: 2, border: 1 }],
      ['maxrects', { decimals: true, tolerance: 1e-6 }],
      ['binpackingjs', { ratio: 2 }],
      ['binpackingjs', { rotate: true }],
      ['binpackingjs', { decimals: true, tolerance: 1e-6 }],
      ['multi-bin', { ratio: 2 }],
      ['multi-bin', { gap: 2 }],
      ['multi-bin', { decimals: true, tolerance: 1e-6 }],
      ['potpack', {}],
    ]),
  hunts: () =>
    onPeers([
      ['binpackingjs', { hunt: true, ratio: 2 }],
      ['maxrects', { hunt: true, ratio: 2 }],
    ]),
};

for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS))
  await PARTS[part]();
