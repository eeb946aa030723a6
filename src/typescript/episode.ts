/**
 * An episode is a JSON file that lists the types that one run of the TypeScript
 * generator declared, so that a run for other schemas can import them. The
 * later run imports a type only if it would declare that type in exactly the
 * same way.
 */
import { fail } from "../diagnostics/diagnostic.ts";
import { isData } from "../runtime/objects.ts";
import { cached } from "../collections/cached.ts";
import type { TypeScriptEpisode } from "./options.ts";

const EPISODE_VERSION = 1;

export interface EpisodeType {
  /**
   * The module's path relative to the episode's folder, without the extension.
   */
  readonly module: string;
  readonly name: string;
  /** The hash of its declaration, which a later run compares with its own. */
  readonly hash: string;
  /** The names of its properties, if a JAXB binding chose any of them. */
  readonly properties?: readonly string[];
}

interface Episode {
  readonly version: number;
  readonly namespaces: readonly string[];
  /** By an id that is the same in every run, such as `type {urn:shop}Order`. */
  readonly types: Readonly<Record<string, EpisodeType>>;
}

/** What the episodes given to a run offer. Modules are relative to our own folder. */
export class EpisodeImports {
  readonly namespaces: readonly string[];
  readonly #types = new Map<string, EpisodeType[]>();

  constructor(episodes: readonly TypeScriptEpisode[] = []) {
    this.namespaces = episodes.flatMap((source) => {
      const { namespaces, types } = parseEpisode(source);
      for (const [id, type] of Object.entries(types)) {
        const module = joinRelative(source.directory, type.module);
        cached(this.#types, id, () => []).push({ ...type, module });
      }
      return namespaces;
    });
  }

  nameOf(id: string): string | undefined {
    return this.#types.get(id)?.[0].name;
  }

  propertiesOf(id: string): readonly string[] | undefined {
    return this.#types.get(id)?.[0].properties;
  }

  find(id: string, hash: string): EpisodeType | undefined {
    return this.#types.get(id)?.findLast((type) => type.hash === hash);
  }
}

/**
 * Prints an episode in a layout that `deno fmt` leaves unchanged, since it
 * keeps a list on several lines if the list starts that way.
 */
export function printEpisode(
  namespaces: readonly string[],
  types: ReadonlyMap<string, EpisodeType>,
): string {
  const episode: Episode = {
    version: EPISODE_VERSION,
    namespaces,
    types: Object.fromEntries(types),
  };
  return JSON.stringify(episode, undefined, 2) + "\n";
}

/**
 * Two FNV-1a style sums with different multipliers. The hash only has to detect
 * a change, so it need not be cryptographic.
 */
export function hashOf(text: string): string {
  let a = 0x811c9dc5, b = a;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    a = Math.imul(a ^ code, 0x01000193);
    b = Math.imul(b ^ code, 0x5bd1e995) ^ b >>> 15;
  }
  return [a, b].map((sum) => (sum >>> 0).toString(16).padStart(8, "0")).join(
    "",
  );
}

function parseEpisode({ file, content }: TypeScriptEpisode): Episode {
  let episode: unknown;
  try {
    episode = JSON.parse(content.replace(/^\uFEFF/, ""));
  } catch {
    // Bad JSON is reported below, like any other text that is not an episode.
  }
  if (isEpisode(episode)) return episode;
  fail(
    "invalid-episode",
    "This is not a TypeScript episode of this version of jaxb.",
    { file },
    {
      hint: 'Name the episode.json of a fresh run with language "typescript".',
    },
  );
}

function isEpisode(value: unknown): value is Episode {
  const isName = (it: unknown) =>
    typeof it === "string" && /^[$_\p{IDS}][$\p{IDC}]*$/u.test(it);
  const areNames = (it: unknown) => Array.isArray(it) && it.every(isName);
  return isData(value) && value.version === EPISODE_VERSION &&
    Array.isArray(value.namespaces) && isData(value.types) &&
    Object.values(value.types).every((type) =>
      isData(type) && typeof type.module === "string" && isName(type.name) &&
      (type.properties === undefined || areNames(type.properties))
    );
}

function joinRelative(directory: string, module: string): string {
  const steps: string[] = [];
  for (const step of `${directory}/${module}`.split("/")) {
    if (step === ".." && steps.length > 0 && steps.at(-1) !== "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return (steps[0] === ".." ? "" : "./") + steps.join("/");
}
