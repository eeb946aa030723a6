/** Reads and writes the Fault element (SOAP 1.1 §4.4; SOAP 1.2 Part 1 §5.4). */
import { diagnosticsOf } from "../../diagnostics/diagnostic.ts";
import type { AnyElement } from "../../runtime/data.ts";
import type { PartRule } from "../../runtime/port.ts";
import { findIllegalCharacter } from "../../xml/escape.ts";
import { isNCName, type QName, XML_NAMESPACE } from "../../xml/names.ts";
import { type FaultDetail, SoapFault } from "../errors.ts";
import type { DiagnosticSink } from "./bind.ts";
import type { Envelope } from "./envelope.ts";
import {
  childNamed,
  childrenOf,
  isNamed,
  nodeOf,
  qnameNode,
  resolveIn,
  textOf,
} from "./nodes.ts";
import { MessageReader } from "./read-message.ts";
import type { PortSchema } from "./schema.ts";
import { type SoapVersionRules, versionRulesOf } from "./versions.ts";

/** By each standard code, its names in SOAP 1.1 and in SOAP 1.2. */
const CODES: ReadonlyMap<string, readonly [string, string]> = new Map([
  ["Client", ["Client", "Sender"]],
  ["Sender", ["Client", "Sender"]],
  ["Server", ["Server", "Receiver"]],
  ["Receiver", ["Server", "Receiver"]],
  ["MustUnderstand", ["MustUnderstand", "MustUnderstand"]],
  ["VersionMismatch", ["VersionMismatch", "VersionMismatch"]],
  ["DataEncodingUnknown", ["Client", "DataEncodingUnknown"]],
]);

/**
 * Undefined when the body holds no fault. `declared` has the detail of each
 * fault that the WSDL gives the operation.
 */
export function readFault(
  envelope: Envelope,
  declared: readonly PartRule[],
  schema: PortSchema,
  report: DiagnosticSink,
): SoapFault | undefined {
  const name = {
    namespace: envelope.versionRules.envelopeNamespace,
    localName: "Fault",
  };
  const fault = envelope.body.find((it) => isNamed(it, name));
  if (!fault) return undefined;
  // Some services put the children of one version into the envelope of the other.
  const either = (one: string, other: string) =>
    childNamed(fault, one) ?? childNamed(fault, other);
  const codeOf = (node?: AnyElement) =>
    node ? [resolveIn(node, textOf(node))] : [];
  const codes = codeOf(childNamed(fault, "faultcode"));
  for (let at = childNamed(fault, "Code"); at; at = childNamed(at, "Subcode")) {
    codes.push(...codeOf(childNamed(at, "Value")));
  }
  const reason = either("faultstring", "Reason");
  const actor = either("faultactor", "Role") ?? childNamed(fault, "Node");
  const detailNodes = childrenOf(either("detail", "Detail"));
  let detail: FaultDetail | undefined;
  try {
    const reader = new MessageReader(schema, envelope, report);
    detail = detailOf(detailNodes, declared, schema, reader);
  } catch (thrown) {
    diagnosticsOf(thrown).forEach(report);
  }
  return new SoapFault(textOf(childNamed(reason, "Text") ?? reason).trim(), {
    code: codes.at(0),
    subcodes: codes.slice(1),
    actor: actor && textOf(actor).trim(),
    detail,
    detailNodes,
    headerNodes: envelope.headers,
  });
}

/**
 * Finds and reads the detail that the WSDL declares. A part with an element is
 * matched by name. A part with a type may be sent under any name, so it is
 * matched by `xsi:type` first.
 */
function detailOf(
  nodes: readonly AnyElement[],
  declared: readonly PartRule[],
  schema: PortSchema,
  reader: MessageReader,
): FaultDetail | undefined {
  const typed = declared.filter(({ name }) => name);
  for (const node of nodes) {
    const source = typed.length > 0 && reader.decoder.follow(node);
    const type = source ? schema.typeNamedBy(source) : undefined;
    const part = declared.find((it) =>
      it.element && isNamed(node, schema.nameOf(it))
    ) ??
      typed.find((it) => schema.typeOf(it) === type) ??
      typed.find((it) =>
        type !== undefined && schema.isDerived(type, schema.typeOf(it))
      ) ??
      typed.find(({ key }) => key === node.localName) ??
      typed.find(({ name }) => name?.localName === node.localName);
    const values = part && reader.bind([[part, node]]);
    if (part && values?.has(node)) {
      return {
        name: part.key,
        value: values.get(node),
      };
    }
  }
}

/**
 * Splits a fault's codes into the standard one, as this version of SOAP spells
 * it, and the user's own. `Client` gives `Sender` in SOAP 1.2. A code that is
 * not standard gives `Server` or `Receiver`, and becomes the first of `own`.
 */
export function codesOf(
  { code, codeNamespace, subcodes }: SoapFault,
  { version }: SoapVersionRules,
): { standard: string; own: QName[] } {
  // SOAP 1.1 refines a code with dots, as in Client.Authentication.
  const isOurs = codeNamespace === "" || versionRulesOf(codeNamespace);
  const names = isOurs ? CODES.get(code.split(".")[0]) : undefined;
  const standard = (names ?? ["Server", "Receiver"])[version === "1.1" ? 0 : 1];
  if (names && !code.includes(".")) return { standard, own: [...subcodes] };
  if (names && version === "1.1") {
    return { standard: code.replace(/^[^.]*/, standard), own: [...subcodes] };
  }
  const namespace = isOurs ? "" : codeNamespace;
  return { standard, own: [{ namespace, localName: code }, ...subcodes] };
}

export function faultNode(
  fault: SoapFault,
  details: AnyElement[],
  versionRules: SoapVersionRules,
): AnyElement {
  const { envelopeNamespace: envelope, version } = versionRules;
  const { standard, own } = codesOf(fault, versionRules);
  const code = { namespace: envelope, localName: standard };
  for (const { localName } of [code, ...own]) {
    if (!isNCName(localName)) {
      throw new TypeError(
        `The code of a fault must be an XML name: ${localName}`,
      );
    }
  }
  const reason = writable(`${fault.reason}`);
  const ours = (name: string, content: (AnyElement | string)[]) =>
    nodeOf(envelope, `soap:${name}`, content);
  if (version === "1.1") {
    return ours("Fault", [
      qnameNode("", "faultcode", own.at(0) ?? code),
      nodeOf("", "faultstring", [reason]),
      ...fault.actor ? [nodeOf("", "faultactor", [fault.actor])] : [],
      ...details.length > 0 ? [nodeOf("", "detail", details)] : [],
    ]);
  }
  const valueOf = (name: QName) => qnameNode(envelope, "soap:Value", name);
  const subcode = own.reduceRight<AnyElement[]>(
    (inner, name) => [ours("Subcode", [valueOf(name), ...inner])],
    [],
  );
  const language = { [`{${XML_NAMESPACE}}lang`]: "en" };
  return ours("Fault", [
    ours("Code", [valueOf(code), ...subcode]),
    ours("Reason", [nodeOf(envelope, "soap:Text", [reason], language)]),
    ...fault.actor ? [ours("Role", [fault.actor])] : [],
    ...details.length > 0 ? [ours("Detail", details)] : [],
  ]);
}

/**
 * Replaces the characters that XML cannot hold, since a fault's reason may
 * quote any input and must still be sent.
 */
function writable(text: string): string {
  return [...text].map((it) => findIllegalCharacter(it) < 0 ? it : "\ufffd")
    .join("");
}
