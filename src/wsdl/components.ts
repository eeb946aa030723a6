/** The SOAP ports of WSDL 1.1 documents, resolved against their schemas. */
import type { Port } from "../runtime/port.ts";
import type { QName } from "../xml/names.ts";
import type { XmlElement } from "../xml/tree.ts";
import type { ElementDeclaration, TypeDefinition } from "../xsd/components.ts";

export type SoapVersion = Port["soapVersion"];

/** What a policy asks for that a client and a handler can do. */
export type Features = Pick<
  Port,
  "addressing" | "mtom" | "timestamp" | "usernameToken"
>;

/** A `wsdl:port`, or a binding that no service has. */
export interface WsdlPort {
  readonly name: string;
  readonly serviceName?: string;
  readonly documentation?: string;
  /** The root of the file that it is written in. */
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
  /** For WS-Addressing. */
  readonly action: string;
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
  /** The name of its accessor, which an element does not need. */
  readonly name: QName;
  readonly content: ElementDeclaration | TypeDefinition;
  readonly encoding?: SoapVersion;
  readonly documentation?: string;
}
