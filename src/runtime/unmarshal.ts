/** XML to values. */
import { ANY_TYPE } from "../validator/grammar.ts";
import type { Content } from "../xml/loader.ts";
import { NamespaceScope } from "../xml/scope.ts";
import { Handle, type Target } from "./context.ts";
import type { AnyContent } from "./data.ts";
import { isData, show } from "./objects.ts";
import { Faults } from "./read/faults.ts";
import type { UnmarshalOptions } from "./read/options.ts";
import { Reader } from "./read/reader.ts";
import { NodeText } from "./walk/node-text.ts";
import { Walker } from "./walk/walker.ts";

/**
 * Reads and validates a document, given as text or bytes, or binds a generic
 * node. An element or type gives its value; `context` gives `{ name, value }`.
 *
 * @throws {DiagnosticError} With the line, column and path of each fault.
 */
export function unmarshal<Value>(
  target: Target<Value>,
  xml: string | Uint8Array | AnyContent,
  options: UnmarshalOptions = {},
): Value {
  const handle = Handle.of(target);
  const isNode = isData(xml);
  const content = isNode ? nodeText(handle, xml as AnyContent) : contentOf(xml);
  const faults = new Faults(options);
  const reader = new Reader(handle.model, faults, options, isNode);
  reader.expect(handle, NamespaceScope.ROOT);
  reader.guard(() => {
    reader.parser.write(content);
    reader.parser.end();
  });
  const root = reader.take() ?? faults.throw();
  return (handle.kind === "context" ? root : root.value) as Value;
}

function contentOf(xml: unknown): Content {
  if (typeof xml === "string" || xml instanceof Uint8Array) return xml;
  throw notXml(xml);
}

/** A node is bound by way of its text, so that there is one reader. */
function nodeText({ model }: Handle, node: AnyContent): string {
  const { namespace = "", localName } = node;
  if (typeof localName !== "string") throw notXml(node);
  const anyType = new Handle(model, "type", ANY_TYPE);
  const name = { namespace, localName };
  const options = { name, validate: false };
  return `${new Walker(anyType, options, (it) => new NodeText(it)).run(node)}`;
}

function notXml(given: unknown): TypeError {
  return new TypeError(
    `Expected XML as a string, a Uint8Array or a generic node, but got ${
      show(given)
    }. For a stream, use unmarshalEach.`,
  );
}
