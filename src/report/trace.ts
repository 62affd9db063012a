import { describeSides } from '../claims/trace.js';
import type { CheckMade, TraceEvent } from '../claims/trace.js';

function checkLine({ holds, role, label, formula, sides }: CheckMade): string {
  const values = describeSides(sides);
  return `  ${holds ? '✓' : '✗'} ${role} ${label}: ${formula}${values && `   [${values}]`}`;
}

export function traceLines(event: TraceEvent): string[] {
  if (event.kind === 'check') return [checkLine(event)];
  const values = Object.entries(event.values).map(([name, value]) => `${name} = ${value}`);
  return [
    `${event.claim} (${event.place})`,
    `  ${event.statement}`,
    ...(values.length > 0 ? [`  with ${values.join(', ')}`] : []),
  ];
}
