import { join } from "node:path";
import { type Bench, configure, emptyFolder, type Row } from "../bench.ts";
import { type Dimension, DIMENSIONS } from "../inputs/projects.ts";
import { type Contender, measure } from "../process.ts";

/** A first `generate` of a project, and of one ten times its size. */
export const growth: Row = async function* (bench) {
  for (const [title, dimension] of Object.entries(DIMENSIONS)) {
    if (!bench.wants(title)) continue;
    const size = bench.size(dimension.size);
    const contenders = [size, 10 * size].map((size) =>
      firstGenerate(bench, title, dimension, size)
    );
    const [small, large] = await measure(contenders, bench.runs(3));
    yield {
      title: `${size} ${title}`,
      measurements: [
        { ...small, name: "jaxb generate" },
        { ...large, name: "at ten times the size" },
      ],
    };
    yield {
      subject: `times as long for ten times the ${title}`,
      measured: large.seconds / small.seconds,
      atMost: 12,
    };
  }
};

function firstGenerate(
  bench: Bench,
  title: string,
  { project }: Dimension,
  size: number,
): Contender {
  const folder = bench.folder("growth", `${size} ${title}`);
  const { files, executions } = project(size);
  for (const [name, text] of Object.entries(files)) {
    Deno.writeTextFileSync(join(folder, name), text);
  }
  return {
    name: `${size}`,
    command: configure(folder, executions),
    prepare() {
      for (const made of [".jaxb", "target"]) emptyFolder(join(folder, made));
    },
  };
}
