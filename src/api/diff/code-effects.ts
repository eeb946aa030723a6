// Gives each change between two versions of a schema set its effect on
// generated Java and TypeScript. For each language it works out both versions'
// "surface": the types and members that users' code can see. Each difference
// between the surfaces is then added to the "draft" of the schema change that
// caused it.
import { readCustomisations } from "../../binding/read.ts";
import {
  type Diagnostic,
  diagnosticsOf,
  warning,
} from "../../diagnostics/diagnostic.ts";
import type { SchemaSetDiff } from "../../diff/diff.ts";
import { both, type Pair } from "../../diff/versions.ts";
import { MemoryLoader } from "../../io/memory-loader.ts";
import type { SchemaSet } from "../../xsd/components.ts";
import { Causes } from "./causes.ts";
import type { UnjudgedChange } from "./changes.ts";
import { javaSurface } from "./java-surface.ts";
import { surfaceChanges } from "./surface-changes.ts";
import { typescriptSurface } from "./typescript-surface.ts";

const LANGUAGES = [
  { key: "java", label: "Java", surfaceOf: javaSurface },
  { key: "typescript", label: "TypeScript", surfaceOf: typescriptSurface },
] as const;

export async function addCodeEffects(
  sets: Pair<SchemaSet>,
  found: SchemaSetDiff,
): Promise<{ changes: UnjudgedChange[]; diagnostics: Diagnostic[] }> {
  const sources = { loader: new MemoryLoader(), extension: true };
  const read = [
    await readCustomisations(sets[0], sources),
    await readCustomisations(sets[1], sources),
  ];
  const causes = new Causes(found);
  const diagnostics: Diagnostic[] = [];
  const unknown: ("java" | "typescript")[] = [];
  for (const { key, label, surfaceOf } of LANGUAGES) {
    try {
      const surfaces = both((it) =>
        surfaceOf(sets[it], read[it].customisations)
      );
      for (const change of surfaceChanges(surfaces, causes.successors)) {
        for (const draft of causes.of(change)) {
          if (draft[key] !== "breaking") draft[key] = change.effect;
          // A detail is left out if it only repeats the message, as "A is now
          // B" repeats "The type A is now the type B".
          const isSaid = draft.change.message.replace(/[Tt]he type |"/g, "") ===
            change.detail;
          if (!isSaid) draft.codeDetails.add(`${label}: ${change.detail}`);
        }
      }
    } catch (thrown) {
      const [cause] = diagnosticsOf(thrown).filter((it) =>
        it.severity === "error"
      );
      const message = `The effect on ${label} is undecided, since the ` +
        `default settings give no code: ${cause.message}`;
      diagnostics.push(warning("undecided-code", message, cause));
      unknown.push(key);
    }
  }
  const changes = causes.drafts.map((draft) => {
    for (const key of unknown) draft[key] = "undecided";
    const { change, java, typescript, codeDetails } = draft;
    return { ...change, java, typescript, codeDetails: [...codeDetails] };
  });
  return { changes, diagnostics };
}
