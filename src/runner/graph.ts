import { error } from "../diagnostics/diagnostic.ts";
import { compileGlob, isGlob } from "../io/glob.ts";
import { isUrl } from "../io/locations.ts";
import type { Execution } from "./execution.ts";
import type { InputSearch } from "./inputs.ts";
import { type GeneratedKind, kindOf } from "./products.ts";
import { ancestorsOf, ConfigError, type Project } from "./project.ts";

interface Producer {
  readonly execution: Execution;
  readonly folder: string;
}

/**
 * The dependencies between executions, the pieces of work in a config. An
 * execution needs those that it names, and those whose output it reads. The
 * latter are inferred from kinds of file and folders. If `a` writes schemas to
 * `gen`, and `b` has `gen/a.xsd` among its sources, then `b` needs `a`.
 */
export class Graph {
  readonly #needs = new Map<Execution, Set<Execution>>();
  /**
   * The needs that the config does not show, which were learnt from the files
   * that a step read.
   */
  readonly #imported = new Map<Execution, Set<Execution>>();
  /** By kind and folder, the executions that write to that folder. */
  readonly #writersAt = new Map<string, Producer[]>();
  /** By kind and folder, the executions that write below that folder. */
  readonly #writersBelow = new Map<string, Producer[]>();

  /** Throws a ConfigError that names a cycle. */
  constructor(
    readonly project: Project,
    readonly executions: readonly Execution[],
  ) {
    const byId = new Map(executions.map((each) => [each.id, each]));
    for (const execution of executions) {
      const named = execution.dependsOn.map((id) => byId.get(id)!);
      this.#needs.set(execution, new Set(named));
      this.#imported.set(execution, new Set());
      this.#index(execution);
    }
    const guesses = executions.length === 1
      ? []
      : executions.flatMap((each) => this.#inferNeeds(each));
    // A cycle among the certain needs is an error, which `inOrder` throws. A
    // guessed need is only added if it makes no cycle.
    this.inOrder(executions);
    for (const [reader, writer] of guesses) {
      if (this.canFollow(reader, writer)) this.#needSetOf(reader).add(writer);
    }
  }

  /** The constructor gives every execution its set. */
  #needSetOf(execution: Execution): Set<Execution> {
    return this.#needs.get(execution)!;
  }

  needsOf(execution: Execution): Execution[] {
    return [...this.#needSetOf(execution)];
  }

  /**
   * The other executions that may write any of these files, judging by each
   * file's kind and folder.
   */
  writersOf(reader: Execution, paths: readonly string[]): Execution[] {
    if (this.executions.length === 1) return [];
    const places = new Map(
      paths.map((path) => [keyOf(kindOf(path), ancestorsOf(path)[0]), path]),
    );
    const writers = [...places.values()].flatMap((path) =>
      this.#writersAround(kindOf(path), this.project.identityOf(path))
    );
    return [...new Set(writers)].filter((writer) => writer !== reader);
  }

  /** Whether `reader` needs `writer`, or could without making a cycle. */
  canFollow(reader: Execution, writer: Execution): boolean {
    return this.#needSetOf(reader).has(writer) ||
      !this.inOrder([writer]).includes(reader);
  }

  /** Adds a need that an import has shown. It must make no cycle. */
  learn(reader: Execution, writer: Execution): void {
    if (this.#needSetOf(reader).has(writer)) return;
    this.#needSetOf(reader).add(writer);
    this.#imported.get(reader)!.add(writer);
  }

  /** The needs that the config itself shows. */
  declaredNeedsOf(execution: Execution): Execution[] {
    const imported = this.#imported.get(execution)!;
    return this.needsOf(execution).filter((need) => !imported.has(need));
  }

  /** These executions and all that they need, each after its needs. */
  inOrder(executions: readonly Execution[]): Execution[] {
    const done = new Set<Execution>();
    const trail = new Set<Execution>();
    const visit = (execution: Execution): void => {
      if (done.has(execution)) return;
      if (trail.has(execution)) this.#refuseCycle([...trail], execution);
      trail.add(execution);
      this.#needSetOf(execution).forEach(visit);
      trail.delete(execution);
      done.add(execution);
    };
    executions.forEach(visit);
    return [...done];
  }

  #index(execution: Execution): void {
    for (const { kind, folder: written } of execution.products) {
      const folder = this.project.identityOfFolder(written);
      const add = (index: Map<string, Producer[]>, at: string): void => {
        const producers = index.get(keyOf(kind, at)) ?? [];
        index.set(keyOf(kind, at), producers);
        producers.push({ execution, folder });
      };
      add(this.#writersAt, folder);
      for (const above of ancestorsOf(folder)) add(this.#writersBelow, above);
    }
  }

  /**
   * The executions that write files of this kind to a folder above the path.
   */
  #writersAround(kind: GeneratedKind, path: string): Execution[] {
    return ancestorsOf(path)
      .flatMap((folder) => this.#writersAt.get(keyOf(kind, folder)) ?? [])
      .map(({ execution }) => execution);
  }

  /** Records the needs that are certain, and returns those that are likely. */
  #inferNeeds(reader: Execution): [Execution, Execution][] {
    const found = reader.searches.flatMap((search) =>
      search.entries.filter((entry) => !isUrl(entry))
        .map((entry) => this.#writersFor(entry, search))
    );
    const isOther = (writer: Execution) => writer !== reader;
    for (const writer of found.flatMap(({ certain }) => certain)) {
      if (isOther(writer)) this.#needSetOf(reader).add(writer);
    }
    return found.flatMap(({ likely }) => likely).filter(isOther)
      .map((writer) => [reader, writer]);
  }

  /**
   * The executions whose output an input entry may select. The need is certain
   * if the entry is an output folder or a file in one. It is only likely if the
   * entry is a folder above or below one, since that folder may hold other
   * files.
   */
  #writersFor(
    entry: string,
    { consumedKinds = [] }: InputSearch,
  ): { certain: Execution[]; likely: Execution[] } {
    const glob = isGlob(entry) ? compileGlob(entry) : undefined;
    const top = this.project.identityOfFolder(
      glob ? glob.base.replace(/\/$/, "") : entry,
    );
    const hasExtension = /[^/]\.\w+$/.test(entry);
    const kinds = glob && hasExtension
      ? consumedKinds.filter((kind) => kind === kindOf(entry))
      : consumedKinds;
    const isReached = ({ folder }: Producer) =>
      !glob || glob.reaches(folder.slice(top ? top.length + 1 : 0));
    const at = kinds.flatMap((kind) =>
      this.#writersAt.get(keyOf(kind, top)) ?? []
    );
    const below = kinds.flatMap((kind) =>
      this.#writersBelow.get(keyOf(kind, top))?.filter(isReached) ?? []
    );
    const isFile = !glob && hasExtension;
    const around = (isFile ? [kindOf(entry)] : kinds)
      .flatMap((kind) => this.#writersAround(kind, top));
    const executionsOf = (producers: Producer[]) =>
      producers.map(({ execution }) => execution);
    return {
      certain: [...executionsOf(at), ...isFile ? around : []],
      likely: [...executionsOf(below), ...isFile ? [] : around],
    };
  }

  #refuseCycle(trail: readonly Execution[], again: Execution): never {
    const cycle = [...trail.slice(trail.indexOf(again)), again];
    throw new ConfigError([error(
      "execution-cycle",
      `The executions form a cycle: ${cycle.map(({ id }) => id).join(" -> ")}`,
      { file: this.project.configFile },
      {
        hint:
          "Each needs the next, through dependsOn, episodes or a source in its output folder. Remove one of these links.",
      },
    )]);
  }
}

function keyOf(kind: GeneratedKind, folder: string): string {
  return `${kind} ${folder}`;
}
