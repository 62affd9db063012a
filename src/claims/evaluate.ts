import type { Rational } from '../exact/rational.js';
import type { Formula, Relation, Term } from './formula.js';

export type Lookup = (name: string) => Rational;

export function evaluate(term: Term, lookup: Lookup): Rational {
  if (term.kind === 'number') return term.value;
  if (term.kind === 'name') return lookup(term.name);
  const left = evaluate(term.left, lookup);
  const right = evaluate(term.right, lookup);
  switch (term.operator) {
    case '+':
      return left.plus(right);
    case '-':
      return left.minus(right);
    case '*':
      return left.times(right);
    case '/':
      return left.over(right);
    case 'min':
      return left.min(right);
    case 'max':
      return left.max(right);
  }
}

const SATISFIED: Readonly<Record<Relation, (order: number) => boolean>> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '=': (order) => order === 0,
  '>=': (order) => order >= 0,
  '>': (order) => order > 0,
};

/** Sees each comparison that the verdict needed. */
export type Witness = (left: Rational, relation: Relation, right: Rational, holds: boolean) => void;

export function holds(formula: Formula, lookup: Lookup, witness?: Witness): boolean {
  if (formula.kind === 'logic') {
    const left = holds(formula.left, lookup, witness);
    if (formula.connective === 'and') return left && holds(formula.right, lookup, witness);
    return (formula.connective === 'or' ? left : !left) || holds(formula.right, lookup, witness);
  }
  const left = evaluate(formula.left, lookup);
  const right = evaluate(formula.right, lookup);
  const result = SATISFIED[formula.relation](left.compare(right));
  witness?.(left, formula.relation, right, result);
  return result;
}
