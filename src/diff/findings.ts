/** What the comparison finds, before any of it is proved. */
import type { SampleElement } from "../sample/tree.ts";
import type {
  ElementDeclaration,
  Origin,
  TypeDefinition,
} from "../xsd/components.ts";
import type { RouteStep } from "./route.ts";
import type { Pair, Side, Version } from "./versions.ts";

/** A place that documents of both versions can reach: an element, with one type. */
export interface Site {
  readonly parent: Site | undefined;
  readonly path: string;
  readonly elements: Pair<ElementDeclaration>;
  readonly types: Pair<TypeDefinition>;
  /** The children that its parent can have on one side, with it among them. */
  readonly siblings?: (side: Side) => RouteStep["siblings"];
}

/** A document that may be valid on its own side and invalid on the other. */
export interface Attempt {
  readonly root: SampleElement;
  /** The element that shows the change. */
  readonly shown?: SampleElement;
  /** Whether the other side reads it as it is, without moving it to renamed namespaces. */
  readonly isVerbatim?: boolean;
  /**
   * Missing where the comparison has shown that the change is what breaks it.
   * Otherwise the other side must find a fault inside this element.
   */
  readonly faultIn?: SampleElement;
  /** The codes of which that fault must have one. */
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
  attempts(): Iterable<Attempt>;
  /** Why it is undecided, if no attempt succeeds. */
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

export interface Finding {
  readonly code: ChangeCode;
  readonly path: string;
  readonly message: string;
  readonly places: Pair<Origin | undefined>;
  /** What changed. Findings with the same subjects and message are one change. */
  readonly subjects: readonly unknown[];
  /** With none on a side, that side's documents are safe. */
  readonly risks: Risk[];
}

/** What the parts of the comparison share. */
export interface Comparison {
  readonly versions: Pair<Version>;
  report(finding: Finding): void;
  /** Asks for the elements of a site to be compared. */
  visit(site: Site): void;
  /** Where wildcards of both sides look global declarations up. */
  readonly openings: Opening[];
}

/** A place where both sides have a wildcard. */
export interface Opening {
  readonly kind: "element" | "attribute";
  readonly site: Site;
}
