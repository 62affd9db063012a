import { claim } from '../../claims/claim.js';
import type { Claim, ClaimText } from '../../claims/claim.js';
import type { Values } from '../../claims/proof.js';
import type { Subject } from '../subject.js';

export type Erratum = `E${number}`;

interface About {
  readonly erratum: Erratum;
  readonly verdict: 'false' | 'gap' | 'typo';
  /** Whether the printed algorithm has no defined result on the counterexample, or only its proof fails. */
  readonly breaks: 'algorithm' | 'proof';
  readonly repairedBy: Claim;
}

/** A step that fails on an instance. Its repair is tried by running our algorithm on that instance. */
interface OnInstance<Symbols extends string> {
  /** Undefined where the step belongs to the other section. */
  readonly observe: (subject: Subject) => Values<Symbols> | undefined;
  readonly counterexample: () => Subject;
}

/** A bare inequality, which fails on some values. Its repair is a line of its own, `repaired`. */
interface OnValues<Symbols extends string> {
  readonly values: () => Values<Symbols>;
}

/** A step as printed. `requires` is what the paper has established there, and the line `printed` what it concludes. */
export type PrintedFault = About & { readonly claim: Claim } & (
    OnInstance<string> | OnValues<string>
  );

export function fault<Symbols extends string>(
  text: ClaimText<Symbols> & About & (OnInstance<NoInfer<Symbols>> | OnValues<NoInfer<Symbols>>),
): PrintedFault {
  return { ...text, claim: claim(text) };
}
