// The public surface of packproof/oracle. What is exported here is kept in every later release.
export { assertPacking } from './testing/assert-packing.js';
export { instances } from './testing/instances.js';
export { PackerError } from './testing/packer-error.js';
export { drawReport } from './testing/picture.js';
export { testPacker } from './testing/test-packer.js';

export type { Example, Failure, Pass } from './oracle/harness/campaign.js';
export type { PackerFault } from './oracle/harness/judge.js';
export type { KnownInstance } from './oracle/harness/trial.js';
export type { AssertOptions, InstanceOptions, TestOptions } from './testing/options.js';
export type { Packer, PackerInput } from './testing/test-packer.js';
