/**
 * Where an execution (a piece of work in the config) writes its output and its
 * episode, the file that lets a later compilation reuse its types. Its step,
 * such as xjc, supplies the defaults.
 */
import {
  EPISODE_PATH,
  TYPESCRIPT_EPISODE,
} from "../../binding/episode-path.ts";
import { type ExecutionConfig, stepOf } from "../steps/mod.ts";
import type { StepOutput } from "../steps/step.ts";
import type { OutputOptions } from "./types.ts";

/** What an execution writes, from its step's definition and its own options. */
export interface ExecutionWriter
  extends OutputOptions, Pick<StepOutput, "kind" | "schemaCopies"> {
  readonly outputDirectory: string;
  /** Missing when it writes no episode. */
  readonly episodeLanguage?: StepOutput["episode"];
}

/** Undefined when its step writes no files. */
export function writerOf(config: ExecutionConfig): ExecutionWriter | undefined {
  const output = stepOf(config).output?.(config);
  if (!output) return undefined;
  const options = config as OutputOptions & { readonly episode?: boolean };
  const generated = config.scope === "test" ? "generated-test" : "generated";
  return {
    external: options.external,
    episodeFileName: options.episodeFileName,
    episodeFile: options.episodeFile,
    kind: output.kind,
    schemaCopies: output.schemaCopies,
    outputDirectory: options.outputDirectory ??
      `target/${generated}-${output.defaultFolder}`,
    episodeLanguage: options.episode === false ? undefined : output.episode,
  };
}

/** Where in its output folder an execution writes its episode. */
export function episodePathOf(
  { episodeLanguage, episodeFileName, episodeFile }: Pick<
    ExecutionWriter,
    "episodeLanguage" | "episodeFileName" | "episodeFile"
  >,
): string {
  if (episodeLanguage === "typescript") return TYPESCRIPT_EPISODE;
  if (episodeFile) {
    return episodeFile.replaceAll("\\", "/").replace(/^\.\//, "");
  }
  return episodeFileName
    ? `META-INF/JAXB/${episodeFileName}.xjb`
    : EPISODE_PATH;
}
