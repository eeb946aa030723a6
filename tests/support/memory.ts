import { type Content, type Loader, LoadError } from "../../src/xml/loader.ts";

const ROOT = "file:///project/";

export function urlOf(name: string): string {
  return new URL(name, ROOT).href;
}

/** A loader over files held in memory, keyed by relative name or by URL. */
export function memoryLoader(files: Record<string, Content>): Loader {
  const names = new Map(Object.keys(files).map((name) => [urlOf(name), name]));
  return {
    load(url) {
      const file = names.get(url);
      if (file !== undefined) {
        return Promise.resolve({
          url,
          identity: url,
          file,
          content: files[file],
        });
      }
      return Promise.reject(
        url.startsWith("http")
          ? new LoadError("remote", `${url} is not fetched`)
          : new LoadError("missing", `${url.replace(ROOT, "")} does not exist`),
      );
    },
  };
}
