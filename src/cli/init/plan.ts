import type { Diagnostic } from "../../diagnostics/diagnostic.ts";

export type ConfigValue =
  | string
  | boolean
  | readonly ConfigValue[]
  | { readonly [key: string]: ConfigValue | undefined };

/**
 * An execution (one piece of work) as it will be written in the config. Keys
 * whose value is undefined are left out.
 */
export interface ExecutionDraft {
  id: string;
  step: "xjc" | "schemagen" | "validate";
  [option: string]: ConfigValue | undefined;
}

/** What `jaxb init` will write, and what the user must still see to. */
export interface Plan {
  readonly executions: readonly ExecutionDraft[];
  /** The hosts of remote sources. */
  readonly hosts: readonly string[];
  readonly notes: readonly Diagnostic[];
}

/** Makes ids safe in a file name and a shell, and numbers those that repeat. */
export function withUniqueIds(
  drafts: readonly ExecutionDraft[],
): ExecutionDraft[] {
  const taken = new Set<string>();
  return drafts.map((draft) => {
    const stem = draft.id.replace(/[^\p{L}\p{N}_.-]+/gu, "-")
      .replace(/^[.-]+|-+$/g, "") || draft.step;
    let id = stem;
    for (let n = 2; taken.has(id.toLowerCase()); n++) id = `${stem}-${n}`;
    taken.add(id.toLowerCase());
    return { ...draft, id };
  });
}
