import {
  type Diagnostic,
  type Place,
  warning,
} from "../../../diagnostics/diagnostic.ts";
import { cached } from "../../../collections/cached.ts";
import {
  type LoadedDocument,
  type Loader,
  resolveUrl,
} from "../../../xml/loader.ts";
import { loadIfPresent } from "../search-path.ts";
import {
  applyStatement,
  type ConfigFile,
  type ConfigStatement,
  DEFAULT_CONFIG,
  type LombokConfig,
  parseConfig,
} from "./config.ts";

const NAME = "lombok.config";
const ARCHIVE_IMPORT = /^(.*\.(?:jar|zip))(?:!\/?(.*))?$/;

/**
 * Finds the `lombok.config` files of a source: the one in its folder and those
 * above, up to one that sets `config.stopBubbling`. A nearer file overrides a
 * farther one.
 */
export class ConfigFiles {
  readonly #byFolder = new Map<string, Promise<LombokConfig>>();
  readonly #parsed = new Map<string, ConfigFile>();

  constructor(readonly loader: Loader, readonly diagnostics: Diagnostic[]) {}

  configFor(sourceUrl: string): Promise<LombokConfig> {
    const url = /^(file|jar):/.test(sourceUrl) && resolveUrl(NAME, sourceUrl);
    return url ? this.#configAt(url) : Promise.resolve(DEFAULT_CONFIG);
  }

  #configAt(url: string): Promise<LombokConfig> {
    return cached(this.#byFolder, url, async () => {
      let document;
      try {
        document = await loadIfPresent(url, this.loader);
      } catch (thrown) {
        // Deno may have been allowed to read the project alone.
        if (!(thrown instanceof Error) || thrown.name !== "NotCapable") {
          throw thrown;
        }
        this.#warn(
          `Deno has not granted read access to ${url}, so Lombok's settings are not looked for from there up`,
          undefined,
          `Put \`config.stopBubbling = true\` in a ${NAME} in the project's root.`,
        );
        return DEFAULT_CONFIG;
      }
      const statements = document ? await this.#read(document, new Set()) : [];
      const own = statements.reduce(applyStatement, DEFAULT_CONFIG);
      const above = resolveUrl(`../${NAME}`, url);
      if (own.stopBubbling || !above || above === url) return own;
      return statements.reduce(applyStatement, await this.#configAt(above));
    });
  }

  /** The statements of a file, after those that it imports. */
  async #read(
    document: LoadedDocument,
    seen: Set<string>,
  ): Promise<ConfigStatement[]> {
    if (seen.has(document.identity)) return [];
    seen.add(document.identity);
    const { imports, statements } = this.#parse(document);
    const imported: ConfigStatement[][] = [];
    // If a file is imported twice, the later import counts, so imports are read
    // from last to first.
    for (const { path, place } of imports.toReversed()) {
      const found = await this.#import(path, document.url, place);
      if (found) imported.unshift(await this.#read(found, seen));
    }
    return [...imported.flat(), ...statements];
  }

  #parse({ identity, file, content }: LoadedDocument): ConfigFile {
    return cached(this.#parsed, identity, () => {
      // Lombok reads UTF-8 whatever the file is, and keeps a byte order mark.
      const text = typeof content === "string"
        ? content
        : new TextDecoder("utf-8", { ignoreBOM: true }).decode(content);
      if (!text.includes("\0")) {
        return parseConfig(text, file, this.diagnostics);
      }
      this.#warn(
        "Lombok passes over this file, since it is not in UTF-8",
        { file },
        "Save it as UTF-8 without a byte order mark.",
      );
      return { imports: [], statements: [] };
    });
  }

  async #import(
    path: string,
    base: string,
    place: Place,
  ): Promise<LoadedDocument | undefined> {
    if (/^~|<.+>/.test(path)) {
      this.#warn(
        `${path} depends on the environment, so its settings are not read`,
        place,
        "Write a relative or an absolute path.",
      );
      return undefined;
    }
    const url = importedUrl(path, base);
    const document = url ? await loadIfPresent(url, this.loader) : undefined;
    if (!document) {
      const hint = "The path starts from the folder of this file.";
      this.#warn(`Cannot find ${path}`, place, hint);
    }
    return document;
  }

  #warn(message: string, place: Place | undefined, hint: string): void {
    this.diagnostics.push(warning("lombok-config", message, place, { hint }));
  }
}

/** An import is a path, or `settings.jar!path`, where the path may be left out. */
function importedUrl(path: string, base: string): string | undefined {
  const [, archive, entry] = ARCHIVE_IMPORT.exec(path) ?? [];
  const url = resolveUrl(escapePath(archive ?? path), base);
  return url && archive ? `jar:${url}!/${escapePath(entry || NAME)}` : url;
}

/**
 * Escapes a path for use in a URL. Any colon but a drive letter's is escaped
 * too, or the text before it would be read as a scheme.
 */
function escapePath(path: string): string {
  return path.replace(/[%#?]|(?<!^[a-z]):/gi, encodeURIComponent);
}
