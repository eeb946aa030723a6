/**
 * Finds the input files of an execution, which is one piece of work in the
 * config. It has a search for each "role": an option that names files, such as
 * `sources` or `catalogs`.
 */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { isUrl } from "../io/locations.ts";
import { FileSearch } from "../io/search/file-search.ts";
import type { Execution } from "./execution.ts";
import type { Inputs, InputSearch } from "./inputs.ts";
import { kindOf } from "./products.ts";
import { isWithin, type Project } from "./project.ts";

/** The files that an execution's options lead to. Paths are from the root. */
export interface Discovery {
  readonly inputs: Inputs;
  /** The files that were found but left out, as by a filter. */
  readonly dropped: readonly { path: string; reason: string }[];
  /** The folders in which a new file could change the result. */
  readonly folders: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Finds one execution's files, as often as it is asked. */
export class InputFinder {
  readonly #searches: ReadonlyMap<InputSearch, FileSearch>;
  #isHidden = (_path: string) => false;

  constructor(
    readonly project: Project,
    readonly execution: Execution,
    log: (message: string) => void,
  ) {
    this.#searches = new Map(execution.searches.map((search) => {
      const { role, type, filters, isRequired, isDefault } = search;
      const fileSearch = new FileSearch({
        root: project.absolute(""),
        type,
        name: role,
        keepsFolders: search.keepsFolders,
        filters: filters?.list && { name: filters.name, list: filters.list },
        ifMissing: isRequired ? "keep" : isDefault ? "ignore" : "warn",
        isHidden: (path) => this.#isHidden(project.relative(path)),
        whyUnfit: (path) => this.#whyUnfit(project.relative(path), search),
        log,
      });
      return [search, fileSearch];
    }));
  }

  /**
   * `isHidden` takes a path relative to the root, and is true for a generated
   * file that must not be an input.
   */
  async discover(isHidden: (path: string) => boolean): Promise<Discovery> {
    this.#isHidden = isHidden;
    const { project } = this;
    const relative = (path: string) =>
      isUrl(path) ? path : project.relative(path);
    const inputs: Record<string, string[]> = {};
    const results = [];
    for (const [search, fileSearch] of this.#searches) {
      const { role, entries, isOrdered } = search;
      if (entries.length === 0) continue;
      const found = await fileSearch.find(entries);
      results.push(found);
      const files = found.files.map(relative);
      if (!isOrdered) files.sort();
      if (files.length === 0) continue;
      inputs[role] = [...new Set([...inputs[role] ?? [], ...files])];
    }
    return {
      inputs,
      dropped: results.flatMap(({ dropped }) => dropped)
        .map(({ path, reason }) => ({ path: relative(path), reason })),
      folders: results.flatMap(({ folders }) => folders).map(relative),
      diagnostics: results.flatMap(({ diagnostics }) => diagnostics)
        .map((each) => ({
          ...each,
          ...project.configFile && { file: project.configFile },
        })),
    };
  }

  /** Why a file cannot be an input, whatever the filters say. */
  #whyUnfit(path: string, own: InputSearch): string | undefined {
    const { searches, products } = this.execution;
    if (this.project.absolute(path) === this.project.configFile) {
      return "it is the config";
    }
    const kind = kindOf(path);
    // An execution must not read its own output, as when xjc copies schemas
    // into a folder that its sources cover.
    const isProduct = own.consumedKinds?.includes(kind) &&
      products.some((each) =>
        each.kind === kind && isWithin(each.folder, path)
      );
    if (isProduct) return "it lies where this execution writes such files";
    const other = searches.find(({ role, entries }) =>
      role !== own.role && entries.includes(path)
    );
    return other && `it is one of the ${other.role}`;
  }
}
