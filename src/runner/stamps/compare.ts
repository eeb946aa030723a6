/**
 * Words the differences between a stamp (the hashes recorded when a piece of
 * work last ran) and the present state, as reasons to run it again.
 */
import type { Inputs } from "../inputs.ts";
import type { Hashes } from "./stamp.ts";

const MOST_REASONS = 20;

/** How to word the three ways in which an entry can differ. */
export interface DifferenceWording {
  added(name: string): string;
  removed(name: string): string;
  changed(name: string): string;
}

export const OPTION: DifferenceWording = {
  added: (name) => `option ${name} changed`,
  removed: (name) => `option ${name} changed`,
  changed: (name) => `option ${name} changed`,
};

export const FILE: DifferenceWording = {
  added: (name) => `${name} was added`,
  removed: (name) => `${name} was removed`,
  changed: (name) => `${name} changed`,
};

export const OUTPUT: DifferenceWording = {
  added: (name) => `output ${name} is new`,
  removed: (name) => `output ${name} is missing`,
  changed: (name) => `output ${name} was edited`,
};

/** For a remote document, whose pin is its hash in jaxb.lock. */
export const PIN: DifferenceWording = {
  added: (name) => `${name} was pinned`,
  removed: (name) => `${name} is no longer pinned or allowed`,
  changed: (name) => `the pin of ${name} changed`,
};

/** Why one entry differs, if it does. A null hash means that it is absent. */
export function difference(
  name: string,
  before: string | null,
  now: string | null,
  wording: DifferenceWording,
): string | undefined {
  if (before === now) return undefined;
  if (before === null) return wording.added(name);
  return now === null ? wording.removed(name) : wording.changed(name);
}

export function differences(
  before: Hashes,
  now: Hashes,
  wording: DifferenceWording,
): string[] {
  return Object.keys({ ...before, ...now }).flatMap((name) =>
    difference(name, hashIn(before, name), hashIn(now, name), wording) ?? []
  );
}

export function hashIn(hashes: Hashes, name: string): string | null {
  return Object.hasOwn(hashes, name) ? hashes[name] : null;
}

/** Compares the lists of input files, for each option ("role") that has one. */
export function inputDifferences(before: Inputs, now: Inputs): string[] {
  const roles = Object.keys({ ...before, ...now });
  return roles.flatMap((role) => {
    const [old, current] = [before[role] ?? [], now[role] ?? []];
    if (old.join("\n") === current.join("\n")) return [];
    const [oldSet, currentSet] = [new Set(old), new Set(current)];
    const reasons = [
      ...[...currentSet.difference(oldSet)].map(FILE.added),
      ...[...oldSet.difference(currentSet)].map(FILE.removed),
    ];
    return reasons.length > 0 ? reasons : `the order of ${role} changed`;
  });
}

/** Removes repeated reasons, and cuts a long list short with a count. */
export function abridge(reasons: readonly string[]): string[] {
  const distinct = [...new Set(reasons)];
  if (distinct.length <= MOST_REASONS + 1) return distinct;
  const rest = distinct.length - MOST_REASONS;
  return [...distinct.slice(0, MOST_REASONS), `${rest} more changes`];
}
