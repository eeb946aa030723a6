export const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
export const XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";
export const XSD_NAMESPACE = "http://www.w3.org/2001/XMLSchema";
export const XSI_NAMESPACE = "http://www.w3.org/2001/XMLSchema-instance";

/** An expanded name. */
export interface QName {
  /** The namespace URI, or the empty string for none. */
  readonly namespace: string;
  /** The name without a prefix. */
  readonly localName: string;
}

/** `{namespace}localName`, or the local name alone: the key for maps of names. */
export function clark({ namespace, localName }: QName): string {
  return namespace === "" ? localName : `{${namespace}}${localName}`;
}

/**
 * Returns the engine's interned copy of a text, by using it as a property key.
 * That copy compares by identity, and does not keep alive the chunk that the
 * text was sliced from.
 */
export function intern(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}

/** For messages: `namespace "urn:a"` or `no namespace`. */
export function describeNamespace(namespace: string): string {
  return namespace === "" ? "no namespace" : `namespace "${namespace}"`;
}

/** Bodies of character classes for XML 1.0 (fifth edition) §2.3, less the colon. */
export const NC_NAME_START: string = "A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6" +
  "\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D" +
  "\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF" +
  "\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}";
export const NC_NAME_PART: string = NC_NAME_START +
  "\\-.0-9\\u00B7\\u0300-\\u036F\\u203F-\\u2040";

// A name is checked by searching for a bad character, since matching it with
// `[…]+` overflows the stack on a long text.
const NAME_START = new RegExp(`^[:${NC_NAME_START}]`, "u");
const NOT_IN_NAME = new RegExp(`[^:${NC_NAME_PART}]`, "u");

/**
 * Matches a character that a public id cannot hold (XML 1.0 §2.3, PubidChar).
 */
export const NOT_IN_PUBLIC_ID = /[^ \r\na-zA-Z0-9\-'()+,./:=?;!*#@$_%]/u;

export function isNCName(text: string): boolean {
  return /^[A-Za-z_][\w.-]*$/.test(text) ||
    (isName(text) && !text.includes(":"));
}

export function isName(text: string): boolean {
  return NAME_START.test(text) && isNmtoken(text);
}

export function isNmtoken(text: string): boolean {
  return text !== "" && !NOT_IN_NAME.test(text);
}

/** Undefined when the text is no QName. The prefix is empty when there is none. */
export function splitQName(
  text: string,
): { prefix: string; localName: string } | undefined {
  const colon = text.indexOf(":");
  const prefix = colon < 0 ? "" : text.slice(0, colon);
  const localName = text.slice(colon + 1);
  const wellFormed = isNCName(localName) && (colon < 0 || isNCName(prefix));
  return wellFormed ? { prefix, localName } : undefined;
}
