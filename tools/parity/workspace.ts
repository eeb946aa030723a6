import { dirname, join } from "node:path";
import { zipSync } from "fflate";
import { EPISODE_PATH } from "../../src/binding/episode-path.ts";
import { JAXB_NAMESPACES } from "../../src/binding/namespaces.ts";
import { main } from "../../src/cli/main.ts";
import { Terminal } from "../../src/cli/terminal.ts";
import { type Answer, forTarget, type ReferenceJvm } from "../reference/jvm.ts";
import type { Case } from "./case.ts";

export type Tool = "xjc" | "ours";

/** A case's files on disk, and the two tools at work on them. */
export class Workspace {
  readonly #folder: string;

  constructor(readonly jvm: ReferenceJvm, readonly files: Case["files"]) {
    this.#folder = Deno.makeTempDirSync({ dir: jvm.scratch });
    for (const [name, text] of Object.entries(files)) {
      const path = this.path(name.endsWith(".java") ? `support/${name}` : name);
      Deno.mkdirSync(dirname(path), { recursive: true });
      Deno.writeTextFileSync(path, this.#inFlavour(text));
    }
  }

  path(name: string): string {
    return join(this.#folder, name);
  }

  /** Runs a tool, which writes into the folder `output`. */
  async generate(tool: Tool, output: string, line: string): Promise<Answer> {
    Deno.mkdirSync(this.path(output));
    const args = `-d ./${output} -encoding UTF-8 ${line}`.trim().split(/\s+/)
      .map((arg) =>
        arg.startsWith("./") ? this.path(arg) : arg.replace('""', "")
      );
    if (tool === "xjc") return await this.jvm.run("Xjc", ...args);
    if (this.jvm.target === "javax") args.unshift("-target", "2.3");
    let printed = "";
    const stream = {
      isTerminal: () => false,
      writeSync(bytes: Uint8Array) {
        printed += new TextDecoder().decode(bytes);
        return bytes.length;
      },
    };
    const status = await main(["xjc", ...args], new Terminal(stream, stream));
    return { ok: status === 0, output: printed };
  }

  /** Packs an episode as a build would, and returns the jar's name. */
  jarOf(episode: string): string {
    const entries = { [EPISODE_PATH]: Deno.readFileSync(this.path(episode)) };
    Deno.writeFileSync(this.path(`${episode}.jar`), zipSync(entries));
    return `${episode}.jar`;
  }

  /** xjc writes an `ObjectFactory` again for the packages of an episode. */
  dropStrays(output: string, base: string): void {
    const packages = [...Deno.readDirSync(this.path(output))];
    for (const { name } of Deno.readDirSync(this.path(base))) {
      if (!packages.some((written) => written.name === name)) continue;
      Deno.removeSync(this.path(`${output}/${name}`), { recursive: true });
    }
  }

  /** Compiles folders of sources, then runs a job on their classes. */
  async compileAnd(job: string, ...sources: string[]): Promise<Answer> {
    const classes = this.path(`${sources.join("+")}.classes`);
    const folders = [...sources, "support"].map((name) => this.path(name));
    const compiled = await this.jvm.run("Compile", classes, ...folders);
    return compiled.ok ? await this.jvm.run(job, classes) : compiled;
  }

  /** Runs a job on the classes that `compileAnd` made of one folder. */
  runOn(job: string, source: string): Promise<Answer> {
    return this.jvm.run(job, this.path(`${source}.classes`));
  }

  #inFlavour(text: string): string {
    if (this.jvm.target === "jakarta") return text;
    return forTarget(text, "javax")
      .replaceAll(JAXB_NAMESPACES.jakarta, JAXB_NAMESPACES.javax)
      .replaceAll('version="3.0"', 'version="2.1"');
  }
}
