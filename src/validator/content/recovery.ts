/**
 * Explains a child that has no place, and puts the cursor where the author most
 * likely meant to be, so that each slip gives one diagnostic.
 *
 * Take the sequence `a, b, c, d`. When `c` follows `a`, it is too soon to say
 * what is wrong. The `b` that was passed over is kept as a gap, and the later
 * children decide. In `a c d`, nothing fills the gap, so `b` is reported as
 * missing when the parent ends. In `a c d b`, `b` fills the gap, and is
 * reported as too late. In `a c b d`, the next child continues from before the
 * gap, so `c` is reported as too early. It then counts as misplaced, and is not
 * also missing before `d`.
 *
 * A name that no leaf takes is first tried in the model's other namespaces, and
 * then as a misspelling. Failing both, the cursor follows two readings at once:
 * the child is an extra one, or it stands in for the one that was due.
 *
 * A "leaf" is an element or wildcard particle. The "cursor" is the point that
 * an element's children have reached in its content model. A "slot" is the
 * number that the validator gives an element or attribute name.
 */
import type { ValidatorContext } from "../context.ts";
import { GUESSED, STRAY_CONTENT, type ValidationFrame } from "../frame.ts";
import { ELEMENT, type ElementRule } from "../grammar.ts";
import type { DocumentSpot } from "../document-spot.ts";
import type { Reporter } from "../reporter.ts";
import { type Gap, RecoveryState } from "./recovery-state.ts";
import { ContentFaults, wrongNamespace } from "./faults.ts";
import { Guesser } from "./guesser.ts";
import {
  holds,
  missingAtEnd,
  missingBefore,
  type MissingParticle,
} from "./missing.ts";
import type { Match } from "./model.ts";

/** With more open gaps than this, the oldest is reported as missing. */
const MAX_OPEN_GAPS = 8;
/** The most expected leaves that one unknown child is tried as a stand-in for. */
const MAX_STAND_INS = 32;

export class Recovery {
  readonly #context: ValidatorContext;
  readonly #reporter: Reporter;
  readonly #guesser: Guesser;

  constructor(context: ValidatorContext) {
    this.#context = context;
    this.#reporter = context.reporter;
    this.#guesser = new Guesser(context);
  }

  /** Places a child that the cursor refused, or any child after a fault. */
  place(
    parent: ValidationFrame,
    child: ValidationFrame,
    slot: number,
  ): Match | undefined {
    const match = this.#step(parent, child, slot);
    if (match) return match;
    return this.#placeByLocalName(parent, child) ?? this.#guess(parent, child);
  }

  /** Reports what an element lacks at its end. */
  finish(parent: ValidationFrame): void {
    const { cursor } = parent;
    const recoveryState = stateOf(parent);
    // Text in place of all the children has been reported with what is expected.
    const isExplained = parent.flags & STRAY_CONTENT && !parent.previous;
    if (!isExplained && !cursor.isComplete()) {
      const readings = cursor.model.isAll
        ? [cursor.unseen()]
        : cursor.threads().map((t) => missingAtEnd(t, cursor.model.root!));
      const likeliest = least(
        readings,
        (m) => recoveryState.unexplained(m).length,
      )!;
      const missing = this.#explain(parent, likeliest);
      this.flush(parent);
      if (missing.length > 0) {
        this.#reporter.report(this.#faults(parent).missing(missing), parent);
      }
    }
    this.flush(parent);
    parent.recoveryState = undefined;
  }

  /** Reports the open gaps as missing children, except for the newest `keep`. */
  flush(parent: ValidationFrame, keep = 0): void {
    const gaps = parent.recoveryState?.gaps ?? [];
    while (gaps.length > keep) {
      const { missing, next, spot } = gaps[0];
      stateOf(parent).close(gaps[0]);
      const fault = this.#faults(parent).missing(missing, next);
      this.#reporter.deliver(fault, spot);
    }
  }

  /** Reports a wrong namespace, unless a sibling or an ancestor had the same. */
  reportWrongNamespace(
    parent: ValidationFrame,
    child: ValidationFrame,
    rule: ElementRule,
  ): void {
    const key = `${rule.ns ?? 0} ${child.name.namespace}`;
    for (let at: ValidationFrame | undefined = parent; at; at = at.parent) {
      if (at.recoveryState?.mixUps.has(key)) return;
    }
    stateOf(parent).mixUps.add(key);
    const fault = wrongNamespace(this.#context, child.name, rule);
    this.#reporter.report(fault, child);
  }

  /**
   * Moves the cursor to a leaf that takes the name, even out of order. Undefined
   * when there is none.
   */
  #step(
    parent: ValidationFrame,
    child: ValidationFrame,
    slot: number,
  ): Match | undefined {
    const { cursor } = parent;
    const recoveryState = stateOf(parent);
    const { fresh } = recoveryState;
    recoveryState.fresh = undefined;
    const match = cursor.step(slot);
    if (!match) return this.#force(parent, child, slot);
    if (match.leaf === cursor.model.openLeaf) return match;
    recoveryState.surplus = undefined;
    recoveryState.accept(match);
    if (
      fresh && fresh === recoveryState.unsettled &&
      cursor.model.moves(fresh.match.state, slot).length === 0
    ) {
      this.#cameTooEarly(parent, fresh);
    }
    return match;
  }

  /** Returns the missing particles that no misplaced child accounts for. */
  #explain(
    parent: ValidationFrame,
    missing: readonly MissingParticle[],
  ): MissingParticle[] {
    const recoveryState = stateOf(parent);
    const gap = recoveryState.unsettled;
    if (gap && missing.some((item) => holds(item, gap.match.leaf))) {
      this.#cameTooEarly(parent, gap);
    }
    return recoveryState.consumeMisplaced(missing);
  }

  /** The later children continue from before the gap, so the child that made it came too early. */
  #cameTooEarly(parent: ValidationFrame, gap: Gap): void {
    const { next, match, missing, spot } = gap;
    const leaf = match.leaf;
    stateOf(parent).close(gap);
    stateOf(parent).misplaced.add(leaf);
    const fault = this.#faults(parent).tooEarly(next, leaf, missing.at(-1)!);
    this.#reporter.deliver(fault, spot);
  }

  /** Moves to a leaf that takes the name but cannot come next. */
  #force(
    parent: ValidationFrame,
    child: ValidationFrame,
    slot: number,
  ): Match | undefined {
    const { cursor } = parent;
    let matches = cursor.model.matches(slot);
    if (matches.length === 0) return this.#forceOpen(parent, child, slot);
    if (cursor.isInSuffix) {
      const fault = this.#faults(parent).afterOpenContent(child.name);
      this.#reporter.reportAt(fault, this.#spot(child, matches[0]));
      return matches[0];
    }
    if (matches[0].leaf.kind === ELEMENT) {
      matches = matches.filter(({ leaf }) => leaf.kind === ELEMENT);
    } else if (
      this.#guesser.namesake(parent, child) ||
      this.#guesser.nearMiss(parent, child)
    ) {
      return undefined;
    }
    const match = this.#fillGap(parent, child, matches) ??
      this.#leaveGap(parent, child, matches) ??
      this.#reportSurplus(parent, child, matches);
    cursor.assume(match.leaf, "likely");
    return match;
  }

  /** Open content that belongs at the end has come before all that is required. */
  #forceOpen(
    parent: ValidationFrame,
    child: ValidationFrame,
    slot: number,
  ): Match | undefined {
    const match = parent.cursor.model.openMatch(slot);
    if (!match || this.#guesser.nearMiss(parent, child)) return undefined;
    const fault = this.#faults(parent).earlyOpenContent(child.name);
    this.#reporter.reportAt(fault, this.#spot(child, match));
    return match;
  }

  /** Handles a child that an earlier gap passed over, by reporting it as too late. */
  #fillGap(
    parent: ValidationFrame,
    child: ValidationFrame,
    matches: readonly Match[],
  ): Match | undefined {
    const { gaps } = stateOf(parent);
    for (const gap of gaps.toReversed()) {
      for (const match of matches) {
        const leaf = match.leaf;
        const rest = gap.missing.filter((item) => !holds(item, leaf));
        if (rest.length === gap.missing.length) continue;
        gap.missing = rest;
        if (rest.length === 0) stateOf(parent).close(gap);
        else this.#reporter.errors++;
        const fault = this.#faults(parent).tooLate(child.name, leaf, gap.next);
        this.#reporter.deliver(fault, this.#spot(child, match));
        return match;
      }
    }
    return undefined;
  }

  /** Passes over as few required children as will let the element in. */
  #leaveGap(
    parent: ValidationFrame,
    child: ValidationFrame,
    matches: readonly Match[],
  ): Match | undefined {
    const { cursor } = parent;
    if (cursor.model.isAll) return undefined;
    const recoveryState = stateOf(parent);
    const ways = cursor.threads().flatMap((thread) =>
      matches.flatMap((match) => {
        const passed = missingBefore(thread, match.leaf);
        return passed ? [{ match, passed }] : [];
      })
    );
    const best = least(
      ways,
      ({ passed }) => recoveryState.unexplained(passed).length,
    );
    if (!best) return undefined;
    const { match } = best;
    const missing = this.#explain(parent, best.passed);
    if (missing.length === 0) return match;
    const spot = this.#spot(child, match);
    const gap = { match, missing, next: child.name, spot };
    recoveryState.open(gap);
    this.#reporter.errors++;
    this.flush(parent, MAX_OPEN_GAPS);
    return match;
  }

  /**
   * Reports a child that is one too many or out of order. A run of the same child is
   * reported once.
   */
  #reportSurplus(
    parent: ValidationFrame,
    child: ValidationFrame,
    matches: readonly Match[],
  ): Match {
    const { cursor } = parent;
    const recoveryState = stateOf(parent);
    const last = cursor.threads()[0].state.leaf!;
    const match = matches.findLast((m) => m.position <= last.position) ??
      matches[0];
    const leaf = match.leaf;
    if (leaf !== recoveryState.surplus) {
      const fault = this.#faults(parent).cannotFollow(child, leaf, last);
      this.#reporter.reportAt(fault, this.#spot(child, match));
    }
    recoveryState.surplus = leaf;
    // The cursor moves back, so it will pass these leaves a second time. They must
    // not be reported as missing then.
    const passed = cursor.model.leaves.slice(
      leaf.position + 1,
      last.position + 1,
    );
    if (!cursor.model.isAll) {
      passed.forEach((l) => recoveryState.misplaced.add(l));
    }
    return match;
  }

  #placeByLocalName(
    parent: ValidationFrame,
    child: ValidationFrame,
  ): Match | undefined {
    const rule = this.#guesser.namesake(parent, child);
    if (!rule) return undefined;
    const slot = this.#slotOf(rule);
    child.match = parent.cursor.model.matches(slot)[0];
    this.reportWrongNamespace(parent, child, rule);
    return this.#step(parent, child, slot);
  }

  /** The element may be an extra one, or stand in for one that is due. */
  #guess(parent: ValidationFrame, child: ValidationFrame): Match | undefined {
    const { cursor } = parent;
    const guess = this.#guesser.nearMiss(parent, child);
    const fault = this.#faults(parent).unknown(child.name, guess);
    this.#reporter.report(fault, child);
    const expected = cursor.expected();
    const match = guess && cursor.model.matches(this.#slotOf(guess))
      .find(({ leaf }) => expected.includes(leaf));
    if (!match) {
      const due = expected.filter(({ min }) => min > 0).slice(0, MAX_STAND_INS);
      for (const leaf of due) cursor.assume(leaf, "possible");
      return undefined;
    }
    // An all-group cannot follow two readings at once. The real element may still
    // come, so it is only excused from being missing.
    if (cursor.model.isAll) stateOf(parent).misplaced.add(match.leaf);
    else cursor.assume(match.leaf, "likely");
    child.flags |= GUESSED;
    return match;
  }

  #slotOf(rule: ElementRule): number {
    const { vocabulary } = this.#context.linked;
    return vocabulary.number(vocabulary.wordOf(rule));
  }

  /**
   * The child's place for a report. Its match is set first, since that decides
   * whether its path needs an index.
   */
  #spot(child: ValidationFrame, match: Match): DocumentSpot {
    child.match = match;
    return this.#reporter.spot(child);
  }

  #faults(parent: ValidationFrame): ContentFaults {
    return new ContentFaults(this.#context, parent);
  }
}

/** An element gets its state at the first fault among its children. */
function stateOf(parent: ValidationFrame): RecoveryState {
  parent.recoveryState ??= new RecoveryState();
  return parent.recoveryState;
}

function least<Item>(
  items: readonly Item[],
  cost: (item: Item) => number,
): Item | undefined {
  return items.toSorted((a, b) => cost(a) - cost(b))[0];
}
