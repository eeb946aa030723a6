/** The schemas that a document names for itself (Structures §4.3.2). */
import { splitList } from "../datatypes/white-space.ts";
import { diagnosticsOf } from "../diagnostics/diagnostic.ts";
import type { Attributes } from "../xml/handler.ts";
import type { StreamedContent } from "../xml/loader.ts";
import { XSI_NAMESPACE } from "../xml/names.ts";
import { XmlParser } from "../xml/parser.ts";
import { cached } from "../collections/cached.ts";
import { detach } from "./tables.ts";
import { type DocumentOptions, entitySource } from "./validate-document.ts";

export interface SchemaHint {
  /** "" for `xsi:noNamespaceSchemaLocation`. */
  readonly namespace: string;
  /** As written. */
  readonly location: string;
  readonly line: number;
  readonly column: number;
}

/**
 * Collects the distinct `xsi:schemaLocation` and `xsi:noNamespaceSchemaLocation`
 * hints of all elements, in document order. For malformed XML it returns those
 * before the fault, and leaves the fault for validation to report.
 */
export async function readSchemaHints(
  content: StreamedContent,
  options: DocumentOptions = {},
): Promise<SchemaHint[]> {
  const hints = new Map<string, SchemaHint>();
  const startElement = (_: unknown, attributes: Attributes): void => {
    const { count, names, values, lines, columns } = attributes;
    for (let i = 0; i < count; i++) {
      if (names[i].namespace !== XSI_NAMESPACE) continue;
      for (const pair of pairsOf(names[i].localName, detach(values[i]))) {
        const [namespace, location] = pair;
        const hint = {
          namespace,
          location,
          line: lines[i],
          column: columns[i],
        };
        cached(hints, pair.join(" "), () => hint);
      }
    }
  };
  const handler = { startElement, endElement() {}, text() {} };
  const parser = new XmlParser(handler, { file: options.file });
  parser.skipBlankText = true;
  await parser.read(content, entitySource(options)).catch(diagnosticsOf);
  return [...hints.values()];
}

function pairsOf(attribute: string, value: string): [string, string][] {
  const items = splitList(value);
  if (attribute === "noNamespaceSchemaLocation" && items.length > 0) {
    return [["", items.join(" ")]];
  }
  if (attribute !== "schemaLocation") return [];
  return items.flatMap((item, i) => i % 2 ? [[items[i - 1], item]] : []);
}
