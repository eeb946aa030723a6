import { LoadError } from "../../xml/loader.ts";
import { isAllowed, type RemoteOptions } from "./options.ts";

const MOST_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 8000;

export interface Download {
  /** After redirects. */
  readonly url: string;
  readonly content: Uint8Array;
}

/** A failure that another attempt may not meet. */
class PassingFailure extends Error {}

/** Fetches a document from allowed hosts alone. Rejects with a LoadError. */
export async function download(
  url: string,
  options: RemoteOptions,
  signal?: AbortSignal,
): Promise<Download> {
  const { retries = 2 } = options;
  for (let attempt = 0;; attempt++) {
    try {
      return await attemptInTime(url, options, signal);
    } catch (thrown) {
      if (!(thrown instanceof PassingFailure)) throw thrown;
      const tries = attempt === 0 ? "" : ` (${attempt + 1} attempts)`;
      if (attempt >= retries) refuse(url, thrown.message + tries);
      const pause = Math.min(FIRST_PAUSE_MS * 2 ** attempt, LONGEST_PAUSE_MS);
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
}

async function attemptInTime(
  url: string,
  options: RemoteOptions,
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
      throw new PassingFailure(`no complete answer in ${timeoutSeconds} s`);
    }
    // How fetch reports any failure of the network.
    if (!(thrown instanceof TypeError)) throw thrown;
    const { message } = thrown.cause instanceof Error ? thrown.cause : thrown;
    throw new PassingFailure(
      message.replace(/^error sending request.*?\): /, ""),
    );
  }
}

async function follow(
  first: string,
  options: RemoteOptions,
  signal: AbortSignal,
): Promise<Download> {
  let url = new URL(first);
  for (let hop = 0; hop <= MOST_REDIRECTS; hop++) {
    const response = await fetch(url, {
      signal,
      redirect: "manual",
      headers: { accept: "application/xml, text/xml, */*;q=0.1" },
    });
    if (response.status === 200) {
      return { url: url.href, content: await bodyOf(first, response, options) };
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
  options: RemoteOptions,
): URL {
  const location = REDIRECTS.includes(status) ? headers.get("location") : null;
  const to = location === null ? null : URL.parse(location, from);
  if (!to) {
    const answer = `the server answered ${status} ${statusText}`.trim();
    if (status >= 500 || status === 408 || status === 429) {
      throw new PassingFailure(answer);
    }
    refuse(first, answer);
  }
  to.hash = to.username = to.password = "";
  if (!isAllowed(to, options)) {
    refuse(
      first,
      `it redirects to ${to.href}, which is on no allowed host`,
      to.host && `If you trust ${to.host}, add it to remote.allowedHosts.`,
    );
  }
  if (from.protocol === "https:" && to.protocol === "http:") {
    refuse(first, `it redirects to ${to.href}, which is not encrypted`);
  }
  return to;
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

/** By content, since servers label schemas as HTML and error pages as XML. */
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
