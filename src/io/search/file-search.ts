// The one search for input files: the config, the commands and the API share
// it. An "entry" is a file, folder, glob or URL as the user wrote it. A
// "slashed" path is written with "/" on every system.
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.ts";
import { nearest } from "../../diagnostics/nearest.ts";
import { listFolder, readChunks, statusOf } from "../files.ts";
import {
  compileFilters,
  type ExclusionTest,
} from "../filters/exclusion-test.ts";
import type { Filter, FilterLog } from "../filters/types.ts";
import { compileGlob, type Glob, isGlob } from "../glob.ts";
import { follow, isUrl, nameOf, STATE_FOLDER } from "../locations.ts";
import { walk } from "../walk.ts";
import type { FileType } from "./file-types.ts";

export interface SearchOptions {
  /** The absolute, slashed folder that entries start from. */
  readonly root: string;
  readonly type: FileType;
  /** The option that lists the entries, for messages. */
  readonly name?: string;
  /**
   * The user's exclude filters, which replace the type's, and the name of the
   * option that lists them.
   */
  readonly filters?: {
    readonly name: string;
    readonly list: readonly Filter[];
  };
  /**
   * What becomes of an entry that leads to no file. By default it is kept, so
   * that whoever reads it reports an error.
   */
  readonly ifMissing?: "keep" | "warn" | "ignore";
  /** True when a folder stands for itself, and is not searched. */
  readonly keepsFolders?: boolean;
  /** True for a file on disk that is to count as missing. */
  readonly isHidden?: (path: string) => boolean;
  /** Why a file in a folder cannot be input, whatever the filters say. */
  readonly whyUnfit?: (path: string) => string | undefined;
  readonly log?: (message: string) => void;
}

/** What entries lead to. Paths are absolute and slashed. */
export interface Found {
  /** Paths and URLs, in the order of the entries and then of their names. */
  readonly files: string[];
  /** What was excluded, and why. A folder's path ends in a slash. */
  readonly dropped: { path: string; reason: string }[];
  /** The folders in which a new file could change the result. */
  readonly folders: string[];
  readonly diagnostics: Diagnostic[];
}

/**
 * Expands files, folders, globs and URLs into a list of files. One search can
 * be run many times, and compiles its filters only once.
 */
export class FileSearch {
  #found: Found = nothing();
  #whyExcluded?: ExclusionTest;

  constructor(readonly options: SearchOptions) {}

  async find(entries: readonly string[]): Promise<Found> {
    this.#found = nothing();
    this.#whyExcluded ??= await this.#compileFilters();
    for (const entry of entries) {
      for (const file of this.#expand(entry, this.#whyExcluded)) {
        this.#found.files.push(file);
      }
    }
    return this.#found;
  }

  #compileFilters(): Promise<ExclusionTest> {
    const { filters, type } = this.options;
    const info = (message: string) => this.options.log?.(String(message));
    const log: FilterLog = Object.assign(info, {
      info,
      warn: (message: string) => this.#warn("filter", String(message)),
    });
    const isStandard = !filters || filters.list === type.filters;
    return compileFilters(
      filters?.list ?? type.filters,
      (index) => isStandard ? "standard filter" : `${filters.name}[${index}]`,
      log,
    );
  }

  #expand(entry: string, whyExcluded: ExclusionTest): string[] {
    if (isUrl(entry)) {
      const path = URL.canParse(entry) ? new URL(entry).href : entry;
      const reason = whyExcluded({ path, kind: "url", isNamed: true });
      return this.#keeps(entry, reason) ? [entry] : [];
    }
    const path = follow(this.options.root, entry);
    // Windows refuses even to look for a name with a wildcard.
    const kind = /[*?]/.test(entry) ? undefined : statusOf(path)?.kind;
    if (kind === undefined && isGlob(entry)) {
      return this.#expandGlob(entry, whyExcluded);
    }
    if (kind === "folder") {
      if (this.options.keepsFolders) return [path];
      return this.#ofType(this.#walk(path, whyExcluded));
    }
    this.#found.folders.push(follow(path, ".."));
    if (kind === undefined || this.options.isHidden?.(path)) {
      return this.#missing(entry, path);
    }
    const reason = whyExcluded({ path, kind: "file", isNamed: true });
    return this.#keeps(path, reason) ? [path] : [];
  }

  #missing(entry: string, path: string): string[] {
    const { ifMissing = "keep", name } = this.options;
    if (ifMissing !== "warn") return ifMissing === "keep" ? [path] : [];
    const names = listFolder(follow(path, "..")).map(({ name }) => name);
    const meant = nearest(nameOf(path), names);
    this.#warn(
      "missing-source",
      `${entry}, named in ${name}, does not exist`,
      meant && `Did you mean ${meant}?`,
    );
    return [];
  }

  #expandGlob(entry: string, whyExcluded: ExclusionTest): string[] {
    const { root, name, type, ifMissing = "keep" } = this.options;
    const glob = compileGlob(entry);
    const droppedBefore = this.#found.dropped.length;
    // A glob with an extension, such as `*.xml`, counts as naming its files. So
    // filters by name let them through.
    const namesFiles = /\.[^*?/]+$/.test(entry);
    const matches = this.#walk(
      follow(root, glob.base),
      (candidate) =>
        whyExcluded({
          ...candidate,
          isNamed: candidate.isNamed ||
            (namesFiles && candidate.kind === "file"),
        }),
      glob,
    );
    const files = namesFiles && type.recognises
      ? matches
      : this.#ofType(matches);
    if (files.length > 0 || this.#found.dropped.length > droppedBefore) {
      return files;
    }
    if (ifMissing === "keep") return [follow(root, entry)];
    this.#warn("empty-glob", `${entry}, in ${name}, matches no file`);
    return [];
  }

  #walk(folder: string, whyExcluded: ExclusionTest, glob?: Glob): string[] {
    const { type, whyUnfit, isHidden } = this.options;
    const reason = whyExcluded({ path: folder, kind: "folder", isNamed: true });
    if (!this.#keeps(`${folder}/`, reason)) return [];
    this.#found.folders.push(folder);
    const start = folder.replace(/\/?$/, "/").length;
    return walk(folder, (path, { kind, name }) => {
      if (kind === "file") {
        if (isHidden?.(path)) return false;
        return (!glob || glob.matches(path.slice(start))) && this.#keeps(
          path,
          whyExcluded({ path, kind, isNamed: false }) ?? whyUnfit?.(path) ??
            (type.excludes?.test(path) ? this.#notOfType() : undefined),
        );
      }
      if (name === STATE_FOLDER || glob?.reaches(path.slice(start)) === false) {
        return false;
      }
      const reason = whyExcluded({ path, kind: "folder", isNamed: false });
      if (reason === undefined) this.#found.folders.push(path);
      return this.#keeps(`${path}/`, reason);
    });
  }

  /**
   * Keeps the files that are of the wanted type. If one file is recognised by
   * its content, all files with its ending are kept. So among `a.gpx`, an empty
   * `b.gpx` and `map.png`, both `.gpx` files are taken, and the empty one is
   * reported as malformed, not passed over.
   */
  #ofType(files: readonly string[]): string[] {
    const { type: { paths, recognises, filters: standard }, filters } =
      this.options;
    // A user who replaces the standard filters has already said which files to
    // take.
    const isReplaced = standard.some((each) =>
      filters?.list.includes(each) === false
    );
    if (recognises && isReplaced) return [...files];
    const endings = new Set<string>();
    for (const file of files) {
      if (paths.test(file) || endings.has(endingOf(file))) continue;
      if (recognises?.(startOf(file))) endings.add(endingOf(file));
    }
    return files.filter((file) =>
      paths.test(file) || endings.has(endingOf(file)) ||
      this.#keeps(file, this.#notOfType())
    );
  }

  #notOfType(): string {
    return `it is not ${this.options.type.noun}`;
  }

  /**
   * True if there is no reason to drop the path. Otherwise records the reason.
   */
  #keeps(path: string, reason: string | undefined): boolean {
    if (reason !== undefined) this.#found.dropped.push({ path, reason });
    return reason === undefined;
  }

  #warn(code: string, message: string, hint?: string): void {
    const details = hint ? { hint } : {};
    this.#found.diagnostics.push(warning(code, message, undefined, details));
  }
}

function nothing(): Found {
  return { files: [], dropped: [], folders: [], diagnostics: [] };
}

function endingOf(path: string): string {
  return /\.[^./]*$/.exec(path)?.[0].toLowerCase() ?? "";
}

/**
 * The start of a file as text. Zero bytes are removed, so that the markup of
 * UTF-16 can be recognised too.
 */
function startOf(path: string): string {
  const [chunk] = readChunks(path);
  return new TextDecoder().decode(chunk).replace(/[\0\ufffd]/g, "");
}
