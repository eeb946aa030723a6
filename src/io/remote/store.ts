import { LoadError } from "../../xml/loader.ts";
import {
  makeFolder,
  readBytes,
  removeEmptyFolder,
  removeFile,
  replaceFile,
  statusOf,
} from "../files.ts";
import { quickHash, sha256 } from "../hash.ts";
import { relativePath, resolvePath } from "../locations.ts";
import { dirname, join } from "../paths.ts";
import type { Download } from "./download.ts";
import { type Pin, readPins, writePins } from "./lock-file.ts";
import { isAllowed, type RemoteOptions, withoutQuery } from "./options.ts";

export interface StoreOptions {
  /** Nothing is pinned or written. */
  readonly readOnly?: boolean;
  /** Everything is fetched again, whatever is pinned. */
  readonly refresh?: boolean;
  readonly signal?: AbortSignal;
}

/**
 * Remote documents. Each is fetched once, and a copy is kept in the project. It
 * is "pinned": `jaxb.lock` records its hash, which the copy must match.
 */
export class RemoteStore {
  /** The pins as they were read from the lock file, by URL. */
  readonly pinned: ReadonlyMap<string, Pin>;
  /** What was fetched, by the URL asked for. */
  readonly fetched = new Map<string, Download & { pin: Pin }>();
  readonly #loads = new Map<string, Promise<Download>>();
  readonly #saved = new Set<string>();
  readonly #lockFile: string;
  readonly #folder: string;

  constructor(
    readonly root: string,
    readonly remote: RemoteOptions,
    readonly options: StoreOptions,
  ) {
    this.#lockFile = join(root, "jaxb.lock");
    this.#folder = resolvePath(remote.directory ?? "jaxb-remote", root);
    this.pinned = readPins(this.#lockFile);
  }

  /** Rejects with a LoadError. */
  load(url: string): Promise<Download> {
    const loading = this.#loads.get(url) ?? this.#load(url);
    this.#loads.set(url, loading);
    return loading;
  }

  /**
   * A text that changes when the URL's pin does, so that work which used the
   * document can be run again. Undefined if the URL is not pinned or is no
   * longer allowed.
   */
  pinOf(url: string): string | undefined {
    const pin = this.fetched.get(url)?.pin ?? this.pinned.get(url);
    if (!pin || this.#refusal(url, pin)) return undefined;
    return pin.finalUrl ? `${pin.sha256} ${pin.finalUrl}` : pin.sha256;
  }

  /**
   * The path of the local copy. Only harmless characters of the URL reach it.
   */
  copyOf(url: string): string {
    const { host, pathname } = new URL(url);
    const harmless = (text: string) =>
      text.replace(/[^\w-]/g, "_").slice(0, 60);
    const [, stem, extension = ""] = /([^/]*?)(\.\w{1,8})?$/.exec(pathname)!;
    const mark = quickHash(url).toString(16).padStart(8, "0");
    const folder = host.split(".").map(harmless).join(".").replace(
      /^\.*|\.*$/g,
      "",
    );
    return join(this.#folder, folder, `${harmless(stem)}-${mark}${extension}`);
  }

  /** Keeps and pins all that was fetched, and forgets the `dropped` URLs. */
  save(dropped: readonly string[] = []): void {
    const news = [...this.fetched].filter(([url]) => !this.#saved.has(url));
    if (this.options.readOnly || news.length + dropped.length === 0) return;
    for (const [url, { content }] of news) {
      makeFolder(dirname(this.copyOf(url)));
      replaceFile(this.copyOf(url), content);
      this.#saved.add(url);
    }
    // Git would otherwise change the line ends, and with them the hashes.
    const attributes = join(this.#folder, ".gitattributes");
    if (news.length > 0 && !statusOf(attributes)) {
      replaceFile(attributes, "* -text\n");
    }
    const pins = new Map(this.pinned);
    for (const [url, { pin }] of this.fetched) pins.set(url, pin);
    for (const url of dropped) {
      pins.delete(url);
      removeFile(this.copyOf(url));
      removeEmptyFolder(dirname(this.copyOf(url)));
    }
    writePins(this.#lockFile, pins);
  }

  async #load(url: string): Promise<Download> {
    const pin = this.options.refresh ? undefined : this.pinned.get(url);
    const refusal = this.#refusal(url, pin);
    if (refusal) throw refusal;
    const copy = pin && readBytes(this.copyOf(url));
    if (copy) return await this.#verified(url, pin, copy);
    if (!pin && this.options.readOnly && !this.options.refresh) {
      const hint = 'Run "jaxb generate", and commit jaxb.lock and the copies.';
      throw new LoadError(
        "unreadable",
        `${url} is not pinned in jaxb.lock`,
        hint,
      );
    }
    return await this.#fetch(url, pin);
  }

  async #verified(
    url: string,
    pin: Pin,
    content: Uint8Array,
  ): Promise<Download> {
    if (await sha256(content) === pin.sha256) {
      return { url: addressOf(url, pin), content };
    }
    const copy = relativePath(this.root, this.copyOf(url));
    throw new LoadError(
      "unreadable",
      `${copy}, the copy of ${url}, does not have the hash that jaxb.lock pins`,
      'Restore or delete the copy, or run "jaxb update". To use a file of your own, map the URL in a catalog.',
    );
  }

  async #fetch(url: string, pinned: Pin | undefined): Promise<Download> {
    const { download } = await import("./download.ts");
    const found = await download(url, this.remote, this.options);
    // Version 0.1.0 pinned the bytes as they came, whatever the charset, so a
    // pin that matches those is still honoured.
    const { original = found.content } = found;
    const isOriginal = pinned?.sha256 === await sha256(original);
    const content = isOriginal ? original : found.content;
    const hash = await sha256(content);
    if (pinned && pinned.sha256 !== hash) {
      throw new LoadError(
        "unreadable",
        `${url} has changed since it was pinned, and its copy is missing`,
        'Restore the copy, or accept the change with "jaxb update".',
      );
    }
    const pin = pinned ??
      {
        sha256: hash,
        ...(found.url !== url && { finalUrl: withoutQuery(found.url) }),
      };
    const document = { url: addressOf(url, pin), content };
    this.fetched.set(url, { ...document, pin });
    return document;
  }

  #refusal(url: string, pin: Pin | undefined): LoadError | undefined {
    const asked = new URL(url);
    if (asked.username || asked.password) {
      const message =
        `A URL on ${asked.host} holds a password, which jaxb.lock would publish`;
      return new LoadError(
        "unreadable",
        message,
        "Keep a copy in the project.",
      );
    }
    const barred = [asked, new URL(pin?.finalUrl ?? url)]
      .find((each) => !isAllowed(each, this.remote));
    return barred && new LoadError(
      "remote",
      `${url} is not on disk, and the config does not allow the host ${barred.host}`,
      `To fetch and pin it, add "${barred.host}" to remote.allowedHosts.`,
    );
  }
}

/**
 * The URL against which a document's references resolve: where it was
 * redirected to, with the query that was asked for, since that may be all that
 * tells it from other documents there.
 */
function addressOf(url: string, { finalUrl }: Pin): string {
  return finalUrl ? withoutQuery(finalUrl) + new URL(url).search : url;
}
