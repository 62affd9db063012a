import { describeSides } from '../claims/trace.js';
import type { CheckMade, TraceEvent } from '../claims/trace.js';

export function checkLine({ holds, role, label, formula, sides }: CheckMade): string {
  const values = describeSides(sides);
  return `  ${holds ? '✓' : '✗'} ${role} ${label}: ${formula}${values && `   [${values}]`}`;
}

/** One line, or none for no values. */
export function valuesLine(values: Readonly<Record<string, string>>): string[] {
  const listed = Object.entries(values).map(([name, value]) => `${name} = ${value}`);
  return listed.length > 0 ? [`  with ${listed.join(', ')}`] : [];
}

export function traceLines(event: TraceEvent): string[] {
  if (event.kind === 'check') return [checkLine(event)];
  return [`${event.claim} (${event.place})`, `  ${event.statement}`, ...valuesLine(event.values)];
}
