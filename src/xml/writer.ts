import {
  codePointName,
  escapeAttribute,
  escapeText,
  findIllegalCharacter,
} from "./escape.ts";

/** An element to write. Names carry their prefixes; `xmlns` is an attribute. */
export interface OutputElement {
  readonly name: string;
  /** One whose value is undefined is left out. */
  readonly attributes?: Readonly<Record<string, string | undefined>>;
  readonly children?: readonly (OutputElement | string)[];
}

/**
 * Writes a small document, indented wherever an element holds no text. A
 * character that XML cannot hold is spelt out, as `U+000C`.
 */
export function writeXml(root: OutputElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${write(root, "\n")}\n`;
}

/** `margin` is the line break and indentation of this element, or empty. */
function write(element: OutputElement, margin: string): string {
  const { name, attributes = {}, children = [] } = element;
  let xml = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) {
      xml += ` ${key}="${escapeAttribute(writable(value))}"`;
    }
  }
  if (children.length === 0) return `${xml}/>`;
  const indented = margin && !children.some((c) => typeof c === "string");
  const inner = indented ? `${margin}  ` : "";
  xml += ">";
  for (const child of children) {
    xml += typeof child === "string"
      ? escapeText(writable(child))
      : inner + write(child, inner);
  }
  return `${xml}${indented ? margin : ""}</${name}>`;
}

function writable(text: string): string {
  let done = "";
  let at = findIllegalCharacter(text);
  while (at >= 0) {
    done += text.slice(0, at) + codePointName(text.charCodeAt(at));
    text = text.slice(at + 1);
    at = findIllegalCharacter(text);
  }
  return done + text;
}
