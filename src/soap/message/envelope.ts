/** Reads the outline of an envelope, and writes one around its parts. */
import { isTrue } from "../../datatypes/values/boolean.ts";
import { fail } from "../../diagnostics/diagnostic.ts";
import type { AnyElement } from "../../runtime/data.ts";
import { AnyElementBuilder } from "../../runtime/read/nodes.ts";
import { describeNamespace } from "../../xml/names.ts";
import { XmlParser } from "../../xml/parser.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import { childrenOf, textOf } from "./nodes.ts";
import { dialectOf, type SoapDialect } from "./versions.ts";

export interface Envelope {
  readonly dialect: SoapDialect;
  readonly text: string;
  /** The envelope's tree. In a literal body, it stops at the Body's grandchildren. */
  readonly root: AnyElement;
  readonly headers: readonly AnyElement[];
  readonly body: readonly AnyElement[];
  /** The bytes of each MTOM attachment, by its Content-ID. */
  readonly attachments: ReadonlyMap<string, Uint8Array>;
}

/**
 * The depth of an outline: Envelope, Body, a wrapper and its parts. That is
 * enough to tell the operation.
 */
const OUTLINE_DEPTH = 4;

/**
 * The nesting limit of a message. It is lower than the parser's usual limit,
 * because a message's nodes are walked by recursion.
 */
export const MAX_DEPTH = 500;

/** Throws a `DiagnosticError`. With `isWhole`, all of the body is kept. */
export function parseEnvelope(
  text: string,
  attachments: Envelope["attachments"],
  isWhole: boolean,
): Envelope {
  refuseDoctype(text);
  const root = outlineOf(text, isWhole);
  const dialect = dialectOf(root.namespace);
  if (root.localName !== "Envelope" || !dialect) {
    fail(
      root.localName === "Envelope" ? "soap-version" : "not-soap",
      `Expected a SOAP envelope, but found <${root.localName}> in ${
        describeNamespace(root.namespace)
      }.`,
    );
  }
  const children = childrenOf(root);
  const layout = children
    .map((it) => it.namespace === root.namespace ? it.localName : "?").join();
  // SOAP 1.1 lets other elements follow the body, which the Basic Profile forbids (R1011).
  if (layout !== "Body" && layout !== "Header,Body") {
    fail(
      "not-soap",
      "An envelope holds an optional Header, then a Body, and no more.",
    );
  }
  const body = children.at(-1);
  if (textOf(body).trim() !== "") fail("not-soap", "The Body holds text.");
  const headers = children.length > 1 ? childrenOf(children[0]) : [];
  return { dialect, text, root, headers, body: childrenOf(body), attachments };
}

export function writeEnvelope(
  { envelope }: SoapDialect,
  headers: readonly string[],
  body: string,
): string {
  const header = headers.length > 0
    ? `<soap:Header>${headers.join("")}</soap:Header>`
    : "";
  return '<?xml version="1.0" encoding="UTF-8"?>\n' +
    `<soap:Envelope xmlns:soap="${envelope}">${header}` +
    `<soap:Body>${body}</soap:Body></soap:Envelope>`;
}

/** The header blocks that are meant for us, and not for an intermediary. */
export function ownHeadersOf({ dialect, headers }: Envelope): AnyElement[] {
  const key = `{${dialect.envelope}}${dialect.roleAttribute}`;
  return headers.filter(({ attributes }) =>
    dialect.ownRoles.includes(attributes?.[key]?.trim() ?? "")
  );
}

export function mandatoryHeadersOf(envelope: Envelope): AnyElement[] {
  const key = `{${envelope.dialect.envelope}}mustUnderstand`;
  return ownHeadersOf(envelope).filter((it) => isTrue(it.attributes?.[key]));
}

export function asMandatory(
  block: AnyElement,
  dialect: SoapDialect,
): AnyElement {
  const { envelope, yes } = dialect;
  return {
    ...block,
    attributes: { ...block.attributes, [`{${envelope}}mustUnderstand`]: yes },
    $xmlns: { soap: envelope, ...block.$xmlns },
  };
}

/** Runs before the parser, so that no entity is ever expanded. */
function refuseDoctype(text: string): void {
  for (let at = text.indexOf("<"); at >= 0; at = text.indexOf("<", at)) {
    const end = text.startsWith("<?", at)
      ? "?>"
      : text.startsWith("<!--", at) && "-->";
    if (!end) {
      if (!text.startsWith("<!", at)) return;
      fail("doctype", "A SOAP message may not have a DOCTYPE.");
    }
    at = text.indexOf(end, at + (end === "?>" ? 2 : 4));
    if (at < 0) return;
  }
}

/**
 * Limits the memory that namespace declarations can take. Each node lists every
 * prefix in scope. So a thousand prefixes on the root, and one more on each of a
 * thousand children, would make a million entries from a short text.
 */
class DeclarationCounter {
  readonly #open = [{ scope: NamespaceScope.ROOT, count: 0 }];
  #allowance: number;

  constructor(length: number) {
    this.#allowance = 100_000 + length;
  }

  enter(parser: XmlParser): void {
    const { scope } = parser;
    const outer = this.#open[this.#open.length - 1];
    if (scope === outer.scope) return void this.#open.push(outer);
    const count = outer.count + scope.declarations.size;
    this.#open.push({ scope, count });
    this.#allowance -= count;
    if (this.#allowance >= 0) return;
    fail("limit-exceeded", "The message declares too many prefixes.", parser);
  }

  leave(): void {
    this.#open.pop();
  }
}

function outlineOf(text: string, isWhole: boolean): AnyElement {
  const builder = new AnyElementBuilder();
  let root: AnyElement = { namespace: "", localName: "" };
  const declarations = new DeclarationCounter(text.length);
  let depth = 0;
  let keptDepth = Infinity;
  const parser: XmlParser = new XmlParser({
    startElement(name, attributes) {
      declarations.enter(parser);
      depth++;
      if (depth === 2 && name.localName === "Body" && !isWhole) {
        keptDepth = OUTLINE_DEPTH;
      }
      const isFault = depth === 3 && name.localName === "Fault";
      if (isFault && dialectOf(name.namespace)) keptDepth = Infinity;
      if (depth <= keptDepth) builder.start(name, attributes, parser.scope);
    },
    text(value) {
      if (depth < keptDepth) builder.text(value);
    },
    endElement() {
      if (depth <= keptDepth) root = builder.end() ?? root;
      depth--;
      declarations.leave();
    },
  }, { maxDepth: MAX_DEPTH });
  parser.write(text);
  parser.end();
  return root;
}
