// Preloaded into a process, this writes each module that it imports to standard error.
import { register } from 'node:module';

const hooks = `import { writeSync } from 'node:fs';
export function resolve(specifier, context, next) { writeSync(2, specifier + '\\n'); return next(specifier, context); }`;
register(`data:text/javascript,${encodeURIComponent(hooks)}`);
