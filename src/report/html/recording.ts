import type { Figure } from '../../claims/proof.js';
import type { CheckMade, ClaimEntered, TraceEvent } from '../../claims/trace.js';

/** A claim that was entered, or a layout that one has built. */
export interface Moment {
  readonly claim: string;
  readonly entered?: ClaimEntered;
  readonly checks: CheckMade[];
  /** `placed` is how many of its items were in place at the time. */
  readonly figure?: Figure & { readonly placed?: number };
}

/** Nobody steps through more of one claim than this. */
const MOST_REPEATS = 40;

/** Keeps a run's trace and figures, in order, for the proof page. */
export class Recording {
  readonly moments: Moment[] = [];
  /** How many repeats were left out. */
  skipped = 0;
  private readonly counts = new Map<string, number>();
  private current: Moment | undefined;
  private steinberg: Moment['figure'];

  readonly onTrace = (event: TraceEvent): void => {
    if (event.kind === 'claim')
      this.begin(event.claim, {
        claim: event.claim,
        entered: event,
        checks: [],
        figure: this.steinberg,
      });
    else this.current?.checks.push(event);
  };

  readonly onFigure = (figure: Figure): void => {
    this.steinberg = figure.box && { ...figure, placed: figure.layouts[0]!.length };
    if (!figure.box)
      this.begin(`built by ${figure.claim}`, { claim: figure.claim, checks: [], figure });
  };

  private begin(kind: string, moment: Moment): void {
    const count = (this.counts.get(kind) ?? 0) + 1;
    this.counts.set(kind, count);
    this.current = count <= MOST_REPEATS ? moment : undefined;
    if (this.current) this.moments.push(moment);
    else this.skipped++;
  }
}
