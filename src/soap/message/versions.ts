/** What differs between SOAP 1.1 and SOAP 1.2. */
import type { Port } from "../../runtime/port.ts";

export interface SoapDialect {
  readonly version: Port["soapVersion"];
  /** The namespace of the envelope. */
  readonly envelope: string;
  /** The namespace of the SOAP encoding. */
  readonly encoding: string;
  readonly mediaType: string;
  /** The attribute that says whom a header block is for, and the values that mean us. */
  readonly roleAttribute: string;
  readonly ownRoles: readonly string[];
  /** The value of `mustUnderstand` that is sent. */
  readonly yes: string;
}

const ENVELOPE_12 = "http://www.w3.org/2003/05/soap-envelope";

export const DIALECTS: Readonly<Record<Port["soapVersion"], SoapDialect>> = {
  "1.1": {
    version: "1.1",
    envelope: "http://schemas.xmlsoap.org/soap/envelope/",
    encoding: "http://schemas.xmlsoap.org/soap/encoding/",
    mediaType: "text/xml",
    roleAttribute: "actor",
    ownRoles: ["", "http://schemas.xmlsoap.org/soap/actor/next"],
    yes: "1",
  },
  "1.2": {
    version: "1.2",
    envelope: ENVELOPE_12,
    encoding: "http://www.w3.org/2003/05/soap-encoding",
    mediaType: "application/soap+xml",
    roleAttribute: "role",
    ownRoles: [
      "",
      `${ENVELOPE_12}/role/next`,
      `${ENVELOPE_12}/role/ultimateReceiver`,
    ],
    yes: "true",
  },
};

const ALL_DIALECTS = Object.values(DIALECTS);

export function dialectOf(namespace: string): SoapDialect | undefined {
  return ALL_DIALECTS.find(({ envelope }) => envelope === namespace);
}
