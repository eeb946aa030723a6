/** The folders of `dist`. Each splits at the sources' dynamic imports, so that a run loads only what it uses. */
import { createHash } from "node:crypto";
import { join } from "node:path";
import {
  type InputOptions,
  type OutputChunk,
  type OutputOptions,
  rolldown,
} from "rolldown";
import { dts } from "rolldown-plugin-dts";
import { walk } from "../../../src/io/walk.ts";
import { chunksByRun } from "./chunks.ts";
import { ENTRIES, type Entry, LIBRARIES, VERSION } from "./manifest.ts";
import {
  importDenoStandIn,
  relocateOwnUrls,
  replaceModules,
} from "./plugins.ts";
import { TREE_SITTER, TREE_SITTER_COPY } from "./third-party.ts";
import { DECLARATIONS } from "./typescript.ts";
import type { Workspace } from "./workspace.ts";

/** The command and the libraries, as they are written. Gives the modules in them. */
export async function bundleForDeno(workspace: Workspace): Promise<string[]> {
  const identity = JSON.stringify(`${VERSION}+${hashOfSources(workspace)}`);
  const chunks = await bundle(workspace, {
    input: {
      ...inputOf(ENTRIES),
      launched: "./tools/package/launcher/launched.ts",
    },
    plugins: [
      replaceModules(workspace, {
        // Two builds of one version may differ, and a stamp must tell them apart.
        "src/runner/stamps/tool-identity.ts":
          `export const toolIdentity = () => ${identity};`,
      }),
      relocateOwnUrls(workspace),
    ],
  }, {
    dir: "deno",
    codeSplitting: chunksByRun(workspace),
    // One other character makes V8 copy the whole file to two bytes a character.
    charset: "ascii",
    comments: { jsdoc: false },
    // For a project whose import map names these files, and so skips `exports`.
    postBanner: ({ isEntry, name }) =>
      isEntry && LIBRARIES.some((entry) => entry.name === name)
        ? `// @ts-self-types="./${name}.d.ts"`
        : "",
  });
  return chunks.flatMap(({ moduleIds }) => moduleIds);
}

/** The libraries for Node 20, browsers and bundlers. */
export function bundleForNode(
  workspace: Workspace,
  format: "esm" | "cjs",
): Promise<OutputChunk[]> {
  const inNodeFolder = (name: string) =>
    workspace.source(`tools/package/node/${name}`);
  const reexport = (name: string) =>
    `export * from ${JSON.stringify(inNodeFolder(name))};`;
  return bundle(workspace, {
    input: inputOf(ENTRIES),
    platform: format === "cjs" ? "node" : "neutral",
    transform: {
      target: "node20",
      inject: {
        "Map.groupBy": [inNodeFolder("fallbacks.ts"), "groupBy"],
        "Promise.try": [inNodeFolder("fallbacks.ts"), "promiseTry"],
        ...format === "cjs" && {
          TextDecoder: [inNodeFolder("jsdom.ts"), "TextDecoder"],
          TextEncoder: [inNodeFolder("jsdom.ts"), "TextEncoder"],
        },
      },
    },
    plugins: [
      replaceModules(workspace, {
        "cli.ts": reexport("cli.ts"),
        "src/runner/run-config.ts": reexport("run-config.ts"),
      }),
      relocateOwnUrls(workspace),
      importDenoStandIn(workspace),
    ],
  }, {
    dir: format,
    format,
    comments: { jsdoc: false },
    strict: format === "cjs",
  });
}

/**
 * What `import` gives on Node: the values of CommonJS. A program may load us in
 * both ways, as tsx does with generated code, and must then get one runtime.
 */
export function wrapCommonJs(
  workspace: Workspace,
  chunks: readonly OutputChunk[],
): void {
  const entries = chunks.filter(({ isEntry, name }) =>
    isEntry && name !== "cli"
  );
  for (const { fileName, exports } of entries) {
    workspace.write(
      `dist/node/${fileName}`,
      `import all from "../cjs/${fileName}";\n` +
        `export const { ${exports.join(", ")} } = all;\n`,
    );
  }
}

/** CommonJS, which Node starts sooner. */
export async function bundleLauncher(workspace: Workspace): Promise<void> {
  await bundle(workspace, {
    input: { jaxb: "./tools/package/launcher/jaxb.ts" },
    platform: "node",
    transform: { target: "node20" },
  }, {
    dir: "bin",
    format: "cjs",
    strict: true,
    entryFileNames: "[name].cjs",
    postBanner: "#!/usr/bin/env node",
  });
}

/**
 * The types that the exports reach, and none that needs Deno's. The ES modules
 * re-export those of CommonJS, so that a class is one type in a program of both.
 */
export async function bundleDeclarations(workspace: Workspace): Promise<void> {
  const input = LIBRARIES.map(({ name, source }) => [
    name,
    `./${DECLARATIONS}/${source.replace(/\.ts$/, ".d.ts")}`,
  ]);
  const chunks = await bundle(workspace, {
    input: Object.fromEntries(input),
    plugins: [
      dts({
        dtsOnly: true,
        generator: "oxc",
        tsconfig: false,
        cwd: workspace.sources,
      }),
    ],
  }, { dir: "cjs", postBanner: '/// <reference lib="es2020" />' });
  for (const { fileName, code } of chunks) {
    // Outside a package, Deno finds no a.d.ts by "./a.js".
    const text = code.replace(/((?:from|import) "\.\/[^"]+)\.js"/g, '$1.d.ts"');
    workspace.write(`dist/deno/${fileName}`, text);
  }
  workspace.write("dist/cjs/cli.d.ts", "export {};\n");
  for (const { name } of ENTRIES) {
    const text = `export * from "../cjs/${name}.js";\n`;
    workspace.write(`dist/esm/${name}.d.ts`, text);
  }
}

/** Writes a folder of `dist`. */
async function bundle(
  workspace: Workspace,
  options: InputOptions,
  output: OutputOptions & { dir: string },
): Promise<OutputChunk[]> {
  await using build = await rolldown({
    cwd: workspace.sources,
    platform: "neutral",
    external: [/^node:/, TREE_SITTER],
    resolve: { mainFields: ["module", "main"] },
    tsconfig: false,
    // No chunk may import an entry: the command's is still awaiting its end.
    preserveEntrySignatures: "strict",
    checks: { pluginTimings: false },
    // A warning fails the build.
    onLog: (level, log, handle) =>
      handle(level === "warn" ? "error" : level, log),
    ...options,
  });
  const written = await build.write({
    paths: { [TREE_SITTER]: TREE_SITTER_COPY },
    ...output,
    dir: join(workspace.package, "dist", output.dir),
  });
  return written.output.filter((file) => file.type === "chunk");
}

function inputOf(entries: readonly Entry[]): Record<string, string> {
  return Object.fromEntries(entries.map(({ name, source }) => [name, source]));
}

function hashOfSources(workspace: Workspace): string {
  const hash = createHash("sha256");
  for (
    const path of [
      ...walk(workspace.source("src")),
      workspace.source("deno.lock"),
    ]
  ) {
    hash.update(`${workspace.nameOf(path)}\0`).update(Deno.readFileSync(path));
  }
  return hash.digest("hex").slice(0, 12);
}
