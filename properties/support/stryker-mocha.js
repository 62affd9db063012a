// Stryker's runner asks for Mocha's own modules without their ending, which is .cjs since Mocha 12.
// package.json overrides the runner's range of Mocha versions for the same reason.
import { createRequire } from 'node:module';

const { extensions } = createRequire(import.meta.url);
extensions['.cjs'] = extensions['.js'];

export const { strykerPlugins, strykerValidationSchema } =
  await import('@stryker-mutator/mocha-runner');
