// Generates both versions' code as models, and lays each difference to the change behind it.
import { readCustomisations } from "../../binding/read.ts";
import {
  type Diagnostic,
  diagnosticsOf,
  placeOf,
  warning,
} from "../../diagnostics/diagnostic.ts";
import type { DocumentChange, SchemaSetDiff } from "../../diff/diff.ts";
import { both, type Pair } from "../../diff/versions.ts";
import { MemoryLoader } from "../../io/memory-loader.ts";
import { cached } from "../../validator/cached.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { Component, Origin, SchemaSet } from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import type { CodeEffect, UnjudgedChange } from "./changes.ts";
import { javaSurface } from "./java-surface.ts";
import { originsOf } from "./surface.ts";
import { type SurfaceChange, surfaceChanges } from "./surface-changes.ts";
import { typescriptSurface } from "./typescript-surface.ts";

const LANGUAGES = [
  { key: "java", label: "Java", surfaceOf: javaSurface },
  { key: "typescript", label: "TypeScript", surfaceOf: typescriptSurface },
] as const;

interface Draft {
  readonly change: DocumentChange;
  java: CodeEffect;
  typescript: CodeEffect;
  readonly codeDetails: Set<string>;
}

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
          draft.codeDetails.add(`${label}: ${change.detail}`);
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

/** The changes that can explain a difference in code, by the places that they concern. */
class Causes {
  readonly drafts: Draft[] = [];
  readonly successors = new Map<Component, Component[]>();
  readonly #byNode = new Map<XmlElement, Draft[]>();
  /** Those that can reshape all the properties of a type. */
  readonly #byType = new Map<Component, Draft[]>();
  readonly #paths = new Map<Component, string>();
  readonly #unexplained = new Map<unknown, Draft>();

  constructor({ changes, sites }: SchemaSetDiff) {
    for (const { types, elements, path } of sites) {
      for (const [old, fresh] of [types, elements]) {
        cached(this.successors, old, (): Component[] => []).push(fresh);
        for (const it of [old, fresh]) cached(this.#paths, it, () => path);
      }
    }
    for (const [change, { subjects, places, code, risks }] of changes) {
      const draft = this.#draft(change);
      // A place that is no subject is just the type that holds, or lacks, the part.
      const own = places.filter((it) =>
        subjects.includes(it) || subjects.includes(it?.node)
      );
      for (const node of nodesOf(own)) {
        cached(this.#byNode, node, () => []).push(draft);
      }
      if (!RESHAPING.includes(code)) continue;
      for (const { site } of risks) {
        const types = [...site?.types ?? []];
        for (const type of types) {
          cached(this.#byType, type, () => []).push(draft);
        }
      }
    }
  }

  of(change: SurfaceChange): Iterable<Draft> {
    const { subject, components, owners } = change;
    const at = (origins: readonly (Origin | undefined)[]) =>
      nodesOf(origins).flatMap((node) => this.#byNode.get(node) ?? []);
    const [old] = components;
    const owner = old && "owner" in old && !old.name ? old.owner : undefined;
    const direct = subject === "package"
      ? this.drafts.filter((it) => it.change.code === "namespace-changed")
      : subject === "type"
      ? at([...components, owner])
      : at(components.flatMap(originsOf));
    const found = direct.length > 0 || subject !== "member"
      ? direct
      : owners.flatMap((it) => (it && this.#byType.get(it)) ?? []).slice(0, 1);
    if (found.length > 0) return new Set(found);
    // A new name or member that no document shows is worth no entry of its own.
    return change.effect === "additive" ? [] : [this.#ownDraft(change)];
  }

  #ownDraft(
    { subject, owners: [old, fresh], components }: SurfaceChange,
  ): Draft {
    const component = old ?? components[0];
    return cached(this.#unexplained, component ?? subject, () => {
      const name = component && describe(component);
      const successor = old ? fresh : components[1];
      const now = successor && describe(successor);
      const path = component && this.#paths.get(component);
      return this.#draft({
        code: "code-changed",
        path: path ?? name?.replace(/ "(.*)"$/, " $1") ?? "/",
        otherPaths: [],
        message: !name
          ? "The generated code changed"
          : subject === "type" && !now
          ? `The ${name.replace(/^the /, "")} is no longer generated`
          : now && now !== name
          ? `The ${name.replace(/^the /, "")} is now ${
            now.replace(/^(?!the |an )/, "the ")
          }`
          : `The code for ${name.replace(/^(?!the |an )/, "the ")} changed`,
        ...component?.node && { before: placeOf(component.node) },
        ...successor?.node && { after: placeOf(successor.node) },
        oldDocuments: "safe",
        oldReaders: "safe",
      });
    });
  }

  #draft(change: DocumentChange): Draft {
    const codeDetails = new Set<string>();
    const draft: Draft = {
      change,
      java: "none",
      typescript: "none",
      codeDetails,
    };
    this.drafts.push(draft);
    return draft;
  }
}

const RESHAPING: readonly string[] = [
  "content-changed",
  "type-changed",
  "element-added",
  "element-removed",
  "occurrence-changed",
];

function nodesOf(origins: readonly (Origin | undefined)[]): XmlElement[] {
  return origins.flatMap((origin) => origin?.node ?? []);
}
