/** XML to values. */
import type { Content } from "../xml/loader.ts";
import { NamespaceScope } from "../xml/scope.ts";
import { Handle, type Target } from "./context.ts";
import type { AnyContent } from "./data.ts";
import { isData, show } from "./objects.ts";
import { Faults } from "./read/faults.ts";
import { nodeText } from "./read/node-text.ts";
import type { UnmarshalOptions } from "./read/options.ts";
import { Reader } from "./read/reader.ts";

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
  const content = contentOf(xml);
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
  if (isData(xml) && typeof xml.localName === "string") return nodeText(xml);
  throw notXml(xml);
}

function notXml(given: unknown): TypeError {
  return new TypeError(
    `Expected XML as a string, a Uint8Array or a generic node, but got ${
      show(given)
    }. For a stream, use unmarshalEach.`,
  );
}
