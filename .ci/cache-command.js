// Runs the command with the arguments given, and saves the bytecode that it needed.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { compileBundle } from '../dist/cli/compiled-bundle.js';

const path = resolve('dist/cli/bundle.cjs');
const bundle = compileBundle(path);
process.on('exit', bundle.save);
bundle.run(createRequire(path));
