/**
 * Chooses which of the config's executions (its pieces of work) a run does,
 * from the ids and the `--shard` on the command line.
 */
import { error } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/nearest.ts";
import { quickHash } from "../io/hash.ts";
import type { Execution } from "./execution.ts";
import type { Graph } from "./graph.ts";
import { ConfigError } from "./project.ts";
import { stepOf } from "./steps/mod.ts";

/** One of `count` parts of the work; `index` counts from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export interface Selection {
  /**
   * The selected executions in the config's order. Those that they need are not
   * added here.
   */
  readonly executions: readonly Execution[];
  /**
   * Whether this run, and not another shard, checks this document of a
   * validation.
   */
  covers(execution: Execution, document: string): boolean;
}

/** The executions with these ids; all of them, when no id is given. */
export function byIds(
  executions: readonly Execution[],
  ids: readonly string[] = [],
): readonly Execution[] {
  const known = new Set(executions.map(({ id }) => id));
  const wrong = ids.filter((id) => !known.has(id)).map((id) => {
    const hint = didYouMean(id, known) ??
      `The config has: ${[...known].join(", ")}.`;
    return error("unknown-execution", `No execution has the id "${id}"`, {}, {
      hint,
    });
  });
  if (wrong.length > 0) throw new ConfigError(wrong);
  const wanted = new Set(ids);
  return executions.filter(({ id }) => wanted.size === 0 || wanted.has(id));
}

/**
 * Selects executions by id and by shard. Executions that need each other go to
 * the same shard, so that none runs twice. A validation with no such links goes
 * to every shard, each taking a share of its documents. A hash of the name
 * picks the shard, so adding work does not move existing work.
 */
export function select(
  graph: Graph,
  ids: readonly string[] | undefined,
  shard: Shard | undefined,
): Selection {
  const executions = byIds(graph.executions, ids);
  if (!shard) return { executions, covers: () => true };
  const isOurs = (name: string) =>
    quickHash(name) % shard.count === shard.index - 1;
  const groups = groupsOf(graph);
  // Only a validation has a `documentRole`.
  const isSplit = (execution: Execution) =>
    stepOf(execution).documentRole !== undefined &&
    groups.get(execution)!.size === 1;
  return {
    executions: executions.filter((execution) =>
      isSplit(execution) || isOurs(groups.get(execution)!.name)
    ),
    covers: (execution, document) => !isSplit(execution) || isOurs(document),
  };
}

/** The connected parts of the graph, each named after its least id. */
function groupsOf(
  graph: Graph,
): Map<Execution, { name: string; size: number }> {
  const links = new Map(
    graph.executions.map((each) => [each, graph.needsOf(each)]),
  );
  for (const execution of graph.executions) {
    for (const need of graph.needsOf(execution)) {
      links.get(need)!.push(execution);
    }
  }
  const groups = new Map<Execution, { name: string; size: number }>();
  for (const start of graph.executions) {
    if (groups.has(start)) continue;
    const members = new Set([start]);
    for (const member of members) {
      for (const linked of links.get(member)!) members.add(linked);
    }
    const [name] = [...members].map(({ id }) => id).sort();
    for (const member of members) {
      groups.set(member, { name, size: members.size });
    }
  }
  return groups;
}
