/** The contenders that repeat their work on a large document inside one process. */
import { type Bench, benchPath, denoRun } from "../bench.ts";
import type { LargeDocument } from "../inputs/documents.ts";
import { generateTypeScript } from "../inputs/generated.ts";
import { warmCommand } from "../peers/jvm.ts";
import type { Contender } from "../process.ts";

const TURNS = 5;

/** The JavaScript peers take seconds a turn, and are warm within the first. */
const SLOW_TURNS = 2;

export class WarmContenders {
  constructor(
    private readonly bench: Bench,
    private readonly document: LargeDocument,
  ) {}

  async ours(name: string, work: string): Promise<Contender> {
    const { bench, document } = this;
    const generated = await generateTypeScript(bench, document.name, [
      document.schema,
    ]);
    const args = [work, `${bench.runs(TURNS)}`, document.path, generated];
    const command = [...denoRun(benchPath("workloads/bind.ts")), ...args];
    return { name, command, warm: true };
  }

  async jvm(name: string, work: string): Promise<Contender> {
    const { bench, document } = this;
    const command = await warmCommand(bench, work, bench.runs(TURNS), document);
    return { name, command, warm: true };
  }

  npm(name: string, work: string): Contender {
    const { path, schema } = this.document;
    const script = denoRun(
      benchPath("peers/npm/warm.ts"),
      benchPath("peers/npm/deno.json"),
    );
    const args = [work, `${this.bench.runs(SLOW_TURNS)}`, path, schema];
    return { name, command: [...script, ...args], warm: true };
  }
}
