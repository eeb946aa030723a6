/** Writes WS-Security's Timestamp (SOAP Message Security §10) and UsernameToken. */
import type { AnyElement } from "../../runtime/data.ts";
import { printBase64 } from "../../runtime/values/binary.ts";
import { concatBytes } from "../../xml/chunks.ts";
import type { QName } from "../../xml/names.ts";
import { asMandatory } from "../message/envelope.ts";
import { nodeOf } from "../message/nodes.ts";
import type { SoapVersionRules } from "../message/versions.ts";

const OASIS = "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-";
export const WSSE: string = `${OASIS}wssecurity-secext-1.0.xsd`;
const WSU = `${OASIS}wssecurity-utility-1.0.xsd`;
const PROFILE = `${OASIS}username-token-profile-1.0`;
const BASE64 = `${OASIS}soap-message-security-1.0#Base64Binary`;

export const SECURITY: QName = { namespace: WSSE, localName: "Security" };

/** How long a message is good for, unless an option says otherwise. */
export const DEFAULT_SECONDS = 300;

/**
 * The `wsse:Security` block, with `mustUnderstand` as the SOAP version spells
 * it.
 */
export function securityHeader(
  content: AnyElement[],
  versionRules: SoapVersionRules,
): AnyElement {
  const block = nodeOf(WSSE, "wsse:Security", content);
  return asMandatory(
    { ...block, $xmlns: { wsse: WSSE, wsu: WSU } },
    versionRules,
  );
}

export function timestamp(seconds: number): AnyElement {
  const now = Date.now();
  const time = (name: string, at: number) =>
    nodeOf(WSU, name, [new Date(at).toISOString()]);
  return nodeOf(WSU, "wsu:Timestamp", [
    time("wsu:Created", now),
    time("wsu:Expires", now + 1000 * seconds),
  ], { [`{${WSU}}Id`]: `timestamp-${crypto.randomUUID()}` });
}

export async function usernameToken(
  username: string,
  password: string,
  isDigest: boolean,
): Promise<AnyElement> {
  const token = (Type: string, secret: string, rest: AnyElement[] = []) =>
    nodeOf(WSSE, "wsse:UsernameToken", [
      nodeOf(WSSE, "wsse:Username", [username]),
      nodeOf(WSSE, "wsse:Password", [secret], { Type }),
      ...rest,
    ]);
  if (!isDigest) return token(`${PROFILE}#PasswordText`, password);
  const nonce = crypto.getRandomValues(new Uint8Array(16));
  const created = new Date().toISOString();
  return token(
    `${PROFILE}#PasswordDigest`,
    await digestOf(nonce, created, password),
    [
      nodeOf(WSSE, "wsse:Nonce", [printBase64(nonce)], {
        EncodingType: BASE64,
      }),
      nodeOf(WSU, "wsu:Created", [created]),
    ],
  );
}

/** The password digest of the UsernameToken Profile, §3.1. */
export async function digestOf(
  nonce: Uint8Array,
  created: string,
  password: string,
): Promise<string> {
  const input = concatBytes([
    nonce,
    new TextEncoder().encode(created + password),
  ]);
  const digest = await crypto.subtle.digest(
    "SHA-1",
    input as Uint8Array<ArrayBuffer>,
  );
  return printBase64(new Uint8Array(digest));
}
