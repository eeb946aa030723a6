import { cpSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

export const CHECKOUT: string = fileURLToPath(
  new URL("../../../", import.meta.url),
);
export const TOOLS: string = join(CHECKOUT, "tools/package/build/node_modules");

const INPUTS = [
  "deno.json",
  "deno.lock",
  "mod.ts",
  "cli.ts",
  "src",
  "tools/package/launcher",
  "tools/package/node",
];

/**
 * A scratch copy of the sources. The bundler and the compiler look for libraries
 * in node_modules, which the copy has, at the versions of deno.lock.
 */
export class Workspace {
  readonly #scratch = Deno.realPathSync(
    Deno.makeTempDirSync({ prefix: "jaxb-package-" }),
  );
  readonly sources: string = join(this.#scratch, "sources");
  /** The folder that becomes the tarball. */
  readonly package: string = join(this.#scratch, "package");

  static async create(): Promise<Workspace> {
    const workspace = new Workspace();
    for (const name of INPUTS) {
      cpSync(join(CHECKOUT, name), workspace.source(name), { recursive: true });
    }
    const install = ["install", "--quiet", "--node-modules-dir=auto"];
    await run(Deno.execPath(), install, workspace.sources);
    return workspace;
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.#scratch, { recursive: true });
  }

  source(name: string): string {
    return join(this.sources, name);
  }

  /** The path of a source as the checkout has it, such as `src/io/files.ts`. */
  nameOf(path: string): string {
    return relative(this.sources, path).replaceAll("\\", "/");
  }

  write(name: string, content: string | Uint8Array): void {
    const path = join(this.package, name);
    Deno.mkdirSync(dirname(path), { recursive: true });
    if (typeof content === "string") Deno.writeTextFileSync(path, content);
    else Deno.writeFileSync(path, content);
  }

  /** From the checkout into the package. */
  copy(name: string): void {
    cpSync(join(CHECKOUT, name), join(this.package, name), { recursive: true });
  }
}

/** Gives the standard output of a command, and throws if it fails. */
export async function run(
  program: string,
  args: string[],
  cwd: string,
  isSuccess: (code: number, output: string) => boolean = (code) => code === 0,
): Promise<string> {
  const command = new Deno.Command(program, { args, cwd, stderr: "inherit" });
  const { code, stdout } = await command.output();
  const output = new TextDecoder().decode(stdout);
  if (isSuccess(code, output)) return output;
  throw new Error(`${[program, ...args].join(" ")} failed\n${output}`);
}
