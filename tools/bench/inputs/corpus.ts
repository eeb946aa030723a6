/** A corpus is a folder of schema sets, each a folder with a `set.json`. */
import { join } from "node:path";
import type { Bench } from "../bench.ts";
import { BenchError } from "../process.ts";

/** The fields of `set.json` that are read here. Its paths are relative to it. */
interface Manifest {
  readonly name: string;
  readonly entry: readonly string[];
  readonly bindings?: readonly string[];
  readonly catalog?: string | null;
  readonly extension?: boolean;
  readonly sourceType?: string;
  readonly examples?: readonly string[];
  /** The schema of each example, where the entries differ. */
  readonly exampleEntry?: Readonly<Record<string, string>>;
  /** `same` when xjc writes Java that compiles. */
  readonly java?: string;
}

export interface CorpusSet extends Manifest {
  readonly path: (relative: string) => string;
}

export function readCorpus({ corpus }: Bench): CorpusSet[] {
  const sets = setsIn(corpus);
  if (sets.length > 0) return sets;
  throw new BenchError(`No folder in ${corpus} has a set.json.`);
}

export function findSet(bench: Bench, prefix: string): CorpusSet {
  const matches = ({ name }: CorpusSet) => name.startsWith(prefix);
  const set = readCorpus(bench).find(matches) ?? ruleSets(bench).find(matches);
  if (set) return set;
  throw new BenchError(`This row needs a set named ${prefix} in the corpus.`);
}

function setsIn(folder: string): CorpusSet[] {
  const folders = orNothing(() => [...Deno.readDirSync(folder)]) ?? [];
  return folders.map(({ name }) => name).sort().flatMap((name) => {
    const path = (relative: string) => join(folder, name, relative);
    const text = orNothing(() => Deno.readTextFileSync(path("set.json")));
    return text ? [{ name, ...JSON.parse(text), path }] : [];
  });
}

/** Sets of Schematron rules may lie in an archive beside the corpus. */
function ruleSets(bench: Bench): CorpusSet[] {
  const archive = join(bench.corpus, "../suites/rules.tar.gz");
  const folder = bench.folder("suites");
  if (!orNothing(() => Deno.statSync(archive))) return [];
  new Deno.Command("tar", { args: ["-xzf", archive, "-C", folder] })
    .outputSync();
  return setsIn(join(folder, "rules"));
}

/** The largest example that matches, with its schema. */
export function findExample(set: CorpusSet, content: RegExp) {
  const [example] = (set.examples ?? [])
    .map((name) => ({
      path: set.path(name),
      schema: set.path(set.exampleEntry?.[name] ?? set.entry[0]),
      text: Deno.readTextFileSync(set.path(name)),
    }))
    .filter(({ text }) => content.test(text))
    .sort((a, b) => b.text.length - a.text.length);
  if (example) return example;
  throw new BenchError(`No example of ${set.name} matches ${content}.`);
}

/** The arguments that both xjc and `jaxb xjc` take. */
export function xjcArguments(set: CorpusSet): string[] {
  return [
    ...["-no-header", "-quiet", "-encoding", "UTF-8"],
    ...set.extension ? ["-extension"] : [],
    ...set.sourceType === "wsdl" ? ["-wsdl"] : [],
    ...set.catalog ? ["-catalog", set.path(set.catalog)] : [],
    ...set.bindings?.flatMap((binding) => ["-b", set.path(binding)]) ?? [],
    ...set.entry.map(set.path),
  ];
}

function orNothing<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (thrown) {
    const { NotFound, NotADirectory } = Deno.errors;
    if (thrown instanceof NotFound || thrown instanceof NotADirectory) return;
    throw thrown;
  }
}
