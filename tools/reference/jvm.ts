/** One long-lived JVM that runs jobs against the reference implementation. */
import { basename, delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type ExtraJars, referenceJars } from "./jars.ts";

export interface Answer {
  readonly ok: boolean;
  /** What the job returned, or the message of what it threw. */
  readonly output: string;
}

const OWN_SOURCES = ["Server.java", "Compile.java"].map((name) =>
  new URL(name, import.meta.url)
);

/**
 * A job is a class in the default package with a method
 * `public static String run(String[] args)`. Its source is written for Jakarta.
 */
export class ReferenceJvm implements AsyncDisposable {
  readonly #process: Deno.ChildProcess;
  readonly #requests: WritableStreamDefaultWriter<Uint8Array>;
  readonly #answers: AsyncIterator<string>;

  private constructor(
    readonly target: "jakarta" | "javax",
    /** A temporary folder that goes when the JVM does. */
    readonly scratch: string,
    classpath: string,
  ) {
    this.#process = new Deno.Command("java", {
      args: [
        "-Xss16m",
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1",
        "-Duser.language=en",
        "--add-opens=java.base/java.lang=ALL-UNNAMED",
        // The reference tools may fetch nothing.
        "-Djavax.xml.accessExternalSchema=file",
        "-Djavax.xml.accessExternalDTD=file",
        `--class-path=${classpath}`,
        "Server",
      ],
      stdin: "piped",
      stdout: "piped",
      stderr: "null",
    }).spawn();
    this.#requests = this.#process.stdin.getWriter();
    this.#answers = linesOf(this.#process.stdout);
  }

  /** Compiles the jobs' sources and starts the JVM. `Compile` is always there. */
  static async start(
    jobSources: readonly URL[],
    extra?: ExtraJars,
  ): Promise<ReferenceJvm> {
    const { paths, target } = await referenceJars(extra);
    const scratch = await Deno.makeTempDir({ prefix: "bindery-reference-" });
    const jobs = join(scratch, "jobs");
    const classpath = [jobs, ...paths].join(delimiter);
    await Deno.mkdir(jobs);
    const sources = [...OWN_SOURCES, ...jobSources].map((url) => {
      const copy = join(jobs, basename(fileURLToPath(url)));
      Deno.writeTextFileSync(
        copy,
        forTarget(Deno.readTextFileSync(url), target),
      );
      return copy;
    });
    const { success } = await new Deno.Command("javac", {
      args: ["-proc:none", "-encoding", "UTF-8", "-cp", classpath, ...sources],
      stderr: "inherit",
    }).output();
    if (!success) throw new Error("The reference jobs do not compile");
    return new ReferenceJvm(target, scratch, classpath);
  }

  /** Jobs run one at a time, in the order of the calls. */
  async run(job: string, ...args: string[]): Promise<Answer> {
    const request = [job, ...args].map(encodeURIComponent).join(" ") + "\n";
    const answer = this.#answers.next();
    await this.#requests.write(new TextEncoder().encode(request));
    const { done, value } = await answer;
    if (done) throw new Error(`The reference JVM ended during ${job}`);
    const [status, output] = value.split(" ");
    return { ok: status === "ok", output: decodeURIComponent(output) };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#requests.close();
    await this.#process.status;
    await Deno.remove(this.scratch, { recursive: true });
  }
}

/** Java source that was written for Jakarta, renamed if the target is javax. */
export function forTarget(source: string, target: "jakarta" | "javax"): string {
  return source.replace(/\bjakarta(?=\.(xml\.bind|activation))/g, target);
}

async function* linesOf(
  stream: ReadableStream<Uint8Array>,
): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let pending = "";
  for await (const chunk of stream) {
    const lines = (pending + decoder.decode(chunk)).split(/\r?\n/);
    pending = lines.pop()!;
    yield* lines;
  }
}
