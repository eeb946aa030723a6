import { Customisations } from "../../binding/customisations.ts";
import {
  DEFAULT_GLOBAL_BINDINGS,
  type SchemaBindings,
} from "../../binding/declarations.ts";
import { type DtdBindings, valueOf } from "../../binding/dtd/read.ts";
import { printEpisode } from "../../binding/episode.ts";
import type { SchemaSet } from "../../xsd/components.ts";
import { type GeneratedJava, generateJava } from "../generate.ts";
import type { JavaOptions } from "../options.ts";
import { addedMembers } from "./added-members.ts";
import { bindDtd } from "./bind.ts";

/** The Java of `xjc -dtd`. `schemas` has the DTD's components, with their names as written. */
export async function generateJavaFromDtd(
  schemas: SchemaSet,
  customisations: Customisations,
  bindings: DtdBindings,
  options: JavaOptions,
): Promise<GeneratedJava> {
  const plugins = [
    ...bindings.root ? [addedMembers(bindings)] : [],
    ...options.plugins ?? [],
  ];
  const generated = await generateJava(
    schemas,
    customisations,
    { ...options, plugins, episode: false },
    (...given) => bindDtd(bindings, ...given),
  );
  if (generated.files.length === 0 || options.episode === false) {
    return generated;
  }
  // An episode lists classes for later runs to reuse. No schema can refer to a
  // DTD's elements, so this one is empty, as xjc's is.
  const episode = printEpisode([], options.target);
  return { ...generated, files: [...generated.files, episode] };
}

/** Restates the global settings of a DTD's binding files as JAXB's own. */
export function customisationsOf(
  { root, options, serializable, superClass }: DtdBindings,
  { defaultPackageName }: Pick<JavaOptions, "defaultPackageName">,
): Customisations {
  const global = {
    ...DEFAULT_GLOBAL_BINDINGS,
    serializable: serializable && { uid: valueOf(serializable, "uid") ?? "1" },
    superClass: valueOf(superClass, "name"),
  };
  const byNamespace = new Map<string, SchemaBindings>();
  if (root) {
    // With a binding file that names no package, xjc takes the unnamed one.
    const packageName = valueOf(options, "package") ?? defaultPackageName ?? "";
    byNamespace.set("", {
      node: options ?? root,
      packageName,
      map: true,
      nameTransforms: {},
    });
  }
  return new Customisations(global, byNamespace);
}
