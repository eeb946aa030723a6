/** A `diagnostic` or `property` that a Schematron assertion refers to. */
export interface RuleText {
  /** Its `id`. */
  readonly id: string;
  /** Its text, with the values filled in. */
  readonly text: string;
  /** Its content as XML, when it copies elements of the document. */
  readonly markup?: string;
  /** Its `xml:lang`. */
  readonly language?: string;
  /** Its `role`. */
  readonly role?: string;
  /** Its `scheme`. */
  readonly scheme?: string;
}

/** What SVRL, Schematron's own report, says of a failure. */
export interface RuleFailure {
  /** Whether an `assert` was false, or a `report` true. */
  readonly kind: "failed-assert" | "successful-report";
  /** The assertion's `id`. */
  readonly id?: string;
  /** Its `test`. */
  readonly test: string;
  /** An XPath to the node, which needs no prefixes. */
  readonly location: string;
  /** Its `role`. */
  readonly role?: string;
  /** Its `flag`, such as `fatal`. */
  readonly flag?: string;
  /** Its `see`. */
  readonly see?: string;
  /** The pattern's `id` and title. */
  readonly pattern: { readonly id?: string; readonly name?: string };
  /** The attributes of the rule that fired. */
  readonly rule: {
    readonly context: string;
    readonly id?: string;
    readonly role?: string;
    readonly flag?: string;
  };
  /** The diagnostics that the assertion refers to. */
  readonly diagnostics?: readonly RuleText[];
  /** The properties that it refers to. */
  readonly properties?: readonly RuleText[];
}
