import { cpSync } from "node:fs";
import { join } from "node:path";
import { configure, emptyFolder, filesIn, type Row } from "../bench.ts";
import { findSet } from "../inputs/corpus.ts";
import { BenchError, type Command, measure, median } from "../process.ts";

const ID = "watched";
const IDLE = "Watching for changes";

/** From saving one file of NeTEx to the report that the output is written, against a first run. */
export const watch: Row = async function* (bench) {
  if (!bench.wants("netex")) return;
  const set = findSet(bench, "netex");
  const folder = bench.folder("watch");
  cpSync(set.path("."), folder, { recursive: true, dereference: true });
  const command = configure(folder, [{
    id: ID,
    step: "xjc",
    sources: set.entry,
    xjbSources: set.bindings,
    extension: set.extension,
    outputDirectory: "target",
  }]);
  const [cold] = await measure([{
    name: "a first jaxb generate",
    command,
    prepare() {
      for (const made of [".jaxb", "target"]) emptyFolder(join(folder, made));
    },
  }], bench.runs(5));

  const entry = join(folder, set.entry[0]);
  const original = Deno.readTextFileSync(entry);
  const seconds = [];
  await using watcher = new Watcher([...command, "--watch"]);
  for (let edit = 0; edit < bench.runs(9); edit++) {
    await watcher.prints(IDLE);
    const name = `Added${edit}`;
    const start = performance.now();
    Deno.writeTextFileSync(entry, withType(original, name));
    await watcher.prints(ID);
    seconds.push((performance.now() - start) / 1000);
    if (filesIn(join(folder, "target"), `${name}.java`).length !== 1) {
      throw new BenchError(`--watch wrote no class for the type ${name}.`);
    }
  }
  const saved = { name: "--watch, after a save", seconds: median(seconds) };
  yield {
    title: set.name,
    measurements: [cold, { ...saved, peakBytes: NaN }],
  };
  yield {
    subject: `share of a first run's time, ${set.name}`,
    measured: saved.seconds / cold.seconds,
    atMost: 0.333,
  };
};

function withType(schema: string, name: string): string {
  return schema.replace(
    /<\/(\w+:)?schema>/,
    `<$1complexType name="${name}"/>$&`,
  );
}

/** A running `jaxb generate --watch`. */
class Watcher {
  readonly #child: Deno.ChildProcess;
  /** What it has printed on either stream since the last text that was waited for. */
  #unread = "";
  #hasEnded = false;
  #wake = () => {};

  constructor([program, ...args]: Command) {
    this.#child = new Deno.Command(program, {
      args,
      env: { NO_COLOR: "1" },
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    this.#collect(this.#child.stdout);
    this.#collect(this.#child.stderr);
  }

  async prints(text: string): Promise<void> {
    const deadline = AbortSignal.timeout(120_000);
    deadline.onabort = () => this.#wake();
    while (!this.#unread.includes(text)) {
      if (this.#hasEnded || deadline.aborted) {
        throw new BenchError(`No "${text}" from --watch:\n${this.#unread}`);
      }
      await new Promise<void>((resolve) => this.#wake = resolve);
    }
    this.#unread = this.#unread.slice(this.#unread.indexOf(text) + text.length);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#child[Symbol.asyncDispose]();
  }

  async #collect(stream: ReadableStream<BufferSource>): Promise<void> {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) {
      this.#unread += text;
      this.#wake();
    }
    this.#hasEnded = true;
    this.#wake();
  }
}
