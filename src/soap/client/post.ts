/** Posts a SOAP request once, with a timeout, and reads the whole response. */
import {
  type Diagnostic,
  DiagnosticError,
} from "../../diagnostics/diagnostic.ts";
import { printable } from "../../diagnostics/printable.ts";
import { SoapError, type SoapErrorKind } from "../errors.ts";
import type { ClientOptions } from "../types.ts";
import { BodyBuffer } from "../transport/http.ts";

const DEFAULT_TIMEOUT_SECONDS = 60;
const DEFAULT_MAX_BYTES = 100_000_000;
/** The longest delay that a timer takes, in milliseconds. */
const MAX_DELAY = 2 ** 31 - 1;
/** How many bytes of the body an error keeps, and how many characters its message shows. */
const KEPT = 2000, SHOWN = 300;

export type PostOptions =
  & Pick<ClientOptions, "fetch" | "timeoutSeconds" | "maxBytes">
  & { readonly signal?: AbortSignal };

export class Post {
  /** The body of the response, as far as it has come. */
  readonly buffer = new BodyBuffer();
  #response: Response | undefined;

  constructor(private readonly operation: string, private readonly url: URL) {}

  /** Throws a `SoapError`, or the reason of the caller's signal. */
  async send(
    headers: HeadersInit,
    body: BodyInit,
    options: PostOptions,
  ): Promise<Response> {
    const { signal, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = options;
    signal?.throwIfAborted();
    const controller = new AbortController();
    // Redirects are not followed, since that would repeat the call and take its
    // credentials elsewhere.
    const init = {
      method: "POST",
      headers,
      body,
      redirect: "manual",
      signal: controller.signal,
    } as const;
    return await new Promise((resolve, reject) => {
      const stopWatching = () => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", passOn);
      };
      // This rejects the promise directly, since a user's own `fetch` may
      // ignore the signal.
      const abort = (reason: unknown) => {
        stopWatching();
        reject(reason);
        controller.abort(reason);
        this.buffer.cancel();
      };
      const passOn = () => abort(signal?.reason);
      const timer = setTimeout(
        () => abort(this.#timeoutError(timeoutSeconds)),
        Math.min(1000 * timeoutSeconds, MAX_DELAY),
      );
      signal?.addEventListener("abort", passOn);
      this.#exchange(init, options).finally(stopWatching).then(resolve, reject);
    });
  }

  /**
   * Builds an error whose message is the operation, its URL and then `what`.
   * The URL's query is left out, since it may hold a secret key.
   */
  error(
    kind: SoapErrorKind,
    what: string,
    { diagnostics = [], cause }: {
      diagnostics?: readonly Diagnostic[];
      cause?: unknown;
    } = {},
  ): SoapError {
    const { origin, pathname } = this.url;
    const status = this.#response?.status;
    const body = new TextDecoder().decode(this.buffer.bytes.subarray(0, KEPT));
    const start = printable(body.replace(/\s+/g, " ").trim().slice(0, SHOWN));
    const lines = [
      `${this.operation} at ${origin}${pathname} ${what}.`,
      diagnostics.length > 0 &&
      new DiagnosticError(diagnostics.slice(0, 10)).message,
      status !== undefined &&
      `HTTP ${status}, ${
        start ? `and the body starts: ${start}` : "with no body."
      }`,
    ];
    const message = lines.filter(Boolean).join("\n");
    return new SoapError(kind, message, { status, body, diagnostics, cause });
  }

  #timeoutError(seconds: number): SoapError {
    const what = this.#response
      ? "the answer was not complete"
      : "no answer came";
    return this.error("timeout", `timed out: ${what} in ${seconds} s`);
  }

  async #exchange(
    init: RequestInit,
    { fetch: own, maxBytes = DEFAULT_MAX_BYTES }: PostOptions,
  ): Promise<Response> {
    let response: Response;
    try {
      response = await (own
        ? own(new Request(this.url, init), init)
        : fetch(this.url, init));
    } catch (cause) {
      throw this.error("network", `got no answer: ${reasonOf(cause)}`, {
        cause,
      });
    }
    this.#response = response;
    const fits = await this.buffer.fill(response, maxBytes).catch((cause) => {
      throw this.error("cut-off", "got an answer that is cut off", { cause });
    });
    if (fits) return response;
    throw this.error(
      "too-large",
      `got an answer of more than ${maxBytes} bytes, which is the option maxBytes`,
    );
  }
}

/** Node says only "fetch failed", and keeps the reason in the cause. */
function reasonOf(thrown: unknown): string {
  if (!(thrown instanceof Error)) return `${thrown}`;
  return (thrown.cause instanceof Error && reasonOf(thrown.cause)) ||
    thrown.message;
}
