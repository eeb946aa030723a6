import { DiagnosticError } from "../../src/diagnostics/diagnostic.ts";
import { clark } from "../../src/xml/names.ts";
import { XmlParser } from "../../src/xml/parser.ts";

/** A parser that writes down what it reports. */
export function recorder(
  { places = false, skipBlankText = false, leaves = undefined } = {},
) {
  const events = [];
  const note = (event) =>
    events.push(places ? `${parser.line}:${parser.column} ${event}` : event);
  const handler = {
    startElement(name, { count, names, values }) {
      const attributes = names.slice(0, count)
        .map((attribute, i) => ` ${clark(attribute)}=${values[i]}`);
      note(`<${clark(name)}${attributes.join("")}>`);
    },
    endElement: () => note("</>"),
    text: note,
  };
  if (leaves) {
    handler.leaf = (name, attributes, text) => {
      if (!leaves(text)) return false;
      handler.startElement(name, attributes);
      if (text !== "") note(text);
      note("</>");
      return true;
    };
  }
  const parser = new XmlParser(handler, { file: "doc.xml" });
  parser.skipBlankText = skipBlankText;
  return { parser, events };
}

/** The events of a document given in chunks, and its diagnostic if it has one. */
export function parse(chunks, options) {
  const { parser, events } = recorder(options);
  try {
    for (const chunk of Array.isArray(chunks) ? chunks : [chunks]) {
      parser.write(chunk);
    }
    parser.end();
    return { events, fault: undefined };
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    return { events, fault: thrown.diagnostics[0] };
  }
}

export function utf16(text, littleEndian = true) {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) {
    view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  }
  return new Uint8Array(view.buffer);
}

export const utf8 = (text) => new TextEncoder().encode(text);
export const latin1 = (text) => Uint8Array.from(text, (c) => c.charCodeAt(0));
