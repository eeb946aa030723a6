/** Lets sources and imports be `https:` or `http:` URLs. */
export interface RemoteOptions {
  /**
   * The hosts that may be asked, also after a redirect: `example.org`,
   * `example.org:8443` for one port, or `*.example.org` for those below it.
   */
  readonly allowedHosts: readonly string[];
  /** The folder that keeps the copies. Commit it, with `jaxb.lock`. Default `jaxb-remote`. */
  readonly directory?: string;
  /** How long one attempt may take, its body included. Default 30. */
  readonly timeoutSeconds?: number;
  /** Further attempts after a time-out, a lost connection, a 408, a 429 or a 5xx. Default 2. */
  readonly retries?: number;
  /** The size of the largest document. Default 50,000,000. */
  readonly maxBytes?: number;
}

export function isAllowed(url: URL, { allowedHosts }: RemoteOptions): boolean {
  const port = url.port || (url.protocol === "https:" ? "443" : "80");
  return /^https?:$/.test(url.protocol) && allowedHosts.some((entry) => {
    const [, wildcard, written, only] = /^(\*\.)?(.*?)(?::(\d+))?$/s.exec(
      entry,
    )!;
    const host = URL.parse(`http://${written}`)?.hostname;
    return (only === undefined || only === port) &&
      (wildcard ? url.hostname.endsWith(`.${host}`) : url.hostname === host);
  });
}

/**
 * The URL without its query and fragment. A redirect's query may hold a
 * signature, which is secret and differs each time, so it is never kept.
 */
export function withoutQuery(url: string): string {
  return url.replace(/[?#].*/s, "");
}
