/**
 * Explains a child that has no place, and puts the cursor where the author most
 * likely meant to be, so that each slip gives one diagnostic.
 */
import { nearest } from "../../diagnostics/nearest.ts";
import type { XmlName } from "../../xml/handler.ts";
import { cached } from "../cached.ts";
import type { Context } from "../context.ts";
import { NONE } from "../contract.ts";
import { type Frame, GUESSED, STRAY_CONTENT } from "../frame.ts";
import { ELEMENT, type ElementRule } from "../grammar.ts";
import type { Fault, Spot } from "../reporter.ts";
import { concreteElements, ContentFaults, wrongNamespace } from "./faults.ts";
import {
  holds,
  type Missing,
  missingAtEnd,
  missingBefore,
  required,
} from "./missing.ts";
import type { ContentModel, Match } from "./model.ts";
import type { Particle } from "./tree.ts";

/** Required children that were passed over. They may yet turn up, out of order. */
interface Gap {
  missing: readonly Missing[];
  readonly next: XmlName;
  readonly match: Match;
  readonly spot: Spot;
}

/** What has gone wrong among the children of one element. */
export class Damage {
  readonly gaps: Gap[] = [];
  /** The gap that the last child made. */
  fresh: Gap | undefined = undefined;
  /** Leaves that came in the wrong place, and so are not also missing. */
  readonly misplaced: Set<Particle> = new Set();
  /** Each mix-up of two namespaces that is reported, for all inside the element. */
  readonly mixUps: Set<string> = new Set();
}

const MAX_OPEN_GAPS = 8;
const MAX_STAND_INS = 32;

export class Recovery {
  readonly #context: Context;
  /** A document in the wrong namespace asks this of every element. */
  readonly #byLocalName = new Map<ContentModel, Map<string, ElementRule[]>>();

  constructor(context: Context) {
    this.#context = context;
  }

  /** Places a child that the cursor refused, or any child after a fault. */
  place(parent: Frame, child: Frame, slot: number): Match | undefined {
    parent.damage ??= new Damage();
    const match = this.#step(parent, child, slot);
    if (match) return match;
    return this.#placeByLocalName(parent, child) ?? this.#guess(parent, child);
  }

  /** Reports what an element lacks at its end. */
  finish(parent: Frame): void {
    const { cursor } = parent;
    this.flush(parent);
    // Text in place of all the children has been reported with what is expected.
    const isExplained = parent.flags & STRAY_CONTENT && !parent.previous;
    if (!isExplained && !cursor.isComplete()) {
      const readings = cursor.model.isAll
        ? [cursor.unseen().flatMap(required)]
        : cursor.threads().map((t) => missingAtEnd(t, cursor.model.root!));
      const missing = shortest(readings.map((m) => stillMissing(parent, m)))!;
      if (missing.length > 0) {
        this.#report(this.#faults(parent).missing(missing), parent);
      }
    }
    parent.damage = undefined;
  }

  /** Reports the gaps that were waiting for an explanation, but for the last few. */
  flush(parent: Frame, keep = 0): void {
    const gaps = parent.damage?.gaps ?? [];
    while (gaps.length > keep) {
      const { missing, next, spot } = gaps.shift()!;
      const fault = this.#faults(parent).missing(missing, next);
      this.#context.reporter.deliver(fault, spot);
    }
  }

  /** Reports a wrong namespace, unless a sibling or an ancestor had the same. */
  mixUp(parent: Frame, child: Frame, rule: ElementRule): void {
    const key = `${rule.ns ?? 0} ${child.name.namespace}`;
    for (let at: Frame | undefined = parent; at; at = at.parent) {
      if (at.damage?.mixUps.has(key)) return;
    }
    (parent.damage ??= new Damage()).mixUps.add(key);
    this.#report(wrongNamespace(this.#context, child.name, rule), child);
  }

  /** Undefined when no leaf of the content model takes the name. */
  #step(parent: Frame, child: Frame, slot: number): Match | undefined {
    const { cursor } = parent;
    const damage = parent.damage!;
    const { fresh } = damage;
    damage.fresh = undefined;
    const match = cursor.step(slot);
    if (!match) return this.#force(parent, child, slot);
    if (fresh && cursor.model.moves(fresh.match.state, slot).length === 0) {
      this.#cameTooEarly(parent, fresh);
    }
    return match;
  }

  /** The children go on from before the gap, so its element was the stray one. */
  #cameTooEarly(parent: Frame, { next, match, missing, spot }: Gap): void {
    const leaf = match.state.leaf!;
    parent.damage!.gaps.pop();
    parent.damage!.misplaced.add(leaf);
    const fault = this.#faults(parent).tooEarly(next, leaf, missing.at(-1)!);
    this.#context.reporter.deliver(fault, spot);
  }

  /** Moves to a leaf that takes the name but cannot come next. */
  #force(parent: Frame, child: Frame, slot: number): Match | undefined {
    const { cursor } = parent;
    let matches = cursor.model.matches(slot);
    if (matches.length === 0) return undefined;
    if (matches[0].state.leaf!.kind === ELEMENT) {
      matches = matches.filter(({ state }) => state.leaf!.kind === ELEMENT);
    } else if (this.#namesake(parent, child) || this.#nearMiss(parent, child)) {
      return undefined;
    }
    const match = this.#fillGap(parent, child, matches) ??
      this.#leaveGap(parent, child, matches) ??
      this.#reportSurplus(parent, child, matches);
    cursor.assume(match.state.leaf!, "likely");
    return match;
  }

  /** An element that was reported as missing has turned up after all. */
  #fillGap(
    parent: Frame,
    child: Frame,
    matches: readonly Match[],
  ): Match | undefined {
    const { gaps } = parent.damage!;
    for (const gap of gaps.toReversed()) {
      for (const match of matches) {
        const leaf = match.state.leaf!;
        const rest = gap.missing.filter((item) => !holds(item, leaf));
        if (rest.length === gap.missing.length) continue;
        gap.missing = rest;
        if (rest.length === 0) gaps.splice(gaps.indexOf(gap), 1);
        else this.#context.reporter.errors++;
        const fault = this.#faults(parent).tooLate(child.name, leaf, gap.next);
        this.#context.reporter.deliver(fault, this.#spot(child, match));
        return match;
      }
    }
    return undefined;
  }

  /** Passes over as few required children as will let the element in. */
  #leaveGap(
    parent: Frame,
    child: Frame,
    matches: readonly Match[],
  ): Match | undefined {
    const { cursor } = parent;
    if (cursor.model.isAll) return undefined;
    let best: { match: Match; missing: Missing[] } | undefined;
    for (const thread of cursor.threads()) {
      for (const match of matches) {
        const passed = missingBefore(thread, match.state.leaf!);
        const missing = passed && stillMissing(parent, passed);
        if (missing && (!best || missing.length < best.missing.length)) {
          best = { match, missing };
        }
      }
    }
    if (best && best.missing.length > 0) {
      const spot = this.#spot(child, best.match);
      const damage = parent.damage!;
      damage.gaps.push(damage.fresh = { ...best, next: child.name, spot });
      this.#context.reporter.errors++;
      this.flush(parent, MAX_OPEN_GAPS);
    }
    return best?.match;
  }

  #reportSurplus(
    parent: Frame,
    child: Frame,
    matches: readonly Match[],
  ): Match {
    const last = parent.cursor.threads()[0].state.leaf!;
    const match = matches.findLast((m) => m.position <= last.position) ??
      matches[0];
    const leaf = match.state.leaf!;
    const { misplaced } = parent.damage!;
    if (leaf !== last || !misplaced.has(leaf)) {
      const fault = this.#faults(parent).cannotFollow(child, leaf, last);
      this.#context.reporter.report(fault, this.#spot(child, match));
    }
    misplaced.add(leaf);
    return match;
  }

  #placeByLocalName(parent: Frame, child: Frame): Match | undefined {
    const rule = this.#namesake(parent, child);
    if (!rule) return undefined;
    const slot = this.#slotOf(rule);
    child.match = parent.cursor.model.matches(slot)[0];
    this.mixUp(parent, child, rule);
    return this.#step(parent, child, slot);
  }

  /** The element may be an extra one, or stand in for one that is due. */
  #guess(parent: Frame, child: Frame): Match | undefined {
    const { cursor } = parent;
    const guess = this.#nearMiss(parent, child);
    this.#report(this.#faults(parent).unknown(child.name, guess), child);
    const expected = cursor.expected();
    const match = guess && cursor.model.matches(this.#slotOf(guess))
      .find(({ state }) => expected.includes(state.leaf!));
    if (!match) {
      const due = expected.filter(({ min }) => min > 0).slice(0, MAX_STAND_INS);
      for (const leaf of due) cursor.assume(leaf, "possible");
      return undefined;
    }
    // An all-group cannot go both ways, and the real element may yet come.
    if (cursor.model.isAll) parent.damage!.misplaced.add(match.state.leaf!);
    else cursor.assume(match.state.leaf!, "likely");
    child.flags |= GUESSED;
    return match;
  }

  /** An element of the content model with the same name in another namespace. */
  #namesake({ cursor }: Frame, { name }: Frame): ElementRule | undefined {
    const { model } = cursor;
    const rules = cached(
      this.#byLocalName,
      model,
      () => byLocalName(this.#elementsOf(model.leaves)),
    ).get(name.localName);
    if (rules === undefined || rules.length === 1) return rules?.[0];
    return this.#elementsOf(cursor.expected()).find((r) => rules.includes(r)) ??
      rules[0];
  }

  #nearMiss({ cursor }: Frame, { name }: Frame): ElementRule | undefined {
    // A name that the schema knows is in the wrong place rather than misspelt.
    const { words } = this.#context.linked.vocabulary;
    if (words[name.slot].element !== NONE) return undefined;
    for (const leaves of [cursor.expected(), cursor.model.leaves]) {
      const rules = this.#elementsOf(leaves);
      const guess = nearest(name.localName, rules.map((rule) => rule.name));
      if (guess) return rules.find((rule) => rule.name === guess);
    }
    return undefined;
  }

  #elementsOf(leaves: readonly Particle[]): ElementRule[] {
    return leaves.filter(({ kind }) => kind === ELEMENT)
      .flatMap(({ term }) => concreteElements(this.#context, term));
  }

  #slotOf(rule: ElementRule): number {
    const { vocabulary } = this.#context.linked;
    return vocabulary.number(vocabulary.wordOf(rule));
  }

  /** The match tells whether the element's path needs an index. */
  #spot(child: Frame, match: Match): Spot {
    child.match = match;
    return this.#context.reporter.spot(child);
  }

  #faults(parent: Frame): ContentFaults {
    return new ContentFaults(this.#context, parent);
  }

  #report(fault: Fault, frame: Frame): void {
    const { reporter } = this.#context;
    reporter.report(fault, reporter.spot(frame));
  }
}

function stillMissing({ damage }: Frame, missing: Missing[]): Missing[] {
  const misplaced = [...damage?.misplaced ?? []];
  return missing.filter((item) => !misplaced.some((leaf) => holds(item, leaf)));
}

function shortest<Item>(lists: readonly Item[][]): Item[] | undefined {
  return lists.toSorted((a, b) => a.length - b.length)[0];
}

function byLocalName(rules: ElementRule[]): Map<string, ElementRule[]> {
  const found = new Map<string, ElementRule[]>();
  for (const rule of rules) cached(found, rule.name, () => []).push(rule);
  return found;
}
