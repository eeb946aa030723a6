/**
 * Turns the XSLT instructions that Schematron rules may hold into XPath syntax
 * trees, so that the XPath engine runs them. For example, `xsl:if` becomes `if
 * (test) then content else ()`. A function whose name starts with `#` is an
 * internal one that builds a node or a text. Sections are those of XSLT 2.0.
 */
import { fail } from "../../diagnostics/diagnostic.ts";
import type { XmlAttribute, XmlElement } from "../../xml/tree.ts";
import { callOf, type Expression } from "../../xpath/syntax/expression.ts";
import type { SchematronScope } from "../read/scope.ts";
import { kindOf, refuse, refuseXslt } from "../read/vocabulary.ts";
import { XSLT_NAMESPACE } from "../rule-set.ts";

/** The attributes that each supported element may have. */
const ATTRIBUTES: Readonly<Record<string, readonly string[]>> = {
  function: ["name", "as", "override", "visibility"],
  key: ["name", "match", "use"],
  param: ["name", "as", "select"],
  variable: ["name", "as", "select"],
  choose: [],
  when: ["test"],
  otherwise: [],
  if: ["test"],
  "for-each": ["select"],
  sequence: ["select"],
  "copy-of": ["select"],
  "value-of": ["select", "separator"],
  text: [],
};

const NOTHING: Expression = { kind: "sequence", operands: [] };

function literal(value: string): Expression {
  return { kind: "string", value };
}

/** Refuses an XSLT element, or an attribute of one, that is not supported. */
export function checkAttributes(element: XmlElement): void {
  if (element.namespace !== XSLT_NAMESPACE) return;
  const { localName: name } = element;
  if (!Object.hasOwn(ATTRIBUTES, name)) refuseXslt(element);
  const other = element.attributes.find(({ namespace, localName }) =>
    namespace === "" && !ATTRIBUTES[name].includes(localName)
  );
  if (other) refuse(other, `The attribute ${other.localName} of xsl:${name}`);
}

/** An element's content, without the texts that are only white space. */
export function significantContent(
  element: XmlElement,
): (XmlElement | string)[] {
  return element.content.filter((part) =>
    typeof part !== "string" || /[^ \t\r\n]/.test(part)
  );
}

/**
 * Converts the value to the type in the element's `as`, if it has one. `role`
 * names the value in an error, as in "The value of $total".
 */
export function converted(
  value: Expression,
  element: XmlElement,
  role: string,
  scope: SchematronScope,
): Expression {
  const type = scope.sequenceType(element);
  return type ? { kind: "convert", type, role, operands: [value] } : value;
}

/** Compiles the value of a `let`, an `xsl:variable` or a global `xsl:param`. */
export function valueOfVariable(
  element: XmlElement,
  scope: SchematronScope,
): Expression {
  checkAttributes(element);
  const select = element.localName === "let" ? "value" : "select";
  const role = `The value of $${element.get("name")}`;
  const content = significantContent(element);
  if (element.attribute(select)) {
    if (content.length > 0) {
      fail(
        "bad-rules",
        `A variable cannot have both ${select} and content`,
        element,
      );
    }
    return converted(scope.expression(element, select), element, role, scope);
  }
  if (element.attribute("as")) {
    return converted(compileContent(content, scope), element, role, scope);
  }
  if (content.length === 0) return literal("");
  return callOf("#document", compileContent(content, scope));
}

/** A sequence constructor (§5.7). A variable is seen by what follows it. */
export function compileContent(
  content: readonly (XmlElement | string)[],
  scope: SchematronScope,
): Expression {
  const operands: Expression[] = [];
  for (const [index, part] of content.entries()) {
    if (typeof part === "string") {
      operands.push(callOf("#text", literal(scope.substitute(part))));
    } else if (kindOf(part) !== "xsl:variable") {
      operands.push(compileInstruction(part, scope));
    } else {
      const name = scope.name(part);
      const value = valueOfVariable(part, scope);
      const rest = compileContent(
        content.slice(index + 1),
        scope.with([[name, name]]),
      );
      operands.push({ kind: "let", name, operands: [value, rest] });
      break;
    }
  }
  return operands.length === 1 ? operands[0] : { kind: "sequence", operands };
}

/**
 * Turns a sequence into text as `value-of` does. XSLT 1.0 takes the first item,
 * and XSLT 2.0 joins them all.
 */
export function textOfSelection(
  selection: Expression,
  scope: SchematronScope,
  separator?: Expression,
): Expression {
  return scope.schema.isXPath1 && !separator
    ? callOf("#first-text", selection)
    : callOf("#join", selection, separator ?? literal(" "));
}

export function compileInstruction(
  element: XmlElement,
  scope: SchematronScope,
): Expression {
  const kind = kindOf(element);
  const content = () => compileContent(significantContent(element), scope);
  const parse = (name: string) => scope.expression(element, name);
  checkAttributes(element);
  switch (kind) {
    case undefined:
      return compileLiteralElement(element, content(), scope);
    case "xsl:sequence":
    case "xsl:copy-of":
      return parse("select");
    case "xsl:text":
      return callOf("#text", literal(element.text()));
    case "value-of":
    case "xsl:value-of": {
      const written = element.attribute("separator");
      const separator = written && compileTemplate(element, written, scope);
      const text = element.attribute("select")
        ? textOfSelection(parse("select"), scope, separator)
        : textOfSelection(content(), scope, separator ?? literal(""));
      return callOf("#text", text);
    }
    case "xsl:if":
      return { kind: "if", operands: [parse("test"), content(), NOTHING] };
    case "xsl:for-each":
      return { kind: "map", operands: [parse("select"), content()] };
    case "xsl:choose":
      return compileChoose(element, scope);
  }
  if (kind.startsWith("xsl:")) refuseXslt(element);
  fail("bad-rules", `<${kind}> cannot stand here`, element);
}

function compileChoose(choose: XmlElement, scope: SchematronScope): Expression {
  return choose.elements.reduceRight((otherwise, branch, index): Expression => {
    const kind = kindOf(branch);
    const isLast = index === choose.elements.length - 1;
    if (kind !== "xsl:when" && !(kind === "xsl:otherwise" && isLast)) {
      fail(
        "bad-rules",
        "xsl:choose holds xsl:when, and then one xsl:otherwise at most",
        branch,
      );
    }
    checkAttributes(branch);
    const then = compileContent(significantContent(branch), scope);
    if (kind === "xsl:otherwise") return then;
    return {
      kind: "if",
      operands: [scope.expression(branch, "test"), then, otherwise],
    };
  }, NOTHING);
}

function compileLiteralElement(
  element: XmlElement,
  content: Expression,
  scope: SchematronScope,
): Expression {
  const nameOf = (
    { namespace, prefix, localName }: XmlElement | XmlAttribute,
  ) => [namespace, prefix, localName].map(literal);
  const attributes = element.attributes.map((attribute) => {
    if (attribute.namespace === XSLT_NAMESPACE) {
      refuse(attribute, `The attribute xsl:${attribute.localName}`);
    }
    return callOf(
      "#attribute",
      ...nameOf(attribute),
      compileTemplate(element, attribute, scope),
    );
  });
  const operands = [...attributes, content];
  return callOf("#element", ...nameOf(element), { kind: "sequence", operands });
}

/** An attribute value template (§5.6), such as `no. {@id}`. */
function compileTemplate(
  element: XmlElement,
  attribute: XmlAttribute,
  scope: SchematronScope,
): Expression {
  const pieces = attribute.value.match(
    /\{\{|\}\}|\{(?:[^}'"]|'[^']*'|"[^"]*")*\}|[^{}]+|[{}]/g,
  ) ?? [];
  const operands = pieces.map((piece) => {
    if (piece === "{" || piece === "}") {
      fail("bad-rules", `A lone "${piece}" must be written twice`, attribute);
    }
    if (piece === "{{" || piece === "}}") return literal(piece[0]);
    if (!piece.startsWith("{")) return literal(piece);
    return textOfSelection(
      scope.parse(element, attribute, piece.slice(1, -1)),
      scope,
    );
  });
  return callOf("#join", { kind: "sequence", operands }, literal(""));
}
