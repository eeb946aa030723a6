import { join } from "node:path";
import { LIBRARIES } from "./manifest.ts";
import { run, TOOLS, type Workspace } from "./workspace.ts";

export interface CompilerError {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

export const DECLARATIONS = "declarations";

/** A declaration file for each module. `deno check` is what judges the types. */
export async function emitDeclarations(workspace: Workspace): Promise<void> {
  await compile(workspace, "declarations", {
    lib: ["esnext", "dom"],
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    rootDir: ".",
    outDir: DECLARATIONS,
  });
}

/** Runs tsc on the libraries, with the types of Node 20. */
export async function compile(
  workspace: Workspace,
  name: string,
  options: Record<string, unknown>,
): Promise<CompilerError[]> {
  const compilerOptions = {
    strict: true,
    target: "es2024",
    module: "preserve",
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    typeRoots: [join(TOOLS, "@types")],
    types: ["node"],
    ...options,
  };
  const files = LIBRARIES.map(({ source }) => source);
  const project = workspace.source(`${name}.json`);
  Deno.writeTextFileSync(project, JSON.stringify({ compilerOptions, files }));
  const tsc = join(TOOLS, "typescript/bin/tsc");
  const output = await run(
    "node",
    [tsc, "--project", project, "--pretty", "false"],
    workspace.sources,
    (code, output) =>
      code === 0 || (!options.noCheck && errorsIn(output).length > 0),
  );
  return errorsIn(output);
}

function errorsIn(output: string): CompilerError[] {
  return [...output.matchAll(/^(\S+\.ts)\((\d+),(\d+)\): error TS\d+: (.*)/gm)]
    .map(([, file, line, column, message]) => ({
      file,
      line: Number(line),
      column: Number(column),
      message,
    }));
}
