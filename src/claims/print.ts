import type { Formula, Term } from './formula.js';

const BINDING = { '+': 1, '-': 1, '*': 2, '/': 2 } as const;

/** Text that parses back to the same term. */
export function printTerm(term: Term, context = 0): string {
  if (term.kind === 'number') return term.value.toString();
  if (term.kind === 'name') return term.name;
  const { operator, left, right } = term;
  if (operator === 'min' || operator === 'max') {
    const second = printTerm(right);
    if (operator === 'max' && second === '0') return `pos(${printTerm(left)})`;
    return `${operator}(${printTerm(left)}, ${second})`;
  }
  const binding = BINDING[operator];
  const sign = binding === 1 ? ` ${operator} ` : operator;
  const text = printTerm(left, binding) + sign + printTerm(right, binding + 1);
  return binding < context ? `(${text})` : text;
}

export function printFormula(formula: Formula): string {
  if (formula.kind === 'comparison') {
    return `${printTerm(formula.left)} ${formula.relation} ${printTerm(formula.right)}`;
  }
  return `${printFormula(formula.left)} ${formula.connective} ${printFormula(formula.right)}`;
}
