// Runs benchmarks, and puts their tables in docs/benchmarks.md. Name parts to run only those.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { inRepository } from '../support/command.js';

const PARTS = {
  pack: ['benchmarks/pack.js'],
  solve: ['benchmarks/solve.js'],
  worst: ['benchmarks/worst-ratios.js'],
  ...Object.fromEntries(
    ['buggy', 'correct', 'peers', 'hunts'].map((part) => [part, ['benchmarks/oracle.js', part]]),
  ),
  picture: ['benchmarks/picture.js'],
  soak: ['soak/main.js', '--instances', '1000000', '--least', '100'],
};
const PAGE = inRepository('docs/benchmarks.md');

for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
  if (!Object.hasOwn(PARTS, part)) {
    console.error(`There is no part "${part}". The parts are ${Object.keys(PARTS).join(', ')}.`);
    process.exit(2);
  }
  const [script, ...args] = PARTS[part];
  const tables = execFileSync(process.execPath, [inRepository(`properties/${script}`), ...args], {
    encoding: 'utf8',
  });
  console.log(tables);
  const page = readFileSync(PAGE, 'utf8').replace(
    new RegExp(`(<!-- ${part} -->)[^]*?(<!-- end -->)`),
    (_, start, end) => `${start}\n\n${tables}\n${end}`,
  );
  writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}
