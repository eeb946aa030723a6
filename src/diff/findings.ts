/**
 * What the comparison of two versions of a schema finds, before any of it is
 * proved. A "side" is a version: 0 is the old and 1 the new. A `Pair` holds one
 * item for each.
 *
 * A `Finding` such as "maxLength is now 5 (was 8)" has a `Risk` to the old
 * side's documents. The risk yields `Attempt`s, here with a text of six
 * characters, on which both versions' validators are then run.
 */
import type { SampleElement } from "../sample/tree.ts";
import type {
  ElementDeclaration,
  Origin,
  TypeDefinition,
} from "../xsd/components.ts";
import type { RouteStep } from "./route.ts";
import type { Pair, Side, Version } from "./versions.ts";

/**
 * A place that documents of both versions can reach: an element and the type
 * that it has there, in each version.
 */
export interface Site {
  readonly parent: Site | undefined;
  readonly path: string;
  readonly elements: Pair<ElementDeclaration>;
  readonly types: Pair<TypeDefinition>;
  /**
   * Makes a valid list of children for the parent, on one side, that includes
   * this element.
   */
  readonly siblings?: (side: Side) => RouteStep["siblings"];
}

/** A document that may be valid on its own side and invalid on the other. */
export interface Attempt {
  readonly root: SampleElement;
  /** The element that shows the change. */
  readonly shown?: SampleElement;
  /**
   * Whether the other side validates the document as written. By default,
   * renamed namespaces are first replaced by that side's names for them.
   */
  readonly isVerbatim?: boolean;
  /**
   * The element inside which the other side must find a fault. It is missing
   * when the comparison has already shown that the change breaks the document,
   * so that any fault will do.
   */
  readonly faultIn?: SampleElement;
  /** If given, that fault must have one of these codes. */
  readonly codes?: readonly string[];
}

/** A way in which a change may make one side's documents invalid on the other. */
export interface Risk {
  /** The side whose documents are at risk. */
  readonly side: Side;
  readonly site?: Site;
  /** The local name of the child or attribute that the change is about. */
  readonly name?: string;
  /** The rule of the other side that a fault must point at. */
  readonly rule?: Origin;
  /** Candidate documents that may prove the risk real. */
  attempts(): Iterable<Attempt>;
  /** Why the risk is undecided, if no attempt succeeds. */
  readonly doubt?: string;
}

/** The kinds of change. */
export type ChangeCode =
  | "namespace-changed"
  | "xsd-version-changed"
  | "root-added"
  | "root-removed"
  | "element-added"
  | "element-removed"
  | "occurrence-changed"
  | "content-changed"
  | "wildcard-changed"
  | "attribute-added"
  | "attribute-removed"
  | "attribute-use-changed"
  | "value-changed"
  | "nillable-changed"
  | "abstract-changed"
  | "subtype-added"
  | "subtype-removed"
  | "type-changed"
  | "constraint-changed"
  | "assertion-changed"
  | "alternatives-changed"
  | "operation-added"
  | "operation-removed"
  | "operation-changed"
  | "action-changed"
  | "code-changed";

/**
 * One difference between the versions, with the ways in which it may break
 * documents.
 */
export interface Finding {
  readonly code: ChangeCode;
  readonly path: string;
  readonly message: string;
  /** Where each version's schema has the change. */
  readonly places: Pair<Origin | undefined>;
  /** What changed. Findings with the same subjects and message are one change. */
  readonly subjects: readonly unknown[];
  /**
   * If no risk concerns a side, the change is safe for that side's documents.
   */
  readonly risks: Risk[];
}

/** What the parts of the comparison share. */
export interface Comparison {
  readonly versions: Pair<Version>;
  report(finding: Finding): void;
  /** Asks for the elements of a site to be compared. */
  visit(site: Site): void;
  /**
   * The places where both sides have a wildcard, and so may admit global
   * declarations.
   */
  readonly wildcardSites: SharedWildcardSite[];
}

/** A place where both sides have a wildcard. */
export interface SharedWildcardSite {
  readonly kind: "element" | "attribute";
  readonly site: Site;
}
