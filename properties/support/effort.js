/** Mutation testing runs the suite thousands of times, so there each property takes a tenth of its runs. */
export const runs = (count) => (process.env.STRYKER_MUTATOR_WORKER ? Math.ceil(count / 10) : count);
