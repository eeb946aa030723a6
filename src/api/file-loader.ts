import { FileLoader, type FileLoaderOptions } from "../io/loader.ts";
import type { ArtifactOptions } from "../maven/artifacts.ts";
import { LoadError } from "../xml/loader.ts";

export interface LoaderOptions
  extends Omit<FileLoaderOptions, "artifacts">, ArtifactOptions {
  /** Called when an artifact or the class path is first needed. */
  readonly onArtifacts?: () => void;
  /**
   * The hosts to fetch from. What is fetched is not kept on disk, and no lock
   * file records its hash.
   */
  readonly allowedHosts?: readonly string[];
}

/**
 * Makes the loader through which an API call, a command or a step of a build
 * reads all its files. The code for Maven artifacts and for downloads is
 * imported on first use.
 */
export function createLoader(options: LoaderOptions = {}): FileLoader {
  const { allowedHosts } = options;
  return new FileLoader({
    ...options,
    remote: options.remote ??
      (allowedHosts && ((url) => fetchFrom(allowedHosts, url))),
    async artifacts(loader) {
      const { Artifacts } = await import("../maven/artifacts.ts");
      options.onArtifacts?.();
      return new Artifacts(loader, options);
    },
  });
}

async function fetchFrom(
  allowedHosts: readonly string[],
  url: string,
): Promise<{ url: string; content: Uint8Array }> {
  const { isAllowed } = await import("../io/remote/options.ts");
  const { download } = await import("../io/remote/download.ts");
  const { host } = new URL(url);
  const howToAllow = (name: string) => `add --allow-host ${name}`;
  if (isAllowed(new URL(url), { allowedHosts })) {
    return await download(url, { allowedHosts }, { howToAllow });
  }
  throw new LoadError(
    "remote",
    `${url} is not on disk, and the host ${host} is not allowed`,
    `To fetch it, ${howToAllow(host)}.`,
  );
}
