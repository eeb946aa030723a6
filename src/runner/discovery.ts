import { type Diagnostic, warning } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { listFolder, statusOf } from "../io/files.ts";
import { compileGlob, type Glob, isGlob } from "../io/glob.ts";
import { follow, isUrl, nameOf } from "../io/locations.ts";
import { walk } from "../io/walk.ts";
import {
  type Execution,
  type Inputs,
  type InputSearch,
  kindOf,
} from "./execution.ts";
import { compileFilters, type Sieve } from "./filters/sieve.ts";
import { standardFilters } from "./filters/standard.ts";
import type { FilterLog } from "./filters/types.ts";
import { isWithin, type Project, STATE_FOLDER } from "./project.ts";

/** The files that an execution's options lead to. Paths are from the root. */
export interface Discovery {
  readonly inputs: Inputs;
  readonly dropped: readonly { path: string; reason: string }[];
  /** The folders in which a new file could change the result. */
  readonly folders: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Finds one execution's files, as often as it is asked. */
export class Finder {
  readonly #sieves = new Map<InputSearch, Sieve>();
  #dropped: { path: string; reason: string }[] = [];
  #folders: string[] = [];
  #diagnostics: Diagnostic[] = [];

  constructor(
    readonly project: Project,
    readonly execution: Execution,
    readonly log: (message: string) => void,
  ) {}

  /** `isOutput` knows the execution's own files, which are never its input. */
  async discover(isOutput: (path: string) => boolean): Promise<Discovery> {
    [this.#dropped, this.#folders, this.#diagnostics] = [[], [], []];
    const inputs: Inputs = {};
    for (const search of this.execution.searches) {
      const sieve = await this.#sieveOf(search);
      const found = search.entries
        .flatMap((entry) => this.#expand(entry, search, sieve))
        .filter((path) => !isOutput(path));
      // Of bindings, catalogs and episodes, an earlier one may win over a later.
      if (search.role === "sources" || search.role === "schemas") found.sort();
      if (found.length === 0) continue;
      const earlier = inputs[search.role] ?? [];
      inputs[search.role] = [...new Set([...earlier, ...found])];
    }
    return {
      inputs,
      dropped: this.#dropped,
      folders: this.#folders,
      diagnostics: this.#diagnostics,
    };
  }

  async #sieveOf(search: InputSearch): Promise<Sieve> {
    const { role, filters } = search;
    const option = `${role === "xjbSources" ? "xjb" : "source"}ExcludeFilters`;
    const isStandard = Object.values(standardFilters).includes(filters);
    const info = (message: string) => this.log(String(message));
    const log: FilterLog = Object.assign(info, {
      info,
      warn: (message: string) => this.#warn("filter", String(message)),
    });
    const sieve = this.#sieves.get(search) ?? await compileFilters(
      filters,
      (index) => isStandard ? "standard filter" : `${option}[${index}]`,
      log,
    );
    this.#sieves.set(search, sieve);
    return sieve;
  }

  #expand(entry: string, search: InputSearch, sieve: Sieve): string[] {
    if (isUrl(entry)) {
      const path = URL.parse(entry)?.href ?? entry;
      const reason = sieve({ path, kind: "url", isNamed: true });
      return this.#keeps(entry, reason) ? [entry] : [];
    }
    const path = this.project.absolute(entry);
    // Windows refuses even to look for a name with a wildcard.
    const kind = /[*?]/.test(entry) ? undefined : statusOf(path)?.kind;
    if (kind === undefined && isGlob(entry)) {
      return this.#expandGlob(entry, search, sieve);
    }
    if (kind === "folder") return this.#walk(entry, search, sieve);
    this.#folders.push(this.project.relative(follow(path, "..")));
    if (kind === undefined) return this.#missing(entry, search);
    const reason = sieve({ path, kind: "file", isNamed: true });
    return this.#keeps(entry, reason) ? [entry] : [];
  }

  #missing(entry: string, { role, isDefault }: InputSearch): string[] {
    // Going on without one of these would give other classes: the step refuses.
    if (role === "catalogs" || role === "episodes") return [entry];
    if (isDefault) return [];
    const path = this.project.absolute(entry);
    const names = listFolder(follow(path, "..")).map(({ name }) => name);
    const meant = nearest(nameOf(path), names);
    this.#warn(
      "missing-source",
      `${entry}, named in ${role}, does not exist`,
      meant && `Did you mean ${meant}?`,
    );
    return [];
  }

  #expandGlob(entry: string, search: InputSearch, sieve: Sieve): string[] {
    const glob = compileGlob(entry);
    const droppedBefore = this.#dropped.length;
    const namesFiles = /\.[^*?/]+$/.test(entry);
    const files = this.#walk(
      glob.base.replace(/\/$/, ""),
      search,
      (candidate) =>
        sieve({
          ...candidate,
          isNamed: candidate.isNamed ||
            (namesFiles && candidate.kind === "file"),
        }),
      glob,
    );
    if (files.length === 0 && this.#dropped.length === droppedBefore) {
      this.#warn("empty-glob", `${entry}, in ${search.role}, matches no file`);
    }
    return files;
  }

  #walk(top: string, search: InputSearch, sieve: Sieve, glob?: Glob): string[] {
    const { project } = this;
    const folder = project.absolute(top);
    const reason = sieve({ path: folder, kind: "folder", isNamed: true });
    if (!this.#keeps(`${top}/`, reason)) return [];
    this.#folders.push(top);
    const start = folder.replace(/\/?$/, "/").length;
    return walk(folder, (path, { kind, name }) => {
      const relative = project.relative(path);
      if (kind === "file") {
        return (!glob || glob.matches(path.slice(start))) && this.#keeps(
          relative,
          sieve({ path, kind, isNamed: false }) ??
            this.#whyUnfit(relative, search),
        );
      }
      if (name === STATE_FOLDER || glob?.reaches(path.slice(start)) === false) {
        return false;
      }
      const reason = sieve({ path, kind: "folder", isNamed: false });
      if (reason === undefined) this.#folders.push(relative);
      return this.#keeps(`${relative}/`, reason);
    }).map((path) => project.relative(path));
  }

  /** What no filter need say: the file cannot be input, whatever the list. */
  #whyUnfit(path: string, { role }: InputSearch): string | undefined {
    const { step, searches, products, options } = this.execution;
    const kind = kindOf(path);
    if (this.project.absolute(path) === this.project.configFile) {
      return "it is the config";
    }
    const isProduct = role === "sources" &&
      products.some((each) =>
        each.kind === kind && isWithin(each.folder, path)
      );
    if (isProduct) return "it lies where this execution writes such files";
    if (step === "schemagen") {
      const isSource = /\.(java|jar)$|(?<!\.d)\.m?ts$/.test(path);
      return isSource ? undefined : "it is no Java or TypeScript source";
    }
    const isForeign = role === "sources" && /\.wsdl$/i.test(path) &&
      /^xmlschema$/i.test(String(options.sourceType));
    if (isForeign) return "sourceType is xmlschema";
    const catalogs = searches.find((search) => search.role === "catalogs");
    if (role !== "catalogs" && catalogs?.entries.includes(path)) {
      return "it is one of the catalogs";
    }
  }

  #keeps(path: string, reason: string | undefined): boolean {
    if (reason !== undefined) this.#dropped.push({ path, reason });
    return reason === undefined;
  }

  #warn(code: string, message: string, hint?: string): void {
    const place = { file: this.project.configFile };
    this.#diagnostics.push(warning(code, message, place, hint ? { hint } : {}));
  }
}
