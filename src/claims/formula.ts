import type { Rational } from '../exact/rational.js';

export type Operator = '+' | '-' | '*' | '/' | 'min' | 'max';
export type Relation = '<' | '<=' | '=' | '>=' | '>';
export type Connective = 'and' | 'or' | '=>';

export type Term =
  | { readonly kind: 'number'; readonly value: Rational }
  | { readonly kind: 'name'; readonly name: string }
  | {
      readonly kind: 'operation';
      readonly operator: Operator;
      readonly left: Term;
      readonly right: Term;
    };

export interface Comparison {
  readonly kind: 'comparison';
  readonly relation: Relation;
  readonly left: Term;
  readonly right: Term;
}

/** Quantifier-free real arithmetic: what exact evaluation and an SMT solver both understand. */
export type Formula =
  | Comparison
  | {
      readonly kind: 'logic';
      readonly connective: Connective;
      readonly left: Formula;
      readonly right: Formula;
    };

export function namesIn(node: Term | Formula): string[] {
  if (node.kind === 'number') return [];
  if (node.kind === 'name') return [node.name];
  return [...namesIn(node.left), ...namesIn(node.right)];
}

type Replace = (name: string) => Term;

export function substituteTerm(term: Term, replace: Replace): Term {
  if (term.kind === 'number') return term;
  if (term.kind === 'name') return replace(term.name);
  return {
    ...term,
    left: substituteTerm(term.left, replace),
    right: substituteTerm(term.right, replace),
  };
}

export function substitute(formula: Formula, replace: Replace): Formula {
  if (formula.kind === 'logic') {
    return {
      ...formula,
      left: substitute(formula.left, replace),
      right: substitute(formula.right, replace),
    };
  }
  return {
    ...formula,
    left: substituteTerm(formula.left, replace),
    right: substituteTerm(formula.right, replace),
  };
}
