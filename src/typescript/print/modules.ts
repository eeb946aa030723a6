/**
 * Prints the files of generated TypeScript. Each namespace gets a module with
 * its types, and `mod.ts` exports them all. `descriptor.ts` holds the data from
 * which the runtime, imported as `$`, reads and writes XML. The "episode" lists
 * the types, so that code for other schemas can import them.
 *
 * Namespace modules import only each other's types, so they may form cycles,
 * and `mod.ts` loads only those with enumerations.
 */
import { TYPESCRIPT_EPISODE } from "../../binding/episode-path.ts";
import { unicodeEscape } from "../../xml/escape.ts";
import type { Generated, GeneratedFile } from "../../diagnostics/generated.ts";
import { storedFormOf } from "../compact.ts";
import { descriptorOf } from "../describe.ts";
import { type EpisodeType, printEpisode } from "../episode.ts";
import type { TypeScriptModel } from "../model.ts";
import type { Namespace } from "../names/namespaces.ts";
import type { TypeScriptOptions } from "../options.ts";
import { PORTS_MODULE, printPorts } from "../ports/print.ts";
import { XPATH_ALIAS } from "./alternative-types.ts";
import {
  type PrintedDeclaration,
  PrintedDeclarations,
} from "./declarations.ts";
import { homeOf, ModuleText } from "./module-text.ts";
import { block, comment, quote } from "./text.ts";

/**
 * The two generated objects whose members, called handles, stand for an element
 * or a type in calls to the runtime. Each is given with its JSDoc.
 */
const HANDLES = {
  elements: "The global elements, for `unmarshal`, `marshal` and `validate`.",
  types: "The types, for reading and writing where no global element has them.",
} as const;

const HANDLE_KINDS = ["elements", "types"] as const;

/** Lets a bundler drop a call whose result is not used. */
const PURE = "/* @__PURE__ */";

export class Modules {
  readonly #declarations: PrintedDeclarations;
  /** The namespaces that get a module: those with anything that no episode has. */
  readonly #own = new Map<Namespace, Set<PrintedDeclaration>>();

  constructor(
    private readonly model: TypeScriptModel,
    private readonly options: TypeScriptOptions,
  ) {
    this.#declarations = new PrintedDeclarations(
      model,
      options.standardSchema === false,
    );
    const { all, handles } = this.#declarations;
    const written = [...all.values()].filter(({ imported }) => !imported);
    const byNamespace = Map.groupBy(written, ({ namespace }) => namespace);
    for (const namespace of model.names.namespaces.values()) {
      const own = byNamespace.get(namespace);
      const isNew = !model.imports.namespaces.includes(namespace.uri);
      if (own || isNew && handles.has(namespace)) {
        this.#own.set(namespace, new Set(own));
      }
    }
  }

  files(): GeneratedFile[] {
    const files = [
      { path: "mod.ts", content: this.#main() },
      { path: "descriptor.ts", content: this.#descriptor() },
      ...[...this.#own].map(([namespace, own]) => ({
        path: `${namespace.module}.ts`,
        content: this.#namespace(namespace, own),
      })),
    ];
    if (this.options.episode === false) return files;
    return [...files, { path: TYPESCRIPT_EPISODE, content: this.#episode() }];
  }

  /** The files of a WSDL's `ports`, and warnings of what is left out of them. */
  ports(): Generated {
    if (!this.model.schemas.wsdls) return { files: [], diagnostics: [] };
    return printPorts(this.model, this.#declarations, () => this.#begin());
  }

  #begin(own?: ReadonlySet<PrintedDeclaration>): ModuleText {
    return new ModuleText(this.model, this.#declarations, this.options, own);
  }

  #namespace(
    namespace: Namespace,
    own: ReadonlySet<PrintedDeclaration>,
  ): string {
    const module = this.#begin(own);
    for (const { text } of own) module.add(text);
    const handles = this.#declarations.handles.get(namespace);
    if (handles) {
      module.addImport("{ schemas }", module.specifier("./descriptor"));
    }
    for (const kind of HANDLE_KINDS) {
      if (!handles?.[kind].length) continue;
      module.add(
        comment(HANDLES[kind]) +
          `export const ${kind}: ${block(handles[kind])} = ` +
          `${PURE} $.${this.#makerOf(kind)}(schemas, ${quote(namespace.uri)});`,
      );
    }
    return `${module}`;
  }

  #main(): string {
    const module = this.#begin();
    module.addImport("{ schemas }", module.specifier("./descriptor"));
    const all = this.#declarations.all.values();
    for (const [home, own] of Map.groupBy(all, (it) => homeOf(it).module)) {
      for (const isValue of [false, true]) {
        const names = own.filter((it) => it.isValue === isValue).map(exportOf);
        if (names.length === 0) continue;
        const clause = `${isValue ? "" : "type "}${block(names)}`;
        module.add(`export ${clause} from ${module.specifier(home)};`);
      }
    }
    for (const kind of HANDLE_KINDS) {
      module.add(
        comment(HANDLES[kind]) +
          `export const ${kind}:${this.#allHandles(kind, module)} = ` +
          `${PURE} $.${this.#makerOf(kind)}(schemas);`,
      );
    }
    if (this.model.schemas.wsdls) {
      module.add(`export { ports } from ${module.specifier(PORTS_MODULE)};`);
    }
    const root =
      "$.Context<$.EntryOf<(typeof elements)[keyof typeof elements]>>";
    module.add(
      comment("All the schemas, for a document with any root.") +
        `export const context: ${root} = schemas;`,
    );
    return `${module}`;
  }

  /** The runtime's function that makes the handles. */
  #makerOf(kind: keyof typeof HANDLES): string {
    if (this.options.standardSchema !== false) return `${kind}Of`;
    return kind === "elements" ? "bareElementsOf" : "bareTypesOf";
  }

  /** The type of `elements` or `types` in `mod.ts`, over all namespaces. */
  #allHandles(kind: keyof typeof HANDLES, module: ModuleText): string {
    const parts: string[] = [];
    for (const [namespace, handles] of this.#declarations.handles) {
      if (handles[kind].length === 0) continue;
      const alias = this.#own.has(namespace) &&
        module.aliasOf(`./${namespace.module}`, namespace);
      parts.push(alias ? `typeof ${alias}.${kind}` : block(handles[kind]));
    }
    if (parts.length <= 1) return ` ${parts[0] ?? "Record<never, never>"}`;
    return parts.map((part) => `\n  & ${part.replaceAll("\n", "\n  ")}`).join(
      "",
    );
  }

  #descriptor(): string {
    const module = this.#begin();
    const adapters = this.model.adapters.references.map((adapter, at) => {
      if (adapter.module === undefined) return `$.temporal.${adapter.export}`;
      const isName = /^[A-Za-z_$][\w$]*$/.test(adapter.export);
      const name = isName ? adapter.export : quote(adapter.export);
      module.addImport(
        `{ ${name} as adapter${at} }`,
        module.adapterSpecifier(adapter.module),
      );
      return `adapter${at}`;
    });
    if (this.model.indexed.grammar.tests) {
      module.add(`${XPATH_ALIAS}.enableXPath();`);
    }
    // JSON is parsed several times faster than the same data as code.
    const json = jsonLines(storedFormOf(descriptorOf(this.model)))
      .replace(/[\\`]|\$\{/g, "\\$&");
    const rest = adapters.length > 0 ? `, [${adapters.join(", ")}]` : "";
    module.add(
      comment(
        "What the runtime knows of the schemas. Import `mod.ts` instead.",
      ) +
        `export const schemas: $.Context<never> = ${PURE} $.loadContext(\`${json}\`${rest});`,
    );
    return `${module}`;
  }

  #episode(): string {
    const types = new Map<string, EpisodeType>();
    for (const [id, declaration] of this.#declarations.all) {
      const { module, name } = homeOf(declaration);
      const { hash, properties } = declaration;
      types.set(id, { module, name, hash, properties });
    }
    return printEpisode([...this.model.names.namespaces.keys()], types);
  }
}

function exportOf(declaration: PrintedDeclaration): string {
  const { name } = homeOf(declaration), { key } = declaration;
  return name === key ? `${name},` : `${name} as ${key},`;
}

/**
 * Prints JSON with a line for each rule, so that a change to the schemas makes
 * a diff that tools can show.
 */
function jsonLines(value: object): string {
  const members = Object.entries(value).map(([key, member]) => {
    const text = Array.isArray(member)
      ? `[\n${member.map(json).join(",\n")}]`
      : key === "grammar" || key === "types"
      ? jsonLines(member)
      : json(member);
    return `"${key}":${text}`;
  });
  return `{\n${members.join(",\n")}}`;
}

/**
 * JSON with only ASCII characters, which JavaScript engines store in half the
 * space.
 */
function json(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, unicodeEscape);
}
