// Lists what differs between two versions of generated code in one language.
// Each version is given as its "surface": the types and members that users'
// code can see. A type's member named "" holds what it extends or is an alias
// of. A `Pair` is the old, then the new.
import type { Pair } from "../../diff/versions.ts";
import { listed } from "../../diff/wording.ts";
import { cached } from "../../collections/cached.ts";
import type { Component } from "../../xsd/components.ts";
import type { SurfaceMember, SurfaceType } from "./surface.ts";

export interface SurfaceChange {
  readonly effect: "breaking" | "additive";
  readonly detail: string;
  readonly subject: "package" | "type" | "member";
  /** The schema components behind the type or member, old and new. */
  readonly components: Pair<Component | undefined>;
  /**
   * The schema components behind the type itself, or the type that has the
   * member.
   */
  readonly owners: Pair<Component | undefined>;
}

/**
 * Lists the differences. `successors` maps an old component to the new ones in
 * its place, which tells a renamed type from a removed one.
 */
export function surfaceChanges(
  [before, after]: Pair<readonly SurfaceType[]>,
  successors: ReadonlyMap<Component, readonly Component[]>,
): SurfaceChange[] {
  const pairs = pairTypes([before, after], successors);
  const renamed = new Map(
    [...pairs].flatMap(([old, fresh]) =>
      fresh && fresh.name !== old.name ? [[old.name, fresh.name] as const] : []
    ),
  );
  // Applies the renames to an old member's type, so that a renamed type is not
  // reported again at each use. String literal types are left alone.
  const respelt = (type: string): string =>
    type.startsWith('"') ? type : type.replace(
      /[\p{L}\p{N}_$.]+/gu,
      (name) => renamed.get(name) ?? name,
    );
  const changes: SurfaceChange[] = [];
  const moves = new Set<string>();
  for (const [old, fresh] of pairs) {
    const owners = [old.component, fresh?.component] as const;
    const add = (subject: "package" | "type", detail: string) =>
      changes.push({
        effect: "breaking",
        detail,
        subject,
        components: owners,
        owners,
      });
    if (!fresh) {
      add("type", `${old.name} is no longer generated`);
      continue;
    }
    if (fresh.name !== old.name) {
      add("type", `${old.name} is now ${fresh.name}`);
    }
    const move = `the package ${old.packageName} is now ${fresh.packageName}`;
    if (fresh.packageName !== old.packageName && !moves.has(move)) {
      add("package", move);
    }
    moves.add(move);
    for (
      const name of new Set([...old.members.keys(), ...fresh.members.keys()])
    ) {
      const [was, is] = [old.members.get(name), fresh.members.get(name)];
      const label = name ? `${fresh.name}.${name}` : fresh.name;
      const change = memberChange(label, name === "", was, is, respelt);
      const components = [was?.component, is?.component] as const;
      if (change) {
        changes.push({ ...change, subject: "member", components, owners });
      }
    }
  }
  return changes;
}

/**
 * Pairs old types with new ones by name. A type whose name is gone is paired
 * with the new one that took its place in the schema.
 */
function pairTypes(
  [before, after]: Pair<readonly SurfaceType[]>,
  successors: ReadonlyMap<Component, readonly Component[]>,
): Map<SurfaceType, SurfaceType | undefined> {
  const packageNames = new Set(
    before.map(({ packageName }) => packageName),
  );
  const byName = new Map<string, SurfaceType[]>();
  for (const type of after) cached(byName, type.name, () => []).push(type);
  const pairs = new Map(before.map((old) => {
    const namesakes = byName.get(old.name) ?? [];
    // A namesake in another package counts only if that package is new.
    const fresh = namesakes.find(({ packageName }) =>
      packageName === old.packageName
    ) ??
      namesakes.find(({ packageName }) => !packageNames.has(packageName));
    return [old, fresh];
  }));
  const taken = new Set(pairs.values());
  const free = new Map(
    after.filter((type) => !taken.has(type)).map((it) => [it.component, it]),
  );
  for (const [old, fresh] of pairs) {
    if (fresh || !old.component) continue;
    const successor = successors.get(old.component)?.find((it) => free.has(it));
    if (successor) pairs.set(old, free.get(successor));
  }
  return pairs;
}

function memberChange(
  label: string,
  isTypeItself: boolean,
  was: SurfaceMember | undefined,
  is: SurfaceMember | undefined,
  respelt: (type: string) => string,
): Pick<SurfaceChange, "effect" | "detail"> | undefined {
  const breaking = (text: string) =>
    ({ effect: "breaking", detail: `${label} ${text}` }) as const;
  const additive = (text: string) =>
    ({ effect: "additive", detail: `${label} ${text}` }) as const;
  if (!was) {
    if (isTypeItself) return additive(`is now ${is?.types}`);
    return is?.isRequired
      ? breaking("is new, and required")
      : additive("is new");
  }
  if (!is) {
    return breaking(isTypeItself ? `is no longer ${was.types}` : "is gone");
  }
  const old = was.types.map(respelt);
  const gone = was.types.filter((type, i) =>
    !is.types.includes(old[i]) && !is.types.includes(type)
  );
  const come = is.types.filter((it) =>
    !old.includes(it) && !was.types.includes(it)
  );
  if (was.isList !== is.isList) {
    return breaking(is.isList ? "is now an array" : "is no longer an array");
  }
  if (gone.length > 0) {
    return breaking(
      come.length > 0
        ? `is now ${listed(come, "or")} (was ${listed(gone, "or")})`
        : `can no longer be ${listed(gone, "or")}`,
    );
  }
  if (was.isRequired !== is.isRequired) {
    return breaking(is.isRequired ? "is now required" : "is now optional");
  }
  return come.length > 0
    ? additive(`can now be ${listed(come, "or")}`)
    : undefined;
}
