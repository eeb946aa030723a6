/** What differs between SOAP 1.1 and SOAP 1.2. */
import type { Port } from "../../runtime/port.ts";

export interface SoapVersionRules {
  readonly version: Port["soapVersion"];
  /** The namespace of the envelope. */
  readonly envelopeNamespace: string;
  /** The namespace of the SOAP encoding. */
  readonly encodingNamespace: string;
  readonly mediaType: string;
  /** The attribute that says whom a header block is for, and the values that mean us. */
  readonly roleAttribute: string;
  readonly ownRoles: readonly string[];
  /** The value of `mustUnderstand` that is sent. */
  readonly mustUnderstandValue: string;
}

const ENVELOPE_12 = "http://www.w3.org/2003/05/soap-envelope";

export const SOAP_VERSION_RULES: Readonly<
  Record<Port["soapVersion"], SoapVersionRules>
> = {
  "1.1": {
    version: "1.1",
    envelopeNamespace: "http://schemas.xmlsoap.org/soap/envelope/",
    encodingNamespace: "http://schemas.xmlsoap.org/soap/encoding/",
    mediaType: "text/xml",
    roleAttribute: "actor",
    ownRoles: ["", "http://schemas.xmlsoap.org/soap/actor/next"],
    mustUnderstandValue: "1",
  },
  "1.2": {
    version: "1.2",
    envelopeNamespace: ENVELOPE_12,
    encodingNamespace: "http://www.w3.org/2003/05/soap-encoding",
    mediaType: "application/soap+xml",
    roleAttribute: "role",
    ownRoles: [
      "",
      `${ENVELOPE_12}/role/next`,
      `${ENVELOPE_12}/role/ultimateReceiver`,
    ],
    mustUnderstandValue: "true",
  },
};

const ALL_VERSION_RULES = Object.values(SOAP_VERSION_RULES);

export function versionRulesOf(
  namespace: string,
): SoapVersionRules | undefined {
  return ALL_VERSION_RULES.find((rules) =>
    rules.envelopeNamespace === namespace
  );
}
