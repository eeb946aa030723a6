/**
 * Makes the names of generated Java classes legal and distinct. To "settle" a
 * name is to reserve it in its package or outer class, and to rename the class
 * or report an error if the name is taken.
 */
import { isJavaIdentifier } from "../../binding/names/identifiers.ts";
import { capitalise } from "../../binding/names/rules.ts";
import { error, warning } from "../../diagnostics/diagnostic.ts";
import { describe } from "../../xsd/describe.ts";
import {
  type BoundModel,
  type Container,
  type GeneratedAdapter,
  type GeneratedClass,
  nestedName,
} from "../bind/model.ts";
import { type NameKind, NameScope, type Resolution } from "./name-scope.ts";
import { bindingSnippet } from "./snippet.ts";

/** Identifiers that may not name a class (JLS §3.8). */
const RESTRICTED = new Set(["permits", "record", "sealed", "var", "yield"]);

const LONGEST_FILE_NAME = 255;

const NESTED: NameKind<GeneratedClass> = {
  noun: "class",
  keysOf: (_, name) => keysOf(name),
  customisationOf: ({ kind }) =>
    kind === "enum" ? "typesafeEnumClass" : "class",
  rename: (item, name) => item.name = name,
};
const TOP_LEVEL: NameKind<GeneratedClass> = { ...NESTED, toleratesCase: true };

/**
 * Settles the names of all classes and adapters. Returns the classes whose name
 * clash remains an error.
 */
export function settleClassNames(
  model: BoundModel,
  resolution: Resolution,
): Set<GeneratedClass> {
  const { classes, adapters } = model;
  for (const generated of classes) legalise(generated, resolution);
  const packages = packageScopes(model, resolution);
  const stillClashing: GeneratedClass[][] = [];
  // An outer class is met, and so named, before the classes in it.
  const groups = Map.groupBy(
    classes,
    ({ outer, packageName }) => outer ?? packageName,
  );
  for (const [parent, members] of groups) {
    stillClashing.push(
      typeof parent === "string"
        ? packages.get(parent)!.settle(TOP_LEVEL, members)
        : nestedScope(parent, resolution).settle(NESTED, members),
    );
  }
  for (const generated of classes) checkLength(generated, resolution);
  for (const [name, some] of Map.groupBy(adapters, (one) => one.packageName)) {
    nameAdapters(some, packages.get(name)!);
  }
  return new Set(stillClashing.flat());
}

/**
 * The keys that a class name reserves. One ignores case, since class files that
 * differ only in case are one file on Windows and macOS.
 */
function keysOf(name: string): string[] {
  return [name, `~${name.toLowerCase()}`];
}

function packageScopes(
  { classes, elements, adapters }: BoundModel,
  resolution: Resolution,
): Map<string, NameScope> {
  const scopes = new Map<string, NameScope>();
  for (const bound of [...classes, ...elements, ...adapters]) {
    const { packageName } = bound;
    if (scopes.has(packageName)) continue;
    const scope = new NameScope(
      resolution,
      packageName ? `package ${packageName}` : "the unnamed package",
    );
    scope.reserve(keysOf("ObjectFactory"), "JAXB's own ObjectFactory");
    scopes.set(packageName, scope);
  }
  for (const name of scopes.keys()) {
    const dot = name.lastIndexOf(".");
    if (dot > 0) {
      scopes.get(name.slice(0, dot))?.reserve(
        [name.slice(dot + 1)],
        `the package ${name}`,
      );
    }
  }
  return scopes;
}

function nestedScope(outer: Container, resolution: Resolution): NameScope {
  const scope = new NameScope(
    resolution,
    `class ${nestedName(outer, ".")}, where it is nested`,
  );
  for (let at: Container | undefined = outer; at; at = at.outer) {
    scope.reserve([at.name], at);
  }
  return scope;
}

function legalise(
  generated: GeneratedClass,
  { automatic, diagnostics }: Resolution,
): void {
  const { name, component } = generated;
  if (isJavaIdentifier(name) && !RESTRICTED.has(name)) return;
  const legal = name && isJavaIdentifier(`_${name}`) ? `_${name}` : "Unnamed";
  const problem = `"${name}", the name for ${
    describe(component)
  }, cannot name a Java class`;
  generated.name = legal;
  const snippet = bindingSnippet(
    component,
    NESTED.customisationOf(generated),
    `My${name}`,
  );
  diagnostics.push(
    automatic
      ? warning(
        "name-resolved",
        `${problem}, so it is named ${legal}`,
        component.node,
      )
      : error("illegal-name", problem, component.node, {
        hint:
          `Turn on autoNameResolution (the flag -XautoNameResolution), or name it in a binding file:\n${snippet}`,
      }),
  );
}

/**
 * Reports a class whose class file would have too long a name. javac joins the
 * names of the class and all its outer classes.
 */
function checkLength(
  generated: GeneratedClass,
  { diagnostics }: Resolution,
): void {
  const fits = (one: GeneratedClass) => {
    const file = `${nestedName(one, "$")}.class`;
    // A UTF-16 unit takes at most 3 bytes, so short names need no encoding.
    return file.length * 3 <= LONGEST_FILE_NAME ||
      new TextEncoder().encode(file).length <= LONGEST_FILE_NAME;
  };
  const { outer, component } = generated;
  if (fits(generated) || outer && !fits(outer)) return;
  diagnostics.push(error(
    "name-too-long",
    `The class file for ${
      describe(component)
    } would have a name of more than ${LONGEST_FILE_NAME} bytes, which file systems refuse`,
    component.node,
    {
      hint:
        `Set localScoping="toplevel" in globalBindings, or give it a shorter name in a binding file:\n${
          bindingSnippet(component, NESTED.customisationOf(generated), "Item")
        }`,
    },
  ));
}

/**
 * Names the adapters of one package. Adapters for `javaType` are `Adapter1`,
 * `Adapter2` and so on, as in xjc. The others are named after what they
 * convert.
 */
function nameAdapters(
  adapters: readonly GeneratedAdapter[],
  scope: NameScope,
): void {
  let count = 0;
  for (const adapter of adapters) {
    const { source } = adapter;
    const stem = source === "boolean"
      ? "ZeroOneBoolean"
      : typeof source === "string"
      ? capitalise(source)
      : "";
    let attempt = 0;
    do {
      adapter.name = `${stem}Adapter${
        stem === "" ? ++count : attempt++ === 0 ? "" : attempt
      }`;
    } while (scope.holderOf(keysOf(adapter.name)));
    scope.reserve(keysOf(adapter.name), "an adapter");
  }
}
