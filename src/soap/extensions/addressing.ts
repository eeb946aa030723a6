/**
 * Writes and checks the headers of WS-Addressing 1.0, and of its submission of
 * August 2004. Only the "anonymous" reply address is supported, which means
 * that the answer comes back on the request's connection.
 */
import type { AnyElement } from "../../runtime/data.ts";
import type { Port } from "../../runtime/port.ts";
import { SoapFault } from "../errors.ts";
import { asMandatory } from "../message/envelope.ts";
import { childNamed, childrenOf, nodeOf, textOf } from "../message/nodes.ts";
import type { SoapVersionRules } from "../message/versions.ts";

export const ADDRESSING = "http://www.w3.org/2005/08/addressing";
const ADDRESSING_2004 = "http://schemas.xmlsoap.org/ws/2004/08/addressing";

export function isAddressing({ namespace }: AnyElement): boolean {
  return namespace === ADDRESSING || namespace === ADDRESSING_2004;
}

/** The addressing headers that a client sends with a request. */
export function requestAddressing(
  { namespace, optional }: NonNullable<Port["addressing"]>,
  versionRules: SoapVersionRules,
  { action, to, id, isOneWay }: {
    action: string;
    to: string;
    id: string;
    isOneWay: boolean;
  },
): AnyElement[] {
  const block = (name: string, content: string | AnyElement) =>
    nodeOf(namespace, `wsa:${name}`, [content]);
  const address = block("Address", anonymousIn(namespace));
  return [
    ...[block("Action", action), block("To", to)]
      .map((it) => optional ? it : asMandatory(it, versionRules)),
    block("MessageID", id),
    ...isOneWay ? [] : [block("ReplyTo", address)],
  ];
}

/** The id of the request that an answer says it is for. */
export function relatedIdOf(blocks: readonly AnyElement[]): string | undefined {
  const relation = blocks.find((it) =>
    isAddressing(it) && it.localName === "RelatesTo" &&
    /reply$/i.test(it.attributes?.RelationshipType ?? "reply")
  );
  return relation && textOf(relation).trim();
}

/** The addressing of a request, as a handler sees it. */
export class RequestAddressing {
  readonly #blocks: readonly AnyElement[];
  readonly #namespace: string;

  constructor(
    headers: readonly AnyElement[],
    /** The addressing that the WSDL asks for, if any. */
    private readonly asked: Port["addressing"],
  ) {
    this.#blocks = headers.filter(isAddressing);
    this.#namespace = this.#blocks.at(0)?.namespace ?? asked?.namespace ??
      ADDRESSING;
  }

  get action(): string | undefined {
    return textOf(this.#block("Action")).trim() || undefined;
  }

  /**
   * Throws a fault if `wsa:Action` is missing or wrong, where the WSDL asks for
   * addressing (WS-Addressing SOAP Binding §6.4).
   */
  check(expectedAction: string): void {
    const { action, asked } = this;
    if (!asked) return;
    if (!action && (!asked.optional || this.#blocks.length > 0)) {
      this.#refuse(
        "MessageAddressingHeaderRequired",
        "The header wsa:Action is required.",
      );
    }
    if (action && action !== expectedAction) {
      this.#refuse(
        "ActionNotSupported",
        `The action of this request is ${expectedAction}, not ${action}.`,
      );
    }
  }

  /**
   * Refuses a reply address that is not anonymous. An answer always goes back
   * on the same connection, and never to an address that the caller names.
   */
  checkReplyAddresses(): void {
    if (this.#blocks.length === 0) return;
    for (const name of ["ReplyTo", "FaultTo"]) {
      const address = textOf(childNamed(this.#block(name), "Address")).trim();
      const isBack = ["", anonymousIn(this.#namespace), `${ADDRESSING}/none`]
        .includes(address);
      if (isBack) continue;
      this.#refuse(
        "OnlyAnonymousAddressSupported",
        `The address in wsa:${name} must be the anonymous one.`,
      );
    }
  }

  /**
   * The addressing headers of the answer. `action` is undefined for a fault
   * that the WSDL does not declare.
   */
  reply(action: string | undefined): AnyElement[] {
    if (this.#blocks.length === 0) return [];
    const namespace = this.#namespace;
    const block = (name: string, text: string) =>
      nodeOf(namespace, `wsa:${name}`, [text]);
    const id = textOf(this.#block("MessageID")).trim();
    const fault = namespace === ADDRESSING ? "/soap/fault" : "/fault";
    const marker = namespace === ADDRESSING &&
      { [`{${ADDRESSING}}IsReferenceParameter`]: "true" };
    const parameters = childrenOf(
      childNamed(this.#block("ReplyTo"), "ReferenceParameters"),
    );
    return [
      block("Action", action ?? namespace + fault),
      block("To", anonymousIn(namespace)),
      block("MessageID", `urn:uuid:${crypto.randomUUID()}`),
      ...id ? [block("RelatesTo", id)] : [],
      ...parameters.map((it) => ({
        ...it,
        attributes: { ...it.attributes, ...marker },
      })),
    ];
  }

  #block(localName: string): AnyElement | undefined {
    return this.#blocks.find((it) => it.localName === localName);
  }

  #refuse(localName: string, reason: string): never {
    const subcodes = [{ namespace: this.#namespace, localName }];
    throw new SoapFault(reason, { code: "Client", subcodes });
  }
}

function anonymousIn(namespace: string): string {
  return namespace +
    (namespace === ADDRESSING ? "/anonymous" : "/role/anonymous");
}
