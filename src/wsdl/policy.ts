/**
 * What the WS-Policy of a port asks for.
 *
 * A policy is a tree of `All` and `ExactlyOne` over assertions. Each branch is
 * assessed as the features that it needs and the assertions that we cannot
 * meet. `All` adds its branches up, and `ExactlyOne` takes the first branch
 * with the fewest unmet assertions. So a policy that asks for either a
 * signature or a UsernameToken is met, by the token.
 */
import { isTrue } from "../datatypes/values/boolean.ts";
import { splitList } from "../datatypes/white-space.ts";
import type { XmlElement } from "../xml/tree.ts";
import { WSDL_NAMESPACE } from "../xsd/documents/roots.ts";
import type { Features } from "./components.ts";

const ADDRESSING = "http://www.w3.org/2005/08/addressing";
const ADDRESSING_2004 = "http://schemas.xmlsoap.org/ws/2004/08/addressing";

/** Assertions that ask for nothing beyond what is nested in them. */
const CONTAINERS = new Set(
  `TransportBinding TransportToken SupportingTokens SignedSupportingTokens
  SignedEncryptedSupportingTokens EncryptedSupportingTokens`.split(/\s+/),
);

/**
 * Assertions that need nothing more from us: HTTPS or an HTTP header meets
 * them, or they matter only to signatures.
 */
const HARMLESS =
  /^(HttpsToken|BasicAuthentication|AlgorithmSuite|Layout|Wss1[01]|Trust1[03]|Anonymous(Responses)?|WssUsernameToken1[01]|Created|Nonce)$/;

export interface PolicyAssessment {
  readonly features: Features;
  readonly unmet: readonly XmlElement[];
}

export class Policies {
  /** The top-level policies, which a reference can name. */
  readonly #named: XmlElement[];

  constructor(roots: readonly XmlElement[]) {
    this.#named = roots.flatMap(({ elements }) => elements)
      .filter((it) => isPolicyElement(it) && it.localName === "Policy");
  }

  /**
   * Assesses together all the policies and required extensions that are
   * attached to the given WSDL elements.
   */
  assess(subjects: readonly XmlElement[]): PolicyAssessment {
    return sumOf(subjects.flatMap((subject) => {
      const uris = subject.attributes.find((it) =>
        it.localName === "PolicyURIs"
      );
      const attached = subject.elements.filter((child) =>
        isPolicyElement(child) || child.localName === "UsingAddressing" ||
        (isMarkedRequired(child) &&
          !child.namespace.startsWith(WSDL_NAMESPACE))
      );
      return [
        ...splitList(uris?.value ?? "")
          .map((uri) => this.#follow(uri, subject, [])),
        ...attached.map((child) => this.#assess(child, [])),
      ];
    }));
  }

  /**
   * `open` lists the policies that are being assessed, so that a circular
   * reference does not loop.
   */
  #assess(node: XmlElement, open: readonly XmlElement[]): PolicyAssessment {
    const nested = () => node.elements.map((it) => this.#assess(it, open));
    const { localName } = node;
    if (isPolicyElement(node)) {
      if (localName === "PolicyReference") {
        return this.#follow(node.get("URI")?.trim() ?? "", node, open);
      }
      if (localName !== "ExactlyOne") return sumOf(nested());
      const fewest = nested().sort((a, b) => a.unmet.length - b.unmet.length);
      return fewest.at(0) ?? sumOf([]);
    }
    const isOptional = node.attributes.some((it) =>
      /^(Optional|Ignorable)$/.test(it.localName) && /^(true|1)$/.test(it.value)
    );
    const features = featuresOf(node, isOptional);
    if (isOptional && !features?.addressing && !features?.mtom) {
      return sumOf([]);
    }
    if (features) return sumOf([{ features, unmet: [] }, ...nested()]);
    if (CONTAINERS.has(localName)) return sumOf(nested());
    return { features: {}, unmet: HARMLESS.test(localName) ? [] : [node] };
  }

  /**
   * Assesses the policy that `uri` names. If there is none, the referring
   * element `at` counts as unmet.
   */
  #follow(
    uri: string,
    at: XmlElement,
    open: readonly XmlElement[],
  ): PolicyAssessment {
    const id = uri.replace(/^.*#/, "");
    const found = this.#named.filter(({ attributes }) =>
      attributes.some(({ localName, value }) =>
        localName === "Name"
          ? value === uri
          : /^id$/i.test(localName) && value === id
      )
    );
    const policy = found.find(({ file }) => file === at.file) ?? found.at(0);
    if (!policy) return { features: {}, unmet: [at] };
    if (open.includes(policy)) return sumOf([]);
    return this.#assess(policy, [...open, policy]);
  }
}

function isPolicyElement({ namespace }: XmlElement): boolean {
  return /\/(ws-policy|ws\/20\d\d\/\d\d\/policy)$/.test(namespace);
}

/** The features that an assertion asks for, if it is one that we implement. */
function featuresOf(
  node: XmlElement,
  isOptional: boolean,
): Features | undefined {
  switch (node.localName) {
    case "Addressing":
    case "UsingAddressing": {
      const isOld = node.namespace.startsWith(ADDRESSING_2004);
      const isInPolicy = node.parent?.namespace !== WSDL_NAMESPACE;
      const isRequired = isInPolicy ? !isOptional : isMarkedRequired(node);
      const namespace = isOld ? ADDRESSING_2004 : ADDRESSING;
      return {
        addressing: { namespace, ...!isRequired && { optional: true } },
      };
    }
    case "OptimizedMimeSerialization":
    case "MTOM":
      return { mtom: isOptional ? "optional" : "required" };
    case "IncludeTimestamp":
      return { timestamp: true };
    case "UsernameToken":
      return { usernameToken: "text" };
    case "HashPassword":
      return { usernameToken: "digest" };
  }
}

/**
 * Merges assessments. A later value of a feature wins, except that addressing
 * stays required if any assessment requires it.
 */
function sumOf(all: readonly PolicyAssessment[]): PolicyAssessment {
  const features: Features = Object.assign({}, ...all.map((it) => it.features));
  const addressing = all.map((it) => it.features.addressing)
    .find((it) => it && !it.optional);
  return {
    features: { ...features, ...addressing && { addressing } },
    unmet: all.flatMap(({ unmet }) => unmet),
  };
}

/** `wsdl:required` is an `xs:boolean` (WSDL 1.1 §2.1.3). */
function isMarkedRequired(extension: XmlElement): boolean {
  return isTrue(extension.get("required", WSDL_NAMESPACE));
}
