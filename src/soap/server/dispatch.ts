/** Finds the WSDL operations that a SOAP request may be for. */
import { didYouMean } from "../../diagnostics/nearest.ts";
import type { OperationRule, Port } from "../../runtime/port.ts";
import { cached } from "../../collections/cached.ts";
import { clark, type QName } from "../../xml/names.ts";
import { SoapFault } from "../errors.ts";
import type { Envelope } from "../message/envelope.ts";
import { accessorsOf, describeElement } from "../message/read-message.ts";
import type { PortSchema } from "../message/schema.ts";

export interface OperationRoute {
  /** The name of the service's method for the operation. */
  readonly key: string;
  /** The operation's messages and action, as the WSDL describes them. */
  readonly rule: OperationRule;
}

export class OperationDispatcher {
  /** The operations, by the name of the body's first element; "" for none. */
  readonly #routes = new Map<string, OperationRoute[]>();
  readonly #names: QName[] = [];

  constructor(port: Port<unknown>, private readonly schema: PortSchema) {
    for (const [key, rule] of Object.entries(port.operations)) {
      const { wrapper, parts: [first] } = rule.input;
      const name = wrapper ?? (first && schema.nameOf(first));
      cached(this.#routes, name ? clark(name) : "", () => []).push({
        key,
        rule,
      });
      if (name) this.#names.push(name);
    }
  }

  /**
   * The operations that a request may be for, the likeliest first. The body's
   * first element decides, as the Basic Profile asks (R1127). Operations that
   * share that element are told apart by the action, and then by their parts.
   */
  routesFor(envelope: Envelope, action: string | undefined): OperationRoute[] {
    const [first] = envelope.body;
    const routes = this.#routes.get(first ? clark(first) : "") ?? [];
    const named = routes.filter(({ rule }) =>
      action && (rule.soapAction === action || rule.input.action === action)
    );
    const left = named.length > 0 ? named : routes;
    if (left.length < 2) return left;
    return left.map((route) => ({
      route,
      misfit: this.#misfit(route, envelope),
    }))
      .sort((a, b) => a.misfit - b.misfit).map(({ route }) => route);
  }

  /** The fault for a request that no operation takes. */
  refusalOf({ body: [first] }: Envelope): SoapFault {
    if (!first) return new SoapFault("The body is empty.", { code: "Client" });
    const namesake = this.#names.find((it) => it.localName === first.localName);
    const hint = namesake
      ? `Expected ${describeElement(namesake)}.`
      : didYouMean(first.localName, this.#names.map((it) => it.localName)) ??
        "";
    const reason = `No operation takes ${describeElement(first)}. ${hint}`;
    return new SoapFault(reason.trim(), { code: "Client" });
  }

  /** How many of the parts differ from the request in number, name or `xsi:type`. */
  #misfit({ rule: { input } }: OperationRoute, envelope: Envelope): number {
    const { schema } = this;
    const nodes = accessorsOf(input, envelope);
    const differing = input.parts.filter((part) => {
      const { localName } = schema.nameOf(part);
      const node = nodes.find((it) => it.localName === localName);
      const type = node && schema.typeNamedBy(node);
      return !node ||
        (type !== undefined && !schema.isDerived(type, schema.typeOf(part)));
    });
    return Math.abs(nodes.length - input.parts.length) + differing.length;
  }
}
