import type { HypothesisFalse } from '../api/pack.js';
import type { TraceEvent } from '../claims/trace.js';
import { InputError } from '../formats/input-error.js';
import type { Packing } from '../formats/packing.js';
import { packingLine, packingReport } from '../report/packing.js';
import { traceLines } from '../report/trace.js';
import { plural } from '../verify/describe.js';
import { EXIT } from './exit-codes.js';
import { loadInstances, nameOf } from './input.js';
import type { InstanceFlags, Numbered } from './input.js';
import { complain, Output } from './output.js';

export interface PackerFlags extends InstanceFlags {
  readonly json?: boolean;
  readonly output?: string;
  readonly trace?: boolean;
  readonly branch?: string;
}

type Result = Packing | HypothesisFalse;
type Packer = (
  job: Numbered,
  hooks: { signal: AbortSignal; onTrace?: (event: TraceEvent) => void },
) => Promise<Result>;

function exitCodeOf(result: Result, { branch }: PackerFlags): number {
  if (result.status === 'hypothesis-false') return EXIT.wrong;
  // A forced branch that was cut off has not built what was asked for, however good the stand-in is.
  return result.stopped && (result.status === 'unproved' || branch) ? EXIT.outOfTime : EXIT.done;
}

/** Packs each instance of a file and writes the results. After Ctrl-C, each gets its best so far. */
export async function packEachInstance(
  path: string,
  options: PackerFlags,
  packer: Packer,
): Promise<void> {
  const output = new Output(options.output);
  const jobs = await loadInstances(path, options);
  const interrupt = new AbortController();
  process.once('SIGINT', () => {
    interrupt.abort();
  });

  let [bins, exitCode] = [0, EXIT.done as number];
  for (const job of jobs) {
    const trace: TraceEvent[] = [];
    const onTrace = (event: TraceEvent): void => {
      if (options.json) trace.push(event);
      else output.print(traceLines(event));
    };
    const result = await packer(job, {
      signal: interrupt.signal,
      ...(options.trace && { onTrace }),
    }).catch((error: unknown) => {
      throw error instanceof InputError
        ? new InputError(`${nameOf(path)}: instance ${job.number}: ${error.message}`)
        : error;
    });
    if (options.json)
      output.print([JSON.stringify({ ...result, ...(options.trace && { trace }) })]);
    else if (jobs.length > 1) output.print([`Instance ${job.number}: ${packingLine(result)}`]);
    else output.print([...(options.trace ? [''] : []), ...packingReport(result)]);

    const code = exitCodeOf(result, options);
    if (code === EXIT.outOfTime)
      complain(
        `instance ${job.number} was cut off before its proof ended; the best packing so far is written`,
      );
    if (result.status !== 'hypothesis-false') bins += result.bins.length;
    else if (options.json) complain(`instance ${job.number}: ${result.message}`);
    exitCode = Math.max(exitCode, code);
  }
  if (jobs.length > 1 && !options.json) output.print([`Total: ${plural(bins, 'bin')}`]);
  output.close();
  process.exitCode = exitCode;
}
