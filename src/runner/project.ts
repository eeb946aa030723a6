import { DiagnosticError } from "../diagnostics/diagnostic.ts";
import { realPath } from "../io/files.ts";
import {
  follow,
  fromFileUrl,
  isRooted,
  isUrl,
  nameOf,
  slashed,
  STATE_FOLDER,
  wayBetween,
} from "../io/locations.ts";

export const CONFIG_NAMES: readonly string[] = [
  "jaxb.config.ts",
  "jaxb.config.mts",
  "jaxb.config.js",
  "jaxb.config.mjs",
];

/** The config, or the choice among its executions, is wrong: nothing has run. */
export class ConfigError extends DiagnosticError {}

/**
 * Where a config lives: `root` is its folder. The runner knows a file by its
 * path from the root, written with "/" ("slashed"), so that nothing changes
 * when the checkout moves.
 */
export class Project {
  readonly #prefix: string;
  readonly #folderIdentities = new Map<string, string>();
  readonly #fileIdentities = new Map<string, string>();

  /**
   * Both paths are absolute, and `configFile` has forward slashes. It is
   * missing for a config that was passed to `run`.
   */
  constructor(readonly root: string, readonly configFile?: string) {
    this.#prefix = slashed(root).replace(/\/?$/, "/");
  }

  /**
   * Where this config's records of earlier runs are kept. Each config of a
   * folder has its own, since two may use the same id for an execution.
   */
  get stateFolder(): string {
    const name = nameOf(this.configFile ?? CONFIG_NAMES[0]);
    const own = CONFIG_NAMES.includes(name) ? "" : `/configs/${name}`;
    return this.#prefix + STATE_FOLDER + own;
  }

  /** The slashed, absolute form of a path from the root. */
  absolute(path: string): string {
    return path === "" || path.startsWith("..") || isRooted(path)
      ? follow(this.#prefix, path)
      : this.#prefix + path;
  }

  /** The path from the root to an absolute, normalised path; "" for the root. */
  relative(path: string): string {
    const written = slashed(path);
    if (written.startsWith(this.#prefix)) {
      return written.slice(this.#prefix.length);
    }
    const way = wayBetween(this.#prefix, written);
    return way && written.endsWith("/") ? `${way}/` : way;
  }

  /**
   * The file's path from the root with the links among its folders resolved, so
   * that two paths to one file compare equal. The file need not exist.
   */
  identityOf(path: string): string {
    const known = this.#fileIdentities.get(path);
    if (known !== undefined) return known;
    const slash = path.lastIndexOf("/");
    if (slash <= 0) return path;
    const folder = this.identityOfFolder(path.slice(0, slash));
    const identity = childOf(folder, path.slice(slash + 1));
    this.#fileIdentities.set(path, identity);
    return identity;
  }

  identityOfFolder(folder: string): string {
    let identity = this.#folderIdentities.get(folder);
    if (identity === undefined) {
      const real = realPathIfReadable(this.absolute(folder));
      identity = real ? this.relative(real) : this.identityOf(folder);
      this.#folderIdentities.set(folder, identity);
    }
    return identity;
  }

  /** Clears the cached identities, since links may change between runs. */
  forgetIdentities(): void {
    this.#folderIdentities.clear();
    this.#fileIdentities.clear();
  }

  /**
   * Turns a path or `file:` URL that the user wrote into a path from the root.
   * Any other URL is returned unchanged.
   */
  locate(written: string): string {
    const path = fromFileUrl(written) ?? written;
    return isUrl(path)
      ? path
      : this.relative(follow(this.#prefix, path.replaceAll("\\", "/")));
  }
}

/** Joins paths from the root, where "" is the root itself. */
export function childOf(folder: string, path: string): string {
  return folder === "" ? path : `${folder}/${path}`;
}

/** Whether a path is the folder or lies under it; both are from the root. */
export function isWithin(folder: string, path: string): boolean {
  if (folder === "") return !/^(\.\.(\/|$)|\/|[a-z]:\/)/i.test(path);
  return path === folder || path.startsWith(`${folder}/`);
}

/** The folders that hold a path from the root, the nearest first. */
export function ancestorsOf(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.lastIndexOf("/"); end > 0;) {
    folders.push(path.slice(0, end));
    end = path.lastIndexOf("/", end - 1);
  }
  return isWithin("", path) ? [...folders, ""] : folders;
}

/**
 * Ignores any failure, since the code that later reads or writes the path
 * reports it with a better message.
 */
function realPathIfReadable(path: string): string | undefined {
  try {
    return realPath(path);
  } catch {
    return undefined;
  }
}
