/**
 * Parses a SOAP envelope into its header blocks and body elements, and writes
 * one around them. The body's tree is only an outline, deep enough to find the
 * message's parts. Their values are unmarshalled ("bound") from the text.
 */
import { isTrue } from "../../datatypes/values/boolean.ts";
import { fail } from "../../diagnostics/diagnostic.ts";
import type { AnyElement } from "../../runtime/data.ts";
import { describeNamespace } from "../../xml/names.ts";
import type { ExpectedParts, UnmarshalledElement } from "./expected-parts.ts";
import { childrenOf, textOf } from "./nodes.ts";
import { parseOutline } from "./outline.ts";
import type { PortSchema } from "./schema.ts";
import { type SoapVersionRules, versionRulesOf } from "./versions.ts";

export interface Envelope {
  /** Its version of SOAP. */
  readonly versionRules: SoapVersionRules;
  readonly text: string;
  /** The envelope's tree. In a literal body, it stops at the Body's grandchildren. */
  readonly root: AnyElement;
  readonly headers: readonly AnyElement[];
  readonly body: readonly AnyElement[];
  /** The bytes of each MTOM attachment, by its Content-ID. */
  readonly attachments: ReadonlyMap<string, Uint8Array>;
  /** The elements whose values were read along with the tree. */
  readonly bound: ReadonlyMap<AnyElement, UnmarshalledElement> | undefined;
}

/**
 * Throws a `DiagnosticError`. The parts of the body that `expected` names are bound
 * in the same pass, if the message has no fault.
 */
export function parseEnvelope(
  text: string,
  attachments: Envelope["attachments"],
  schema: PortSchema,
  expected: ExpectedParts | undefined,
): Envelope {
  refuseDoctype(text);
  const { root, bound } = expected?.parse(text, attachments) ??
    { root: parseOutline(text, schema.hasEncoding), bound: undefined };
  const versionRules = versionRulesOf(root.namespace);
  if (root.localName !== "Envelope" || !versionRules) {
    fail(
      root.localName === "Envelope" ? "soap-version" : "not-soap",
      `Expected a SOAP envelope, but found <${root.localName}> in ${
        describeNamespace(root.namespace)
      }.`,
    );
  }
  const children = childrenOf(root);
  const names = children.length === 1 ? ["Body"] : ["Header", "Body"];
  const isLaidOut = children.length === names.length &&
    children.every(({ namespace, localName }, at) =>
      localName === names[at] && namespace === root.namespace
    );
  // SOAP 1.1 lets other elements follow the body, which the Basic Profile forbids (R1011).
  if (!isLaidOut) {
    fail(
      "not-soap",
      "An envelope holds an optional Header, then a Body, and no more.",
    );
  }
  const body = children.at(-1);
  if (textOf(body).trim() !== "") fail("not-soap", "The Body holds text.");
  const headers = children.length > 1 ? childrenOf(children[0]) : [];
  return {
    versionRules,
    text,
    root,
    headers,
    body: childrenOf(body),
    attachments,
    bound,
  };
}

export function writeEnvelope(
  { envelopeNamespace: envelope }: SoapVersionRules,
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
export function ownHeadersOf(
  { versionRules, headers }: Envelope,
): AnyElement[] {
  if (headers.length === 0) return [];
  const key =
    `{${versionRules.envelopeNamespace}}${versionRules.roleAttribute}`;
  return headers.filter(({ attributes }) =>
    versionRules.ownRoles.includes(attributes?.[key]?.trim() ?? "")
  );
}

export function mandatoryHeadersOf(envelope: Envelope): AnyElement[] {
  const key = `{${envelope.versionRules.envelopeNamespace}}mustUnderstand`;
  return ownHeadersOf(envelope).filter((it) => isTrue(it.attributes?.[key]));
}

/** Copies a header block with `mustUnderstand` set. */
export function asMandatory(
  block: AnyElement,
  versionRules: SoapVersionRules,
): AnyElement {
  const {
    envelopeNamespace: envelope,
    mustUnderstandValue,
  } = versionRules;
  return {
    ...block,
    attributes: {
      ...block.attributes,
      [`{${envelope}}mustUnderstand`]: mustUnderstandValue,
    },
    $xmlns: { soap: envelope, ...block.$xmlns },
  };
}

/**
 * Skips the comments and processing instructions before the root, and fails at
 * a DOCTYPE. It runs before the parser, so that no entity is ever expanded.
 */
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
