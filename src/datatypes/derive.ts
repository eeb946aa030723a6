/** Derives datatypes by restriction, list and union (Datatypes §4.1). */
import type {
  Datatype,
  FacetName,
  ValueContext,
  XsdVersion,
} from "./datatype.ts";
import { findConflicts } from "./facet-conflicts.ts";
import {
  type FacetFault,
  FacetReader,
  type WrittenFacet,
} from "./facet-reader.ts";
import { overlay } from "./properties.ts";

export interface FacetProblem extends FacetFault {
  /** The index of the facet that is at fault. */
  readonly facet: number;
}

export interface Restriction {
  /** The restricted type, without the facets that are at fault. */
  readonly datatype: Datatype;
  readonly problems: readonly FacetProblem[];
}

export function listOf(item: Datatype): Datatype {
  return { item };
}

export function unionOf(members: readonly Datatype[]): Datatype {
  return { members };
}

/** Checks one step's facets against their base and each other, and applies them. */
export function restrict(
  base: Datatype,
  facets: readonly WrittenFacet[],
  notations?: ValueContext["notations"],
  version: XsdVersion = "1.0",
): Restriction {
  if (facets.length === 0) return { datatype: base, problems: [] };
  const problems: FacetProblem[] = [];
  const reader = new FacetReader(base, notations, version);
  facets.forEach((written, facet) => {
    const fault = reader.read(written);
    if (fault) problems.push({ facet, ...fault });
  });
  const { step } = reader;
  for (const [name, fault] of findConflicts(base, step)) {
    problems.push({ facet: indexOf(facets, name), ...fault });
    delete step[name];
  }
  const datatype = overlay(typeof base === "string" ? { base } : base, step);
  return { datatype, problems: problems.sort((a, b) => a.facet - b.facet) };
}

function indexOf(facets: readonly WrittenFacet[], name: FacetName): number {
  return facets.findIndex((facet) => facet.name === name);
}
