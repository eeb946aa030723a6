/**
 * Joins each operation of a SOAP binding to the matching operation of its port
 * type (WSDL 1.1 §3). The port type's side is called `abstract`, and gives the
 * messages. The binding's side is called `bound`, and says how they go into a
 * SOAP envelope.
 */
import { splitList } from "../datatypes/white-space.ts";
import { fail } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/nearest.ts";
import { clark, isNCName } from "../xml/names.ts";
import type { XmlElement } from "../xml/tree.ts";
import { builtinType } from "../xsd/builtins.ts";
import type { SchemaSet } from "../xsd/components.ts";
import { tokenOf } from "../xsd/syntax/values.ts";
import type {
  SoapVersion,
  WsdlFault,
  WsdlMessage,
  WsdlOperation,
  WsdlPart,
} from "./components.ts";
import {
  childrenOf,
  type Definitions,
  documentationIn,
  nameOf,
  targetNamespaceOf,
} from "./definitions.ts";

const SOAP_VERSIONS: ReadonlyMap<string, SoapVersion> = new Map([
  ["http://schemas.xmlsoap.org/wsdl/soap/", "1.1"],
  ["http://schemas.xmlsoap.org/wsdl/soap12/", "1.2"],
]);

/**
 * XML Schema's namespace and those of its drafts, in which old services still
 * name the built-in types.
 */
const ANY_XSD_NAMESPACE =
  /^http:\/\/www\.w3\.org\/(1999|2000\/10|2001)\/XMLSchema$/;

export function soapVersionOf(node: XmlElement): SoapVersion | undefined {
  return SOAP_VERSIONS.get(node.namespace);
}

/** The children that are `soap:localName` or `soap12:localName`. */
export function extensionsOf(
  node: XmlElement | undefined,
  localName: string,
): XmlElement[] {
  return (node?.elements ?? []).filter((child) =>
    child.localName === localName && soapVersionOf(child)
  );
}

/** Each method throws a `DiagnosticError` when the operation cannot be called. */
export class OperationReader {
  /** The port type's operations that have been read. */
  readonly #done = new Set<XmlElement>();

  constructor(
    private readonly schemas: SchemaSet,
    private readonly definitions: Definitions,
    private readonly portType: XmlElement,
    private readonly soapBinding: XmlElement,
  ) {}

  /** Undefined for an operation that the binding lists a second time. */
  read(bound: XmlElement): WsdlOperation | undefined {
    const abstract = this.#abstractOf(bound);
    if (this.#done.has(abstract)) return undefined;
    this.#done.add(abstract);
    const [input] = childrenOf(abstract, "input");
    const [output] = childrenOf(abstract, "output");
    const { elements } = abstract;
    if (
      !input || (output && elements.indexOf(output) < elements.indexOf(input))
    ) {
      const reason = "the service speaks first, which HTTP does not allow";
      fail("wsdl-unsupported", reason, abstract);
    }
    const name = nameOf(abstract);
    if (!isNCName(name)) fail("wsdl-invalid", "that is no XML name", abstract);
    const [soap] = extensionsOf(bound, "operation");
    const soapAction = (soap && tokenOf(soap, "soapAction")) ?? "";
    const style = (soap && tokenOf(soap, "style")) ??
      tokenOf(this.soapBinding, "style");
    const isRpc = style === "rpc";
    const request = nameOf(input) || (output ? `${name}Request` : name);
    return {
      name,
      documentation: documentationIn(abstract, bound),
      soapAction,
      input: {
        action: actionOf(input) || soapAction || this.#defaultAction(request),
        ...this.#message(input, bound, isRpc ? name : undefined),
      },
      output: output && {
        action: actionOf(output) ||
          this.#defaultAction(nameOf(output) || `${name}Response`),
        ...this.#message(output, bound, isRpc ? `${name}Response` : undefined),
      },
      faults: childrenOf(abstract, "fault")
        .flatMap((fault) => this.#fault(fault, bound)),
    };
  }

  /**
   * Finds the port type's operation for a binding's operation. Overloads are
   * told apart by the names of their input and output (§2.5), or else by order.
   */
  #abstractOf(bound: XmlElement): XmlElement {
    const name = nameOf(bound);
    const all = childrenOf(this.portType, "operation");
    const namesakes = all.filter((it) => nameOf(it) === name);
    if (namesakes.length === 0) {
      fail("wsdl-unresolved-name", "the port type does not have it", bound, {
        hint: didYouMean(name, all.map(nameOf)),
      });
    }
    const namesOf = (operation: XmlElement) =>
      ["input", "output"].flatMap((it) => childrenOf(operation, it))
        .map(nameOf).join(" ");
    const exact = namesakes.filter((it) => namesOf(it) === namesOf(bound));
    if (exact.length === 1) return exact[0];
    const turn = bound.parent?.elements.filter((it) => nameOf(it) === name)
      .indexOf(bound);
    return namesakes[turn ?? 0] ?? namesakes[0];
  }

  /**
   * Sorts the parts of an input or output into body and headers. `wrapperName`
   * is the element around the body's parts in the RPC style.
   */
  #message(
    abstract: XmlElement,
    operation: XmlElement,
    wrapperName: string | undefined,
  ): Omit<WsdlMessage, "action"> {
    const message = this.definitions.resolve("message", abstract, "message");
    const bound = withoutMime(childrenOf(operation, abstract.localName).at(0));
    const [body] = bound.flatMap((it) => extensionsOf(it, "body"));
    const headers = bound.flatMap((it) => extensionsOf(it, "header"))
      .map((header) => {
        const owner = this.definitions.resolve("message", header, "message");
        const name = tokenOf(header, "part") ?? "";
        return { header, part: partNamed(name, owner, header) };
      });
    const listed = body && tokenOf(body, "parts");
    const chosen = listed === undefined
      ? undefined
      : splitList(listed).map((name) => partNamed(name, message, body));
    const parts = childrenOf(message, "part").filter((part) =>
      chosen?.includes(part) ?? !headers.some((it) => it.part === part)
    );
    const namespace = (body && tokenOf(body, "namespace")) ??
      targetNamespaceOf(this.portType);
    return {
      ...wrapperName && { wrapper: { namespace, localName: wrapperName } },
      parts: parts.map((part) => this.#part(part, body, "")),
      headers: headers.map(({ header, part }) =>
        this.#part(part, header, tokenOf(header, "namespace") ?? "")
      ),
    };
  }

  /** A fault whose message has no part has no detail to declare. */
  #fault(abstract: XmlElement, operation: XmlElement): WsdlFault[] {
    const name = nameOf(abstract);
    const message = this.definitions.resolve("message", abstract, "message");
    const [part] = childrenOf(message, "part");
    const bound = childrenOf(operation, "fault")
      .find((it) => nameOf(it) === name);
    const [soap] = extensionsOf(bound, "fault");
    const namespace = (soap && tokenOf(soap, "namespace")) ?? "";
    const action = actionOf(abstract) ||
      this.#defaultAction(nameOf(operation), "Fault", name);
    return part
      ? [{ name, action, part: this.#part(part, soap, namespace) }]
      : [];
  }

  /**
   * `usage` is the `soap:body`, `soap:header` or `soap:fault` that binds it.
   */
  #part(
    part: XmlElement,
    usage: XmlElement | undefined,
    namespace: string,
  ): WsdlPart {
    const content = this.#contentOf(part);
    const localName = nameOf(part);
    if (content.kind !== "element" && !isNCName(localName)) {
      fail("wsdl-invalid", `the part "${localName}" has no XML name`, part);
    }
    const isEncoded = usage && tokenOf(usage, "use") === "encoded";
    const isNewer = usage?.get("encodingStyle")?.includes("2003/05/soap-enc");
    return {
      name: { namespace, localName },
      content,
      documentation: documentationIn(part),
      ...isEncoded && { encoding: isNewer ? "1.2" : "1.1" },
    };
  }

  #contentOf(part: XmlElement): WsdlPart["content"] {
    const attribute = part.attribute("element") ?? part.attribute("type");
    if (!attribute) {
      fail("wsdl-invalid", "a part has neither an element nor a type", part);
    }
    const name = part.scope.resolve(attribute.value.trim());
    const isElement = attribute.localName === "element";
    const table = isElement ? this.schemas.elements : this.schemas.types;
    const isBuiltIn = !isElement &&
      ANY_XSD_NAMESPACE.test(name?.namespace ?? "");
    const found = name &&
      ((isBuiltIn && builtinType(name.localName)) || table.get(clark(name)));
    if (found?.kind === "element" && found.abstract) {
      fail("wsdl-unsupported", `${attribute.value} is abstract`, attribute);
    }
    if (found) return found;
    const known = [...table.values()].map((it) => it.name?.localName ?? "");
    const localName = attribute.value.replace(/.*:/, "");
    fail(
      "wsdl-unresolved-name",
      `there is no ${attribute.localName} "${attribute.value}"`,
      attribute,
      {
        hint: known.includes(localName)
          ? "Another namespace has that name: check the prefix."
          : didYouMean(localName, known) ??
            "Add the schema that declares it to the sources.",
      },
    );
  }

  /**
   * The action where the WSDL names none: the namespace, the port type and
   * `steps`, joined (WS-Addressing 1.0 Metadata §4.4.4).
   */
  #defaultAction(...steps: string[]): string {
    const namespace = targetNamespaceOf(this.portType);
    const delimiter = /^urn:/i.test(namespace) ? ":" : "/";
    const start = delimiter === "/" ? namespace.replace(/\/$/, "") : namespace;
    return [start, nameOf(this.portType), ...steps].join(delimiter);
  }
}

/** The value of `wsam:Action`, in any version of WS-Addressing. */
function actionOf({ attributes }: XmlElement): string | undefined {
  return attributes.find(({ namespace, localName }) =>
    localName === "Action" && namespace.includes("addressing")
  )?.value.trim();
}

function partNamed(name: string, message: XmlElement, at: XmlElement) {
  const parts = childrenOf(message, "part");
  return parts.find((part) => nameOf(part) === name) ?? fail(
    "wsdl-unresolved-name",
    `the message "${nameOf(message)}" has no part "${name}"`,
    at,
    { hint: didYouMean(name, parts.map(nameOf)) },
  );
}

/**
 * The elements that may hold `soap:body` and `soap:header`, which a MIME
 * binding nests in its parts (§5). Fails if a part is bound to an attachment.
 */
function withoutMime(bound: XmlElement | undefined): XmlElement[] {
  if (!bound) return [];
  const mimeParts = bound.elements
    .filter(({ localName }) => localName === "multipartRelated")
    .flatMap(({ elements }) => elements);
  const attachment = mimeParts.flatMap(({ elements }) => elements)
    .find(({ localName }) => localName === "content");
  if (!attachment) return [bound, ...mimeParts];
  fail(
    "wsdl-unsupported",
    "it uses SOAP with Attachments, and only MTOM is supported",
    attachment,
  );
}
