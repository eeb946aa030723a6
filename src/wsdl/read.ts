/**
 * Reads the SOAP ports of the WSDLs in a schema set. The schema types are
 * useful even without ports, so a port or operation that cannot be called is
 * left out with a warning rather than an error.
 */
import {
  type Diagnostic,
  diagnosticsOf,
  formatPlace,
  warning,
} from "../diagnostics/diagnostic.ts";
import { cached } from "../collections/cached.ts";
import type { XmlElement } from "../xml/tree.ts";
import type { SchemaSet } from "../xsd/components.ts";
import { WSDL_NAMESPACE } from "../xsd/documents/roots.ts";
import { tagOf, tokenOf } from "../xsd/syntax/values.ts";
import type { WsdlBinding, WsdlPort } from "./components.ts";
import {
  childrenOf,
  Definitions,
  documentationIn,
  nameOf,
  rootOf,
} from "./definitions.ts";
import { extensionsOf, OperationReader, soapVersionOf } from "./operations.ts";
import { Policies } from "./policy.ts";

export function readPorts(
  schemas: SchemaSet,
): { ports: WsdlPort[]; diagnostics: Diagnostic[] } {
  const reader = new PortReader(schemas);
  const ports = reader.read();
  return { ports, diagnostics: [...reader.warnings.values()] };
}

class PortReader {
  /**
   * Keyed by place and message, so that a fault in a port type is reported once
   * even when several bindings share it.
   */
  readonly warnings = new Map<string, Diagnostic>();
  readonly #definitions: Definitions;
  readonly #policies: Policies;
  /** The bindings read so far, with null for one that cannot be used. */
  readonly #bindings = new Map<XmlElement, WsdlBinding | null>();

  constructor(private readonly schemas: SchemaSet) {
    const roots = (schemas.wsdls ?? []).map(({ root }) => root);
    for (const root of roots) {
      if (root.namespace === WSDL_NAMESPACE) continue;
      const message = "WSDL 2.0 gives its schemas, but no ports";
      const hint = "For a client, ask the service for its WSDL 1.1.";
      this.#warn(warning("wsdl-unsupported", message, root, { hint }));
    }
    this.#definitions = new Definitions(roots);
    this.#policies = new Policies(roots);
  }

  read(): WsdlPort[] {
    const definitions = this.#definitions;
    const ports = definitions.all("service").flatMap((service) =>
      childrenOf(service, "port").flatMap((port) =>
        this.#attempt(
          `The port "${nameOf(port)}"`,
          () =>
            this.#port(definitions.resolve("binding", port, "binding"), [
              service,
              port,
            ]),
        )
      )
    );
    // A binding that no port uses gets a port of its own, but only if its file
    // has no ports at all.
    const unserved = definitions.all("binding").filter((node) =>
      !this.#bindings.has(node) &&
      childrenOf(rootOf(node), "service").every((service) =>
        childrenOf(service, "port").length === 0
      )
    );
    ports.push(...unserved.flatMap((node) => this.#port(node, []) ?? []));
    if (ports.length === 0 && this.warnings.size === 0) this.#warnOfNoBinding();
    return ports;
  }

  /** Many services publish their port types in a file that the main WSDL imports. */
  #warnOfNoBinding(): void {
    for (const portType of this.#definitions.all("portType")) {
      if (childrenOf(portType, "operation").length === 0) continue;
      const message = `The port type "${
        nameOf(portType)
      }" has no binding, so there is no port to call`;
      const hint =
        "For a client, add the WSDL that has its <binding> to the sources.";
      this.#warn(warning("wsdl-no-binding", message, portType, { hint }));
    }
  }

  /**
   * Makes a port of the binding `node`. `around` holds the `service` and `port`
   * elements, and is empty for a binding that no service uses.
   */
  #port(node: XmlElement, around: XmlElement[]): WsdlPort | undefined {
    const binding = cached(this.#bindings, node, () => {
      const what = `The binding "${nameOf(node)}"`;
      return this.#attempt(what, () => this.#binding(node)).at(0) ?? null;
    });
    if (!binding) return undefined;
    const [service, port = node] = around;
    const [address] = extensionsOf(port, "address");
    const { features, unmet } = this.#policies.assess([
      ...binding.policySubjects,
      ...around,
    ]);
    this.#warnOfPolicy(binding, unmet);
    return {
      name: nameOf(port),
      serviceName: service && nameOf(service),
      documentation: documentationIn(...around.reverse()) ??
        binding.documentation,
      root: rootOf(port),
      address: address && tokenOf(address, "location"),
      binding,
      features,
    };
  }

  #binding(node: XmlElement): WsdlBinding | undefined {
    const name = nameOf(node);
    const soap = extensionsOf(node, "binding").at(0);
    const soapVersion = soap && soapVersionOf(soap);
    const transport = soap && tokenOf(soap, "transport");
    if (!soapVersion || (transport && !/http\/?$/i.test(transport))) {
      const what = soap ? `uses the transport ${transport}` : "is not for SOAP";
      const message = `The binding "${name}" ${what}, and is passed over`;
      return void this.#warn(warning("wsdl-other-binding", message, node));
    }
    const portType = this.#definitions.resolve("portType", node, "type");
    const { schemas } = this;
    const reader = new OperationReader(
      schemas,
      this.#definitions,
      portType,
      soap,
    );
    const bound = childrenOf(node, "operation");
    return {
      name,
      documentation: documentationIn(node, portType),
      soapVersion,
      operations: bound.flatMap((it) =>
        this.#attempt(`The operation "${nameOf(it)}"`, () => reader.read(it))
      ),
      policySubjects: [
        portType,
        node,
        ...bound,
        ...bound.flatMap((it) => childrenOf(it, "input")),
      ],
    };
  }

  #warnOfPolicy({ name }: WsdlBinding, unmet: readonly XmlElement[]): void {
    if (unmet.length === 0) return;
    const needs = new Set(unmet.map((node) => {
      const uri = node.get("URI") ??
        node.attributes.find((it) => it.localName === "PolicyURIs")?.value;
      return uri ? `the policy ${uri}, which is not loaded` : tagOf(node);
    }));
    this.#warn(warning(
      "wsdl-unmet-policy",
      `The policy of "${name}" asks for what the client and the handler ` +
        `do not do: ${[...needs].join(", ")}`,
      unmet[0],
      {
        hint: "Sign or encrypt in the hooks onRequest and onResponse, " +
          "or authenticate with a fetch of your own.",
      },
    ));
  }

  /**
   * Runs `read`, and turns its errors into warnings that `what` is left out.
   * Returns a list of at most one result, for use with `flatMap`.
   */
  #attempt<Result>(what: string, read: () => Result | undefined): Result[] {
    try {
      const result = read();
      return result === undefined ? [] : [result];
    } catch (thrown) {
      for (const found of diagnosticsOf(thrown)) {
        const message = `${what} is left out of the ports: ${found.message}`;
        this.#warn({ ...found, severity: "warning", message });
      }
      return [];
    }
  }

  #warn(found: Diagnostic): void {
    this.warnings.set(formatPlace(found) + found.message, found);
  }
}
