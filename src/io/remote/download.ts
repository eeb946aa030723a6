import { LoadError } from "../../xml/loader.ts";
import { inDeclaredEncoding } from "./charset.ts";
import { isAllowed, type RemoteOptions, withoutQuery } from "./options.ts";

const MOST_REDIRECTS = 10;
/** RFC 9110 §15.3: 203 is a proxy's copy; the other 2xx are not the whole document. */
const SUCCESSES = [200, 203];
const REDIRECTS = [301, 302, 303, 307, 308];
/**
 * Other 5xx errors may be temporary, but these would recur (RFC 9110 §15.6).
 */
const LASTING_SERVER_ERRORS = [501, 505];
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 8000;
const LONGEST_RETRY_AFTER_MS = 60_000;

export interface Download {
  /**
   * The URL after redirects. Its query is the one that was asked for, never a
   * redirect's.
   */
  readonly url: string;
  /**
   * The bytes, in the encoding that their byte order mark or XML declaration
   * names, so that they can be read without the HTTP header.
   */
  readonly content: Uint8Array;
  /** The bytes as the server sent them. */
  readonly original?: Uint8Array;
}

export interface DownloadOptions {
  readonly signal?: AbortSignal;
  /** The words for allowing a host: "add example.org to remote.allowedHosts". */
  readonly howToAllow?: (host: string) => string;
}

/** A failure that may be temporary, and so is worth retrying. */
class TemporaryFailure extends Error {
  constructor(message: string, readonly retryAfterMs = 0) {
    super(message);
  }
}

/** Fetches a document from allowed hosts alone. Rejects with a LoadError. */
export async function download(
  url: string,
  remote: RemoteOptions,
  { signal, howToAllow }: DownloadOptions = {},
): Promise<Download> {
  const { retries = 2 } = remote;
  for (let attempt = 0;; attempt++) {
    try {
      return await attemptInTime(url, { ...remote, howToAllow }, signal);
    } catch (thrown) {
      if (!(thrown instanceof TemporaryFailure)) throw thrown;
      const { message, retryAfterMs } = thrown;
      if (retryAfterMs > LONGEST_RETRY_AFTER_MS) {
        const seconds = Math.ceil(retryAfterMs / 1000);
        refuse(url, message, `It asks to be tried again in ${seconds} s.`);
      }
      const tries = attempt === 0 ? "" : ` (${attempt + 1} attempts)`;
      if (attempt >= retries) refuse(url, message + tries);
      const backOff = Math.min(FIRST_PAUSE_MS * 2 ** attempt, LONGEST_PAUSE_MS);
      await pause(Math.max(backOff, retryAfterMs), signal);
    }
  }
}

function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = () => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", end);
      resolve();
    };
    const timer = setTimeout(end, milliseconds);
    signal?.addEventListener("abort", end);
  });
}

type Settings = RemoteOptions & Pick<DownloadOptions, "howToAllow">;

async function attemptInTime(
  url: string,
  options: Settings,
  outer: AbortSignal | undefined,
): Promise<Download> {
  const { timeoutSeconds = 30 } = options;
  const timeout = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
  try {
    const signal = outer ? AbortSignal.any([outer, timeout]) : timeout;
    return await follow(url, options, signal);
  } catch (thrown) {
    outer?.throwIfAborted();
    if (timeout.aborted) {
      throw new TemporaryFailure(`no complete answer in ${timeoutSeconds} s`);
    }
    // fetch reports every network failure as a TypeError.
    if (!(thrown instanceof TypeError)) throw thrown;
    const { message } = thrown.cause instanceof Error ? thrown.cause : thrown;
    throw new TemporaryFailure(
      message.replace(/^error sending request.*?\): /, ""),
    );
  }
}

async function follow(
  first: string,
  options: Settings,
  signal: AbortSignal,
): Promise<Download> {
  let url = new URL(first);
  for (let hop = 0; hop <= MOST_REDIRECTS; hop++) {
    const response = await fetch(url, {
      signal,
      redirect: "manual",
      headers: { accept: "application/xml, text/xml, */*;q=0.1" },
    });
    if (SUCCESSES.includes(response.status)) {
      const original = await bodyOf(first, response, options);
      const type = response.headers.get("content-type") ?? "";
      return {
        url: withoutQuery(url.href) + new URL(first).search,
        content: inDeclaredEncoding(original, type),
        original,
      };
    }
    await response.body?.cancel();
    url = redirectOf(first, url, response, options);
  }
  refuse(first, `it redirects more than ${MOST_REDIRECTS} times`);
}

function redirectOf(
  first: string,
  from: URL,
  { status, statusText, headers }: Response,
  options: Settings,
): URL {
  const location = REDIRECTS.includes(status) ? headers.get("location") : null;
  const to = location === null ? null : URL.parse(location, from);
  if (!to) {
    const answer = `the server answered ${status} ${statusText}`.trim();
    const mayPass = status === 408 || status === 429 ||
      (status >= 500 && !LASTING_SERVER_ERRORS.includes(status));
    if (mayPass) throw new TemporaryFailure(answer, retryAfterOf(headers));
    const needsLogin = status === 401 || status === 403;
    const hint = "We send no credentials. Keep a copy in the project.";
    refuse(first, answer, needsLogin ? hint : undefined);
  }
  to.hash = "";
  to.username = "";
  to.password = "";
  const shown = withoutQuery(to.href);
  const { howToAllow = () => "add it to remote.allowedHosts" } = options;
  if (!isAllowed(to, options)) {
    refuse(
      first,
      `it redirects to ${shown}, which is on no allowed host`,
      to.host && `If you trust ${to.host}, ${howToAllow(to.host)}.`,
    );
  }
  if (from.protocol === "https:" && to.protocol === "http:") {
    refuse(first, `it redirects to ${shown}, which is not encrypted`);
  }
  return to;
}

/** RFC 9110 §10.2.3: a number of seconds, or a date. */
function retryAfterOf(headers: Headers): number {
  const value = headers.get("retry-after") ?? "";
  const milliseconds = /^\d+$/.test(value)
    ? Number(value) * 1000
    : Date.parse(value) - Date.now();
  return milliseconds > 0 ? milliseconds : 0;
}

async function bodyOf(
  url: string,
  response: Response,
  { maxBytes = 50_000_000 }: RemoteOptions,
): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > maxBytes) {
      const hint = "If that is as it should be, raise remote.maxBytes.";
      refuse(url, `it is larger than ${maxBytes} bytes`, hint);
    }
    chunks.push(chunk);
  }
  const content = await new Blob(chunks).bytes();
  if (size === 0) refuse(url, "the server sent an empty document");
  if (isWebPage(content, response.headers.get("content-type") ?? "")) {
    refuse(
      url,
      "the server sent an HTML page in place of the document",
      "It may be an error page, a login page or a file viewer. Use the URL of the raw file.",
    );
  }
  return content;
}

/**
 * Whether the response is an HTML page. The content decides, since servers
 * label schemas as HTML and error pages as XML.
 */
function isWebPage(content: Uint8Array, type: string): boolean {
  const start = new TextDecoder().decode(content.subarray(0, 4096))
    .replace(/[\0\ufffd]|<!--.*?-->|<\?.*?\?>/gs, "").trimStart();
  const isLabelledHtml = /^text\/html/i.test(type);
  if (!/^<(!doctype\s+html|html|head|body|h1|title|meta)[\s>]/i.test(start)) {
    return isLabelledHtml && !start.startsWith("<");
  }
  // XHTML that is served as XML may be a document to validate.
  return isLabelledHtml || !start.includes("http://www.w3.org/1999/xhtml");
}

function refuse(url: string, why: string, hint?: string): never {
  throw new LoadError("unreadable", `Cannot fetch ${url}: ${why}`, hint);
}
