import { Command } from 'commander';
import { decodeConventions } from '../formats/conventions.js';
import type { Conventions } from '../formats/conventions.js';
import { InputError } from '../formats/input-error.js';
import { readPackings } from '../formats/read.js';
import { coqModule } from '../report/coq.js';
import { verificationReport } from '../report/verification.js';
import { plural } from '../verify/describe.js';
import { verifyPacking } from '../verify/verify.js';
import { checkCoqRequest, writeCoqFile } from './coq-file.js';
import { EXIT } from './exit-codes.js';
import { flags, withConventionFlags } from './flags.js';
import { load, loadInstances, nameOf } from './input.js';
import type { InstanceFlags } from './input.js';
import { complain, Output } from './output.js';

async function verifyFiles(
  instancePath: string,
  packingPath: string,
  options: InstanceFlags & Conventions & { json?: boolean; coq?: string },
): Promise<void> {
  if (instancePath === '-' && packingPath === '-')
    throw new InputError('only one of the two files can be standard input');
  const conventions = decodeConventions(options);
  if (options.coq !== undefined) checkCoqRequest(options.coq, conventions);
  const jobs = await loadInstances(instancePath, options);
  const all = await load(packingPath, readPackings);
  const packings =
    options.instance && all.length > 1 ? all.slice(options.instance - 1, options.instance) : all;
  if (packings.length !== jobs.length) {
    const wanted = options.instance
      ? `none for instance ${options.instance}`
      : `there are ${plural(jobs.length, 'instance')}; choose one with --instance`;
    throw new InputError(
      `${nameOf(packingPath)} holds ${plural(all.length, 'packing')}, but ${wanted}`,
    );
  }
  const output = new Output();
  jobs.forEach(({ number, instance }, i) => {
    const verification = verifyPacking(instance, packings[i]!, conventions);
    if (!verification.ok) process.exitCode = EXIT.wrong;
    if (options.json) output.print([JSON.stringify(verification)]);
    else
      output.print([
        ...(jobs.length > 1 ? [`Instance ${number}`] : []),
        ...verificationReport(verification, conventions),
      ]);
  });
  if (options.coq === undefined) return;
  if (process.exitCode === EXIT.wrong) {
    complain(`${options.coq} was not written: a packing is wrong`);
    return;
  }
  const modules = jobs.map(({ number, instance }, i) => coqModule(number, instance, packings[i]!));
  const howToCheck = writeCoqFile(options.coq, modules);
  if (!options.json) output.print([howToCheck]);
}

export const verifyCommand = withConventionFlags(new Command('verify'))
  .summary("check anyone's packing, and the evidence for its lower bound")
  .argument('<INSTANCE>', 'an instance (JSON, CSV, .2bp or .ins2D), or - for standard input')
  .argument('<PACKING>', 'a packing (JSON or CSV), or - for standard input')
  .addOption(flags.bin())
  .addOption(flags.instance())
  .addOption(flags.json())
  .option('--coq <FILE>', 'write a file with which Coq checks the packing and the factor 2')
  .addHelpText(
    'after',
    `
Example:
  packproof pack doors.json --json | packproof verify doors.json -`,
  )
  .action(verifyFiles);
