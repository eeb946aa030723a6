/**
 * Describes the operations of a WSDL for the generated `ports` object. Each
 * gets a "rule": plain data that tells the SOAP client and server which
 * elements its messages hold, and under which property names.
 */
import type {
  MessageRule,
  OperationRule,
  PartRule,
} from "../../runtime/port.ts";
import type {
  WsdlBinding,
  WsdlMessage,
  WsdlOperation,
  WsdlPart,
} from "../../wsdl/components.ts";
import type { TypeScriptModel } from "../model.ts";
import { UniqueNames } from "../names/identifiers.ts";
import { partsOfOperation } from "./roots.ts";

/** Raised whenever an older client or handler would misread newer `ports`. */
export const PORT_VERSION = 1;

export class PortDescriber {
  constructor(private readonly model: TypeScriptModel) {}

  /**
   * The operations with their method names, except those whose parts the
   * `roots` option left out. A method named `then` would make the client look
   * like a promise, so it becomes `then_`.
   */
  operationsOf({ operations }: WsdlBinding): [string, WsdlOperation][] {
    const keys = new UniqueNames().claimAll(operations.map(({ name }) => {
      const key = this.model.names.camelCase(name);
      return [key === "then" ? "then_" : key];
    }));
    const { elements, types } = this.model.indexed;
    const isKept = ({ content }: WsdlPart) =>
      content.kind === "element" ? elements.has(content) : types.has(content);
    return operations.flatMap((operation, at): [string, WsdlOperation][] =>
      partsOfOperation(operation).every(isKept) ? [[keys[at], operation]] : []
    );
  }

  /**
   * The parts with their property names. A header element that is bound twice
   * counts once.
   */
  partsOf(
    given: readonly WsdlPart[],
    areHeaders = false,
  ): [string, WsdlPart][] {
    const parts = !areHeaders
      ? given
      : given.filter((part, at) =>
        part.content.kind !== "element" ||
        given.findIndex(({ content }) => content === part.content) === at
      );
    const { names } = this.model;
    const keys = new UniqueNames().claimAll(
      parts.map(({ name, content }) =>
        areHeaders && content.kind === "element"
          ? [
            names.camelCase(content.name.localName),
            names.qualifiedCamelCase(content.name),
          ]
          : [names.camelCase(name.localName)]
      ),
    );
    return parts.map((part, at) => [keys[at], part]);
  }

  /**
   * The faults, keyed by the `name` that their detail has at run time: the
   * element's name, or else the fault's.
   */
  faultsOf({ faults }: WsdlOperation) {
    return new Map(faults.map((fault) => {
      const { content } = fault.part;
      const isElement = content.kind === "element";
      return [isElement ? this.model.entryName(content) : fault.name, fault];
    }));
  }

  ruleOf(operation: WsdlOperation): OperationRule {
    const { name, soapAction, input, output } = operation;
    const faults = [...this.faultsOf(operation)].map(([key, fault]) => ({
      ...this.#partRule([key, fault.part]),
      action: fault.action,
    }));
    return {
      name,
      soapAction,
      input: this.#messageRule(input, soapAction),
      ...output && { output: this.#messageRule(output, soapAction) },
      ...faults.length > 0 && { faults },
    };
  }

  #messageRule(message: WsdlMessage, soapAction: string): MessageRule {
    const { action, wrapper, parts, headers } = message;
    return {
      ...action !== soapAction && { action },
      ...wrapper && { wrapper },
      parts: this.partsOf(parts).map((it) => this.#partRule(it)),
      ...headers.length > 0 && {
        headers: this.partsOf(headers, true).map((it) => this.#partRule(it)),
      },
    };
  }

  #partRule([key, { name, content, encoding }]: [string, WsdlPart]): PartRule {
    return {
      key,
      ...content.kind === "element"
        ? { element: this.model.entryName(content) }
        : { type: this.model.names.tagOf(content), name },
      ...encoding && { encoding },
    };
  }
}
