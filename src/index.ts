// The whole public surface. What is exported here is kept in every later release.
export { packKnapsack } from './api/knapsack.js';
export { pack } from './api/pack.js';
export { parseInstances } from './api/parse-instances.js';
export { solve } from './api/solve.js';
export { packStrip } from './api/strip.js';
export { verify } from './api/verify.js';
export { verifyKnapsack, verifyStrip } from './api/verify-one-bin.js';
export { InvariantError } from './claims/failures.js';
export { InputError } from './formats/input-error.js';
export { generate } from './oracle/generate.js';

export type { KnapsackInstance, KnapsackPacking } from './api/knapsack.js';
export type { Algorithm, Branch, StripAlgorithm } from './api/names.js';
export type { SearchOptions } from './api/options.js';
export type { BranchOptions, HypothesisFalse, PackOptions } from './api/pack.js';
export type { ParseOptions } from './api/parse-instances.js';
export type { Progress, SolveOptions } from './api/solve.js';
export type { StripOptions, StripPacking } from './api/strip.js';
export type { KnapsackVerification, StripVerification } from './api/verify-one-bin.js';
export type { CheckMade, ClaimEntered, TraceEvent } from './claims/trace.js';
export type { Conventions } from './formats/conventions.js';
export type { Dimensions, Instance, InstanceItem } from './formats/instance.js';
export type { Length } from './formats/length.js';
export type { Packing, PackingToVerify, Placement } from './formats/packing.js';
export type { FamilyName } from './oracle/families/families.js';
export type { Generated, GenerateOptions } from './oracle/generate.js';
export type { Fault, Status } from './verify/model.js';
export type { Verification } from './verify/verify.js';
