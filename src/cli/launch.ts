#!/usr/bin/env node
// The build turns this into packproof.cjs: CommonJS starts sooner than a module does.
import { compileBundle } from './compiled-bundle.js';

compileBundle(`${__dirname}/bundle.cjs`).run(require);
