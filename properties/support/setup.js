import fc from 'fast-check';

// One fixed seed, so that a failure in CI is a failure at home. SEED=n tries another.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2009) });
