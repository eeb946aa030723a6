/**
 * The messages for the faults that only DTD validation finds in a document. The
 * other faults come from the XML Schema validator, which runs on a translation
 * of the DTD. Section numbers are those of XML 1.0.
 */
import {
  type Diagnostic,
  error,
  type Place,
  related,
} from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import type { ValidityFault } from "../validator/reporter.ts";
import type {
  AttributeDefinition,
  ElementType,
  MarkupDeclaration,
} from "../xml/dtd/declarations.ts";
import type { Doctype } from "../xml/dtd/dtd.ts";

/** A fault, and the declaration that it breaks. */
export interface DtdFault
  extends Pick<ValidityFault, "code" | "message" | "hint"> {
  readonly declaration: MarkupDeclaration;
}

const STANDALONE_HINT = 'Write standalone="no" in the XML declaration.';

export function missingDoctype(root: string, place: Place): Diagnostic {
  const message = "The document has no DOCTYPE to be checked against";
  const hint = `Put <!DOCTYPE ${root} SYSTEM "${root}.dtd"> before the root ` +
    "element, or name the DTD as the schema, in place of doctype.";
  return error("missing-doctype", message, place, { hint });
}

/** §2.8, "Root Element Type". */
export function wrongRoot(root: string, doctype: Doctype): DtdFault {
  return {
    code: "unexpected-root",
    message:
      `<${root}> cannot be the root element: the DOCTYPE names <${doctype.name}>`,
    hint: "Write the same name in both places.",
    declaration: { ...doctype, isExternalMarkup: false },
  };
}

/**
 * §3, "Element Valid". `what` names markup that the element's content forbids,
 * such as "a comment".
 */
export function strayMarkup(type: ElementType, what: string): DtdFault {
  const isEmpty = type.content === "EMPTY";
  return {
    code: "unexpected-text",
    message: `<${type.name}> ${
      isEmpty ? "must be empty" : "may hold only elements"
    }, but has ${what}`,
    hint: isEmpty
      ? `Write it as <${type.name}/>.`
      : "Between its elements, write white space as itself.",
    declaration: type,
  };
}

/**
 * §3.3.1: only spaces may stand between tokens, but a character reference such
 * as `&#9;` survives normalization. The validator misses this, since XSD's
 * types also accept tabs and line breaks there.
 */
export function whiteSpaceFromReference(
  element: string,
  definition: AttributeDefinition,
): DtdFault {
  return {
    code: "invalid-value",
    message: `Attribute "${definition.name}" of <${element}> holds a tab or ` +
      "line break from a character reference, which its type does not allow",
    hint: "Remove it, or write a space.",
    declaration: definition,
  };
}

/** §2.9, "Standalone Document Declaration". */
export function changedAttribute(
  definition: AttributeDefinition,
  change: "default" | "normalization",
): DtdFault {
  const effect = change === "default"
    ? "gives the default of"
    : "removes spaces from";
  return {
    code: "not-standalone",
    message: `The document says that it stands alone, but its external DTD ` +
      `${effect} the attribute "${definition.name}"`,
    hint: STANDALONE_HINT,
    declaration: definition,
  };
}

export function ignorableSpace(type: ElementType): DtdFault {
  return {
    code: "not-standalone",
    message: "The document says that it stands alone, but only its external " +
      `DTD tells that the white space in <${type.name}> is no text`,
    hint: STANDALONE_HINT,
    declaration: type,
  };
}

export function withDeclaration(
  found: Diagnostic,
  { declaration }: DtdFault,
): Diagnostic {
  return {
    ...found,
    related: [related("The declaration is here", declaration.place)],
  };
}

/**
 * Rewords a diagnostic of the validator, which speaks of schemas, abstract
 * elements and `xsi:` attributes, none of which a DTD has. `element` is the
 * name of the current element.
 */
export function inTermsOfDtds(
  found: Diagnostic,
  element: string,
  declared: ReadonlyMap<string, ElementType>,
): Diagnostic {
  const { hint, related: places = [], ...rest } = found;
  const isUndeclared = !declared.has(element) &&
    /^(abstract-element|undeclared-element|unexpected-root)$/.test(found.code);
  if (isUndeclared) {
    const guess = nearest(element, [...declared.keys()]);
    return {
      ...rest,
      code: found.code === "unexpected-root"
        ? found.code
        : "undeclared-element",
      message: `<${element}> is not declared in the DTD`,
      hint: guess
        ? `Did you mean <${guess}>?`
        : `Remove it, or declare it with <!ELEMENT ${element} ...>.`,
    };
  }
  const reword = (text: string): string =>
    text.replace(/^The schema/, "The DTD").replace(
      "enumeration facet",
      "list of values",
    );
  const reworded = places.map((place) => (
    { ...place, message: reword(place.message) }
  ));
  return {
    ...rest,
    message: rest.message.replace(" is not a valid xs:", " is not a valid "),
    ...hint !== undefined && !hint.startsWith("If you mean xsi:") && { hint },
    ...reworded.length > 0 && { related: reworded },
  };
}
