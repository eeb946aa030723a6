import { error } from "../../diagnostics/diagnostic.ts";
import { currentFolder, realPath, statusOf } from "../../io/files.ts";
import { follow, nameOf, slashed, toFileUrl } from "../../io/locations.ts";
import { CONFIG_NAMES, ConfigError, Project } from "../project.ts";
import { resolveConfig, type ResolvedConfig } from "./resolve.ts";

/** The project of the config that is named, or else of the nearest one above. */
export function findProject(named: string | undefined): Project {
  const here = slashed(currentFolder());
  const path = named === undefined ? undefined : follow(here, slashed(named));
  const file = path === undefined
    ? nearestConfig(here)
    : statusOf(path)?.kind === "file"
    ? path
    : configIn(path);
  if (file === undefined) {
    throw new ConfigError([error(
      "no-config",
      named === undefined
        ? `There is no ${CONFIG_NAMES[0]} in this folder or above it`
        : `There is no config at ${named}`,
      undefined,
      { hint: 'Write one with "jaxb init", or name one with --config.' },
    )]);
  }
  const root = realPath(follow(file, ".."))!;
  return new Project(root, follow(slashed(root), nameOf(file)));
}

/** Imports and checks the project's config. Throws a ConfigError. */
export async function loadConfig(project: Project): Promise<ResolvedConfig> {
  const file = project.configFile!;
  try {
    const exported = await (await import(toFileUrl(file))).default;
    // Checking the config runs its getters, which may throw as its imports may.
    if (exported !== undefined) return await resolveConfig(exported, project);
  } catch (thrown) {
    if (thrown instanceof ConfigError) throw thrown;
    const { describeImportFailure } = await import(
      "../../io/import-failure.ts"
    );
    throw new ConfigError([describeImportFailure(thrown, file, "config")]);
  }
  throw new ConfigError([
    error("config", "The config has no default export", { file }, {
      hint: "Write: export default defineConfig({ executions: [] });",
    }),
  ]);
}

function nearestConfig(start: string): string | undefined {
  for (let folder = start;; folder = follow(folder, "..")) {
    // A grant such as --allow-read=. ends the search at the folder granted.
    const access = { name: "read", path: folder } as const;
    const isBarred = folder !== start &&
      Deno.permissions.querySync(access).state !== "granted";
    if (isBarred) return undefined;
    const file = configIn(folder);
    if (file || follow(folder, "..") === folder) return file;
  }
}

function configIn(folder: string): string | undefined {
  return CONFIG_NAMES.map((name) => follow(folder, name))
    .find((file) => statusOf(file)?.kind === "file");
}
