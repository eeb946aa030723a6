/**
 * Marshals values as the header blocks and the body of a SOAP message. A
 * `MessageRule` describes a WSDL message: its parts, and in rpc style the
 * wrapper element around them.
 */
import { DiagnosticError, error, fail } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import type { Target } from "../../runtime/context.ts";
import type { AnyElement } from "../../runtime/data.ts";
import { marshal, marshalNode } from "../../runtime/marshal.ts";
import { type Data, isData, show } from "../../runtime/objects.ts";
import type { MessageRule, PartRule } from "../../runtime/port.ts";
import { escapeAttribute } from "../../xml/escape.ts";
import { XSI_NAMESPACE } from "../../xml/names.ts";
import { type Attachment, attachmentOf, detach } from "../transport/mtom.ts";
import { encode } from "./encode.ts";
import { asMandatory } from "./envelope.ts";
import { isSingleElement } from "./read-message.ts";
import type { PortSchema } from "./schema.ts";
import { visitTyped } from "./typed-nodes.ts";
import { SOAP_VERSION_RULES, type SoapVersionRules } from "./versions.ts";

/** Each method throws a `DiagnosticError` with the path of what breaks the schema. */
export class MessageWriter {
  /** Undefined when bytes stay in the envelope. */
  readonly attachments: Attachment[] | undefined;

  constructor(
    private readonly schema: PortSchema,
    private readonly versionRules: SoapVersionRules,
    usesMtom: boolean,
    /** Attachments that the user supplied, by Content-ID. */
    own?: ReadonlyMap<string, Uint8Array>,
  ) {
    const given = [...own ?? []].map(([id, bytes]) => attachmentOf(id, bytes));
    this.attachments = usesMtom || given.length > 0 ? given : undefined;
  }

  /**
   * `value` has a property for each part. But if the message is a single
   * element with no wrapper (`isSingleElement`), it is that element's value.
   */
  body(rule: MessageRule, value: unknown = {}): string {
    const { wrapper, parts } = rule;
    if (isSingleElement(rule)) return this.#text(parts[0], value, true);
    const data = checkKeys(value, parts, "part");
    const missing = parts.filter(({ key }) => data[key] === undefined);
    if (missing.length > 0) {
      throw new DiagnosticError(
        missing.map(({ key }) =>
          error("missing-part", `The part ${key} is missing.`, {}, {
            path: key,
          })
        ),
      );
    }
    const content = parts
      .map((part) => this.#text(part, data[part.key], !wrapper)).join("");
    if (!wrapper) return content;
    const { namespace, localName } = wrapper;
    const name = namespace ? `m:${localName}` : localName;
    const encoding = parts.find((it) => it.encoding)?.encoding;
    return `<${name}` +
      (namespace && ` xmlns:m="${escapeAttribute(namespace)}"`) +
      (encoding
        ? ` soap:encodingStyle="${
          SOAP_VERSION_RULES[encoding].encodingNamespace
        }"`
        : "") +
      `>${content}</${name}>`;
  }

  /** `mandatory` has the keys of the headers to mark with `mustUnderstand`. */
  headers(
    { headers = [] }: MessageRule,
    value: unknown,
    mandatory: readonly PropertyKey[] = [],
  ): AnyElement[] {
    const data = checkKeys(value, headers, "header");
    return headers.flatMap((part) => {
      if (data[part.key] === undefined) return [];
      const block = this.node(part, data[part.key], true);
      return mandatory.includes(part.key)
        ? asMandatory(block, this.versionRules)
        : block;
    });
  }

  /**
   * Writes a part as a generic node. `isOutermost` says that no wrapper gives
   * its `encodingStyle`, so that an encoded part needs its own.
   */
  node(part: PartRule, value: unknown, isOutermost: boolean): AnyElement {
    const { schema, attachments } = this;
    const { name, encoding } = part;
    if (value === null && name && encoding) {
      return { ...name, attributes: { [`{${XSI_NAMESPACE}}nil`]: "true" } };
    }
    const target = schema.handleOf(part) as Target;
    const options = { name, ...encoding && { defaultNamespace: "" } };
    const root = marshalNode(target, value, options);
    const type = schema.typeOf(part);
    if (attachments) {
      visitTyped(root, type, schema, (node, actual) => {
        if (schema.isBase64(actual)) detach(node, attachments);
      });
    }
    if (!encoding) return root;
    encode(root, type, schema, SOAP_VERSION_RULES[encoding]);
    if (!isOutermost) return root;
    const style = `{${this.versionRules.envelopeNamespace}}encodingStyle`;
    const attributes = {
      ...root.attributes,
      [style]: SOAP_VERSION_RULES[encoding].encodingNamespace,
    };
    return { ...root, attributes };
  }

  /**
   * Writes a part as text. A tree is built only if MTOM or the SOAP encoding
   * has to change it.
   */
  #text(part: PartRule, value: unknown, isOutermost: boolean): string {
    if (this.attachments || part.encoding) {
      return this.schema.write(this.node(part, value, isOutermost));
    }
    const target = this.schema.handleOf(part) as Target;
    return marshal(target, value, { name: part.name, fragment: true });
  }
}

function checkKeys(
  value: unknown,
  parts: readonly PartRule[],
  noun: string,
): Data {
  const keys = parts.map(({ key }) => key);
  const listed = () => `It has ${keys.join(", ") || "none"}.`;
  if (!isData(value)) {
    const message =
      `Expected an object with a property for each ${noun}, but found ${
        show(value)
      }.`;
    fail("wrong-type", message, {}, { hint: listed() });
  }
  for (const [path, given] of Object.entries(value)) {
    if (given === undefined || keys.includes(path)) continue;
    fail("unknown-property", `The message has no ${noun} ${show(path)}.`, {}, {
      path,
      hint: didYouMean(path, keys) ?? listed(),
    });
  }
  return value;
}
