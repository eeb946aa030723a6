/** The SOAP ports of WSDL 1.1 documents, resolved against their schemas. */
import type { Port } from "../runtime/port.ts";
import type { QName } from "../xml/names.ts";
import type { XmlElement } from "../xml/tree.ts";
import type { ElementDeclaration, TypeDefinition } from "../xsd/components.ts";

export type SoapVersion = Port["soapVersion"];

/** The requirements of a WS-Policy that our client and handler can meet. */
export type Features = Pick<
  Port,
  "addressing" | "mtom" | "timestamp" | "usernameToken"
>;

/** A `wsdl:port`. A binding that no service uses also becomes one. */
export interface WsdlPort {
  readonly name: string;
  readonly serviceName?: string;
  readonly documentation?: string;
  /** The root element of the WSDL file that defines the port. */
  readonly root: XmlElement;
  readonly address?: string;
  readonly binding: WsdlBinding;
  readonly features: Features;
}

export interface WsdlBinding {
  readonly name: string;
  readonly documentation?: string;
  readonly soapVersion: SoapVersion;
  readonly operations: readonly WsdlOperation[];
  /** The elements whose policies apply to each port of the binding. */
  readonly policySubjects: readonly XmlElement[];
}

export interface WsdlOperation {
  readonly name: string;
  readonly documentation?: string;
  readonly soapAction: string;
  readonly input: WsdlMessage;
  readonly output?: WsdlMessage;
  readonly faults: readonly WsdlFault[];
}

/** A message as one operation binds it. */
export interface WsdlMessage {
  /** The message's WS-Addressing action URI. */
  readonly action: string;
  /** In the RPC style, the element that encloses the parts. */
  readonly wrapper?: QName;
  readonly parts: readonly WsdlPart[];
  readonly headers: readonly WsdlPart[];
}

export interface WsdlFault {
  readonly name: string;
  readonly action: string;
  readonly part: WsdlPart;
}

export interface WsdlPart {
  /**
   * The name of the element that carries a part given by type. A part given by
   * element does not need it.
   */
  readonly name: QName;
  readonly content: ElementDeclaration | TypeDefinition;
  /**
   * With `use="encoded"`, the version of the SOAP encoding. Missing for a literal
   * part.
   */
  readonly encoding?: SoapVersion;
  readonly documentation?: string;
}
