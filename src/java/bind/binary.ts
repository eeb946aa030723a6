/**
 * Chooses the Java type for binary data from its media type, such as `Image`
 * for `image/png` (JAXB Appendix H.2).
 */
import type { Component } from "../../xsd/components.ts";
import { isXsd } from "../../xsd/syntax/values.ts";
import { classType } from "../code/types.ts";
import type { JavaOptions } from "../options.ts";
import { apiRoot, BYTES, leaf, STRING } from "./builtin-types.ts";
import type { BoundValue } from "./model.ts";

const XMIME_NAMESPACE = "http://www.w3.org/2005/05/xmlmime";
export const SWA_REF = "{http://ws-i.org/profiles/basic/1.1/xsd}swaRef";

/**
 * Binds `xs:base64Binary`. The Java type depends on the
 * `xmime:expectedContentTypes` of `referrer`, the component that uses the type.
 */
export function binaryValue(
  referrer: Component,
  options: JavaOptions,
): BoundValue {
  const { node } = referrer;
  const content = node?.elements.find((child) => isXsd(child, "simpleContent"));
  const expected = [node, content, ...content?.elements ?? []].map((one) =>
    one?.get("expectedContentTypes", XMIME_NAMESPACE)
  ).find(Boolean);
  const ranges = expected?.split(",").map((range) => canonical(range))
    .filter(Boolean);
  if (!ranges?.length) return BYTES;
  const mimeType = ranges.length === 1 ? ranges[0] : commonRange(ranges);
  return { target: targetOf(mimeType, options), mimeType };
}

/** The reference to an attachment of the WS-I Attachments Profile. */
export function attachmentValue(options: JavaOptions): BoundValue {
  const type = `${apiRoot(options)}.xml.bind.annotation.XmlAttachmentRef`;
  const bound = dataHandler(options).type;
  return {
    ...STRING,
    adapter: { kind: "attachment", type: classType(type), javaType: bound },
  };
}

/** Normalises a media range to the form `text/xml; charset=UTF-8`. */
function canonical(range: string): string {
  const [essence, ...parameters] = range.split(";").map((part) => part.trim());
  return [essence.toLowerCase(), ...parameters].join("; ");
}

/** The narrowest media range that covers them all, such as `image/*`. */
function commonRange(ranges: readonly string[]): string {
  const [first, ...rest] = ranges.map((range) => range.split("/")[0]);
  return rest.every((major) => major === first) ? `${first}/*` : "*/*";
}

function targetOf(
  mimeType: string,
  options: JavaOptions,
): BoundValue["target"] {
  const essence = mimeType.split(";")[0];
  if (essence.startsWith("image/")) {
    return leaf("java.awt.Image", "base64Binary");
  }
  if (/[/+]xml$/.test(essence)) {
    return leaf("javax.xml.transform.Source", "base64Binary");
  }
  return essence === "text/plain" ? STRING.target : dataHandler(options);
}

function dataHandler(options: JavaOptions) {
  return leaf(`${apiRoot(options)}.activation.DataHandler`, "base64Binary");
}
