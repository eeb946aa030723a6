// Lets `jaxb init` be run again on a POM. The first run moved some of the old
// Maven plugin's executions into our config, and marked the rest
// `untranslated`. The next run keeps the former, and translates the latter
// anew. A plan is the content of a config that is about to be written.
import { fail } from "../../../diagnostics/diagnostic.ts";
import { readText } from "../../../io/files.ts";
import { configText } from "../config-text.ts";
import type { ExecutionDraft, Plan } from "../plan.ts";
import { configIn } from "../set-up.ts";

/** What `init` puts between the import and the config. */
const NOTES = /^(\/\/ TODO .*\n(\/\/ .*\n)*)(?=export default )/m;

/**
 * The plan with the executions of the folder's config, if it can take that
 * config's place with nothing lost. `called` are the ids that the POM calls.
 */
export function withEarlierConfig(
  plan: Plan,
  root: string,
  called: readonly string[],
): Plan | undefined {
  const file = configIn(root);
  if (!file && called.length > 0) {
    fail("init", `The POM calls ${called.join(", ")}, which no config has`, {
      file: root,
    }, { hint: "Put the config back, or else the POM as it was before init." });
  }
  const earlier = file && planIn(readText(file) ?? "", root);
  if (!earlier) return undefined;
  const textOf = (draft: ExecutionDraft) =>
    configText({ executions: [draft], hosts: [], notes: [] }, root);
  const kept: ExecutionDraft[] = [];
  for (const old of earlier.executions) {
    if (old.untranslated) continue;
    const again = plan.executions.find(({ id }) => id === old.id);
    if (called.includes(old.id)) kept.push(old);
    // The difference may be the user's own edit.
    else if (!again || textOf(again) !== textOf(old)) return undefined;
  }
  return {
    executions: [...kept, ...plan.executions],
    hosts: [...new Set([...earlier.hosts, ...plan.hosts])],
    notes: plan.notes,
  };
}

/**
 * Reads a plan back from a config. Undefined unless printing the plan gives
 * exactly this text, which shows that rewriting the config loses nothing.
 */
function planIn(written: string, root: string): Plan | undefined {
  const text = written.replaceAll("\r\n", "\n").replace(NOTES, "");
  // Quoting the keys and dropping trailing commas makes our own output JSON.
  const json = /defineConfig\((\{.*\})\);/s.exec(text)?.[1]
    .replace(/^( *)(\w+): /gm, '$1"$2": ').replace(/,(\n *[\]}])/g, "$1");
  try {
    const { executions, remote } = JSON.parse(json ?? "");
    const plan = { executions, hosts: remote?.allowedHosts ?? [], notes: [] };
    const isOurs = Array.isArray(executions) && configText(plan, root) === text;
    return isOurs ? plan : undefined;
  } catch {
    return undefined;
  }
}
