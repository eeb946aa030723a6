/**
 * The variables, prefixes and pattern parameters that are in scope at a place
 * in a Schematron schema, and the parsing of XPath expressions there. A "query"
 * is a parsed expression together with its place.
 */
import { collapse } from "../../datatypes/white-space.ts";
import {
  type Diagnostic,
  fail,
  type Place,
  placeOf,
  related,
  warning,
} from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import { clark, splitQName, XSD_NAMESPACE } from "../../xml/names.ts";
import type { XmlAttribute, XmlElement } from "../../xml/tree.ts";
import { XPathError } from "../../xpath/error.ts";
import type { FunctionLibrary } from "../../xpath/functions/definition.ts";
import type {
  Expression,
  SequenceType,
} from "../../xpath/syntax/expression.ts";
import type { StaticContext } from "../../xpath/syntax/names-and-types.ts";
import { parseSequenceType, parseXPath } from "../../xpath/syntax/parse.ts";
import { type SchematronQuery, XSLT_NAMESPACE } from "../rule-set.ts";
import { withExpandedKeyNames } from "../xslt/keys.ts";
import { required, type RuleFiles } from "./files.ts";

/** What holds throughout one schema. */
export interface SchemaContext {
  readonly files: RuleFiles;
  readonly namespaces: ReadonlyMap<string, string>;
  readonly functions: FunctionLibrary;
  /** Whether expressions run in XPath 1.0 compatibility mode. */
  readonly isXPath1: boolean;
  /** Every query that was made, for the checks that follow the reading. */
  readonly queries: SchematronQuery[];
  /** Faults that published rules have, and that other processors let pass. */
  readonly warnings: Diagnostic[];
}

/** The `value` of each `param` of an abstract pattern's instance, by name. */
export type PatternParameters = ReadonlyMap<string, XmlAttribute>;

/**
 * Matches `$name`. The range roughly covers XML's non-ASCII name characters.
 */
const REFERENCE = /\$([\w.\-\u00b7-\uffff]+)/g;

export class SchematronScope {
  constructor(
    readonly schema: SchemaContext,
    /**
     * From a variable's name to the key that parsed expressions use for it. The
     * key tells apart variables of one name in different scopes.
     */
    readonly variables: ReadonlyMap<string, string> = new Map(),
    readonly parameters: PatternParameters = new Map(),
  ) {}

  with(variables: Iterable<readonly [string, string]>): SchematronScope {
    const all = new Map([...this.variables, ...variables]);
    return new SchematronScope(this.schema, all, this.parameters);
  }

  /** Finds an element by its id, or warns that the reference leads nowhere. */
  lookUp(
    id: string,
    known: ReadonlyMap<string, XmlElement>,
    what: string,
    place: Place | undefined,
  ): XmlElement | undefined {
    const found = known.get(id);
    if (found) return found;
    const hint = didYouMean(id, known.keys()) ??
      "Add it, or remove this reference.";
    this.schema.warnings.push(
      warning("dangling-reference", `There is no ${what} "${id}"`, place, {
        hint,
      }),
    );
    return undefined;
  }

  /** Puts each parameter's value in the place of `$name`, as text. */
  substitute(text: string): string {
    if (this.parameters.size === 0) return text;
    return text.replace(REFERENCE, (whole, name: string) => {
      // In prose, a full stop may follow the name.
      const bare = name.replace(/\.+$/, "");
      const value = this.parameters.get(name)?.value;
      if (value !== undefined || bare === name) return value ?? whole;
      return (this.parameters.get(bare)?.value ?? `$${bare}`) +
        name.slice(bare.length);
    });
  }

  /** An attribute's trimmed value, with the pattern's parameters put in. */
  text(element: XmlElement, name: string): string | undefined {
    const value = element.get(name);
    return value === undefined ? value : this.substitute(value).trim();
  }

  /** The QName that an attribute holds, as `{namespace}localName`. */
  name(element: XmlElement, attributeName = "name"): string {
    const attribute = required(element, attributeName);
    const written = this.substitute(attribute.value).trim();
    const { prefix, localName } = splitQName(written) ??
      fail("bad-rules", `"${written}" is not a name`, attribute);
    const namespace = (prefix && this.#namespace(prefix, element)) ??
      fail("bad-rules", `The prefix ${prefix} is not declared`, attribute);
    return clark({ namespace, localName });
  }

  expression(element: XmlElement, name: string): Expression {
    return this.parse(element, required(element, name));
  }

  /** Parses an attribute's value, or a part of it. */
  parse(
    element: XmlElement,
    attribute: XmlAttribute,
    part = attribute.value,
  ): Expression {
    const text = this.substitute(part);
    const parsed = this.#parse(parseXPath, text, element, attribute);
    return text.includes("key")
      ? withExpandedKeyNames(
        parsed,
        (prefix) => this.#namespace(prefix, element),
      )
      : parsed;
  }

  sequenceType(element: XmlElement): SequenceType | undefined {
    const attribute = element.attribute("as");
    return attribute &&
      this.#parse(
        parseSequenceType,
        this.substitute(attribute.value),
        element,
        attribute,
      );
  }

  /** `at` is the attribute or element that holds the expression. */
  query(
    expression: Expression,
    at: XmlAttribute | XmlElement,
  ): SchematronQuery {
    const place = placeOf("value" in at ? this.#origin(at) : at);
    const query = {
      expression,
      place,
      baseUri: this.schema.files.urlOf(place),
    };
    this.schema.queries.push(query);
    return query;
  }

  attributeQuery(element: XmlElement, name: string): SchematronQuery {
    return this.query(this.expression(element, name), required(element, name));
  }

  /**
   * Finds where an attribute's expression is written. If the attribute is just
   * `$name` of a pattern's parameter, that is the `param`'s value.
   */
  #origin(attribute: XmlAttribute): XmlAttribute {
    const text = attribute.value.trim();
    return (text.startsWith("$") && this.parameters.get(text.slice(1))) ||
      attribute;
  }

  /**
   * Resolves a prefix. Schematron elements prefer the schema's `ns`
   * declarations, and XSLT elements prefer `xmlns`; each falls back on the
   * other.
   */
  #namespace(prefix: string, element: XmlElement): string | undefined {
    const declared = this.schema.namespaces.get(prefix);
    const found = declared === undefined || element.namespace === XSLT_NAMESPACE
      ? element.scope.lookup(prefix) ?? declared
      : declared;
    return found ??
      (prefix === "xs" || prefix === "xsd" ? XSD_NAMESPACE : undefined);
  }

  #parse<Result>(
    parse: (text: string, context: StaticContext) => Result,
    text: string,
    element: XmlElement,
    attribute: XmlAttribute,
  ): Result {
    const { variables } = this;
    try {
      return parse(text, {
        namespace: (prefix) => this.#namespace(prefix, element),
        variables: {
          has: (name) => variables.has(name),
          [Symbol.iterator]: () =>
            [...variables.keys(), ...this.parameters.keys()].values(),
        },
        variableKey: (name) => variables.get(name) ?? name,
        functions: this.schema.functions,
      });
    } catch (thrown) {
      if (!(thrown instanceof XPathError)) throw thrown;
      const origin = this.#origin(attribute);
      const rest = collapse(text.slice(thrown.offset));
      const where = rest &&
        `, at: ${rest.length > 50 ? `${rest.slice(0, 50)}...` : rest}`;
      const hint = thrown.code === "XPST0081"
        ? 'Declare it with <ns prefix="..." uri="..."/> in the schema.'
        : thrown.hint;
      fail("bad-xpath", `${thrown.message} (${thrown.code})${where}`, origin, {
        ...(hint && { hint }),
        ...(origin !== attribute &&
          { related: [related("It is used here", attribute)] }),
      });
    }
  }
}
