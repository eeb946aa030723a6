// The kinds of file that executions (the config's pieces of work) write. An
// execution waits for another if it may read what that one writes.
import { EPISODE_FILES } from "../io/search/file-types.ts";

export type GeneratedKind = "schema" | "java" | "typescript" | "episode";

/** A kind of file that an execution writes, and where. */
export interface Product {
  readonly kind: GeneratedKind;
  readonly folder: string;
}

export function kindOf(path: string): GeneratedKind {
  if (/\.java$/.test(path)) return "java";
  if (/\.[cm]?[jt]sx?$/.test(path)) return "typescript";
  const isEpisode = /\.episode$|(^|\/)episode\.json$/.test(path) ||
    EPISODE_FILES.paths.test(path);
  return isEpisode ? "episode" : "schema";
}
