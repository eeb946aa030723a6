/** Checks the WS-Security Timestamp and UsernameToken of SOAP requests. */
import type { AnyElement } from "../../runtime/data.ts";
import type { Port } from "../../runtime/port.ts";
import { parseBase64, printBase64 } from "../../runtime/values/binary.ts";
import { SoapFault } from "../errors.ts";
import {
  DEFAULT_SECONDS,
  digestOf,
  SECURITY,
  WSSE,
} from "../extensions/security.ts";
import { childNamed, isNamed, textOf } from "../message/nodes.ts";
import type { HandlerSecurity } from "../types.ts";

/** How far the caller's clock may be from ours, in milliseconds. */
const CLOCK_SKEW = 60_000;

export class Authenticator {
  /** The nonces of recent tokens, the oldest first, and when each can be forgotten. */
  readonly #nonces = new Map<string, number>();
  readonly #maxAge: number;

  constructor(
    private readonly port: Port<unknown>,
    private readonly options: HandlerSecurity,
  ) {
    this.#maxAge = 1000 * (options.maxAgeSeconds ?? DEFAULT_SECONDS);
  }

  get needsTimestamp(): boolean {
    return this.options.timestamp ?? this.port.timestamp ?? false;
  }

  /**
   * Returns the user's name if a token is required. Throws one of the faults of
   * WS-Security §12.
   */
  async check(headers: readonly AnyElement[]): Promise<string | undefined> {
    const [security, second] = headers.filter((it) => isNamed(it, SECURITY));
    if (second) {
      refuse("InvalidSecurity", "The Security header is given twice.");
    }
    const stamp = childNamed(security, "Timestamp");
    if (stamp) this.#checkTimes(stamp);
    else if (this.needsTimestamp) {
      refuse("InvalidSecurity", "A Timestamp is required.");
    }
    const { passwordOf, checkPassword } = this.options;
    if (!passwordOf && !checkPassword) return undefined;
    const token = childNamed(security, "UsernameToken") ??
      refuse("InvalidSecurity", "A UsernameToken is required.");
    const username = textOf(childNamed(token, "Username"));
    if (!await this.#isGenuine(token, username)) {
      refuse("FailedAuthentication", "The user name or the password is wrong.");
    }
    return username;
  }

  async #isGenuine(token: AnyElement, username: string): Promise<boolean> {
    const { passwordOf, checkPassword } = this.options;
    const password = childNamed(token, "Password");
    if (!password) return false;
    const given = textOf(password);
    if (!password.attributes?.Type?.endsWith("#PasswordDigest")) {
      if (this.port.usernameToken === "digest") {
        refuse("UnsupportedSecurityToken", "The password must be a digest.");
      }
      if (checkPassword) return await checkPassword(username, given) === true;
      // An unknown user is compared too, so that the time taken is the same.
      const known = await passwordOf?.(username);
      return await isSame(given, known ?? "") && typeof known === "string";
    }
    if (!passwordOf) {
      refuse("UnsupportedSecurityToken", "The password must be text.");
    }
    const nonce = nonceOf(token);
    this.#checkTimes(token);
    const known = await passwordOf(username);
    const created = textOf(childNamed(token, "Created"));
    const expected = await digestOf(nonce, created, known ?? "");
    if (!await isSame(given.trim(), expected) || typeof known !== "string") {
      return false;
    }
    this.#useOnce(printBase64(nonce));
    return true;
  }

  #checkTimes(node: AnyElement): void {
    const timeOf = (name: string) => {
      const text = textOf(childNamed(node, name)).trim();
      const time = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)?$/.exec(text);
      // A time with no zone is in UTC, and not in ours.
      const parsed = time ? Date.parse(time[1] ? text : `${text}Z`) : NaN;
      if (!Number.isNaN(parsed)) return parsed;
      refuse("InvalidSecurity", `The ${node.localName} has no valid ${name}.`);
    };
    const now = Date.now();
    const created = timeOf("Created");
    const expires = childNamed(node, "Expires") ? timeOf("Expires") : Infinity;
    if (created > now + CLOCK_SKEW) {
      refuse(
        "InvalidSecurity",
        `The ${node.localName} is from the future. Check the clock.`,
      );
    }
    if (Math.min(expires, created + this.#maxAge) < now - CLOCK_SKEW) {
      refuse("MessageExpired", `The ${node.localName} has expired.`);
    }
  }

  /**
   * Refuses a replayed nonce. It is called only for a genuine token, so that
   * strangers cannot fill the memory.
   */
  #useOnce(nonce: string): void {
    const now = Date.now();
    for (const [old, until] of this.#nonces) {
      if (until > now) break;
      this.#nonces.delete(old);
    }
    if (this.#nonces.has(nonce)) {
      refuse("FailedAuthentication", "The token has been used before.");
    }
    // By then the token has expired, even if it was dated `CLOCK_SKEW` ahead.
    this.#nonces.set(nonce, now + this.#maxAge + 2 * CLOCK_SKEW);
  }
}

function nonceOf(token: AnyElement): Uint8Array {
  try {
    const nonce = parseBase64(textOf(childNamed(token, "Nonce")));
    if (nonce.length > 0) return nonce;
  } catch {
    // It is refused below.
  }
  refuse("InvalidSecurityToken", "A digest needs a Nonce in base64.");
}

/**
 * Whether two texts are equal. It compares their HMACs under a random key, so
 * that the time taken tells nothing of the secret.
 */
async function isSame(one: string, other: string): Promise<boolean> {
  const salt = crypto.getRandomValues(new Uint8Array(16));
  const key = await crypto.subtle.importKey(
    "raw",
    salt,
    { name: "HMAC", hash: "SHA-256" },
    false,
    ["sign", "verify"],
  );
  const encoder = new TextEncoder();
  const signature = await crypto.subtle.sign("HMAC", key, encoder.encode(one));
  return await crypto.subtle.verify(
    "HMAC",
    key,
    signature,
    encoder.encode(other),
  );
}

function refuse(localName: string, reason: string): never {
  const subcodes = [{ namespace: WSSE, localName }];
  throw new SoapFault(reason, { code: "Client", subcodes });
}
