/**
 * Reads a Schematron schema (ISO/IEC 19757-3) into a rule set: plain data, with
 * includes and abstract parts expanded and every expression parsed. The schema
 * may also be embedded in the annotations of an XSD.
 */
import { collapse } from "../../datatypes/white-space.ts";
import {
  type Diagnostic,
  DiagnosticError,
  diagnosticsOf,
  error,
  fail,
} from "../../diagnostics/diagnostic.ts";
import { XSD_NAMESPACE } from "../../xml/names.ts";
import type { XmlElement } from "../../xml/tree.ts";
import {
  type RuleSet,
  SCHEMATRON_NAMESPACE,
  XSLT_NAMESPACE,
} from "../rule-set.ts";
import {
  checkKeyNames,
  declareFunctions,
  readFunction,
  readKey,
} from "../xslt/declarations.ts";
import { XSLT_FUNCTIONS } from "../xslt/functions.ts";
import { embeddedRules } from "./embedded.ts";
import {
  isSchematron,
  required,
  type RuleFiles,
  writtenName,
} from "./files.ts";
import {
  byId,
  isAbstract,
  named,
  PatternReader,
  referredTo,
} from "./patterns.ts";
import { type SchemaContext, SchematronScope } from "./scope.ts";
import { bindingsOf, VariableTable } from "./variables.ts";
import { checkedChildren, kindOf, refuse } from "./vocabulary.ts";

const OLD_NAMESPACE = "http://www.ascc.net/xml/schematron";

/** The supported query bindings, and whether each uses XPath 1.0. */
const BINDINGS = new Map([
  ["xslt", true],
  ["xslt1", true],
  ["xpath", true],
  ["xslt2", false],
  ["xpath2", false],
]);

/** A schema that lacks the wanted phase runs its default one. */
export async function readRuleSet(
  root: XmlElement,
  files: RuleFiles,
  phase: string | undefined,
): Promise<{ ruleSet: RuleSet } & Pick<SchemaContext, "queries" | "warnings">> {
  const { header, content } = root.namespace === XSD_NAMESPACE
    ? await embeddedRules(root, files)
    : { header: root, content: root.elements };
  for (const element of content) await files.include(element);
  const reader = new SchemaReader(
    header ?? root,
    checkedChildren("schema", files.expand(content)),
    files,
  );
  const { queries, warnings } = reader.scope.schema;
  return { ruleSet: reader.read(phase), queries, warnings };
}

export function holdsRules(root: XmlElement): boolean {
  const isXsd = root.namespace === XSD_NAMESPACE && root.localName === "schema";
  return isXsd || isSchematron(root, "schema");
}

export function refuseRoot(root: XmlElement): never {
  if (root.namespace === OLD_NAMESPACE) {
    refuse(
      root,
      "Schematron 1.5",
      `Change the namespace to ISO's, ${SCHEMATRON_NAMESPACE}.`,
    );
  }
  const hint = root.namespace === XSLT_NAMESPACE
    ? "Name the .sch file that this stylesheet was compiled from."
    : root.namespace === SCHEMATRON_NAMESPACE
    ? "This is a part of a schema. Name the file that includes it."
    : `The root must be <schema xmlns="${SCHEMATRON_NAMESPACE}">.`;
  fail("bad-rules", `<${writtenName(root)}> is not a Schematron schema`, root, {
    hint,
  });
}

/**
 * Whether the schema's `queryBinding` asks for XPath 1.0 compatibility mode.
 */
function isXPath1Binding(header: XmlElement): boolean {
  const attribute = header.attribute("queryBinding");
  const name = attribute?.value.trim().toLowerCase() ?? "xslt";
  return BINDINGS.get(name) ?? refuse(
    attribute,
    `The query binding "${name}"`,
    'Rules that keep to XPath 2.0 run with queryBinding="xslt2".',
  );
}

class SchemaReader {
  readonly scope: SchematronScope;
  readonly #table = new VariableTable();
  readonly #faults: Diagnostic[] = [];

  constructor(
    /** The `schema` element, of which only the attributes are read. */
    readonly header: XmlElement,
    /** The top-level elements, with includes expanded. */
    readonly content: readonly XmlElement[],
    readonly files: RuleFiles,
  ) {
    const namespaces = new Map(
      named(content, "ns").map((ns) =>
        [
          required(ns, "prefix").value.trim(),
          required(ns, "uri").value.trim(),
        ] as const
      ),
    );
    const functions = new Map(XSLT_FUNCTIONS);
    const isXPath1 = isXPath1Binding(header);
    this.scope = new SchematronScope({
      files,
      namespaces,
      functions,
      isXPath1,
      queries: [],
      warnings: [],
    });
    declareFunctions(this.#all("xsl:function"), this.scope, functions);
  }

  #all(kind: string): XmlElement[] {
    return this.content.filter((element) => kindOf(element) === kind);
  }

  /** The children of all the top-level elements of a kind. */
  #within(kind: string): XmlElement[] {
    return this.#all(kind).flatMap((one) =>
      checkedChildren(kind, this.files.childrenOf(one))
    );
  }

  /**
   * Reads each source. A fault is recorded and skips only that source, so that
   * one run shows all faults.
   */
  #each<Source, Result>(
    sources: readonly Source[],
    read: (source: Source) => Result,
  ): Result[] {
    return sources.flatMap((source) => {
      try {
        return [read(source)];
      } catch (thrown) {
        this.#faults.push(...diagnosticsOf(thrown));
        return [];
      }
    });
  }

  /** The `phase` element to run, or undefined to run all patterns. */
  #phaseOf(wanted: string | undefined): XmlElement | undefined {
    const phases = byId(this.#all("phase"));
    if (wanted === "#ALL") return undefined;
    if (wanted !== undefined && phases.has(wanted)) return phases.get(wanted);
    const byDefault = this.header.attribute("defaultPhase");
    if (!byDefault || byDefault.value.trim() === "#ALL") return undefined;
    return referredTo(byDefault, phases, "phase");
  }

  read(wantedPhase: string | undefined): RuleSet {
    const { content, header, files } = this;
    const table = this.#table;
    const reader = new PatternReader(content, this.scope, table, {
      diagnostics: byId(this.#within("diagnostics")),
      properties: byId(this.#within("properties")),
    });
    const concrete = this.#all("pattern").filter((one) => !isAbstract(one));
    if (concrete.length === 0) {
      fail("bad-rules", "These rules have no pattern to run", header);
    }
    const phase = this.#phaseOf(wantedPhase);
    const inPhase = phase
      ? checkedChildren("phase", files.childrenOf(phase))
      : this.#within("phase");
    const known = byId(concrete);
    const active = new Set(
      phase && named(inPhase, "active").map((one) => required(one, "pattern"))
        .flatMap((at) =>
          this.scope.lookUp(at.value.trim(), known, "pattern", at)?.get("id") ??
            []
        ),
    );
    if (phase && active.size === 0) {
      const message = `The phase "${phase.get("id")}" has no pattern to run`;
      throw new DiagnosticError([
        ...this.scope.schema.warnings,
        error("bad-rules", message, phase),
      ]);
    }
    const sources = concrete.map((pattern) => reader.sourceOf(pattern));

    // ISO's reference implementation (the "skeleton") makes every pattern's
    // variables global, and published rules rely on it. So they are seen
    // everywhere, unless a nearer one hides them. Later bindings win below: a
    // chosen phase's variables hide the schema's, but with no phase chosen, the
    // schema's hide those of all phases.
    const ofSchema = table.declare(content, this.scope);
    const ofPhase = table.declare(inPhase, this.scope);
    const globals = this.scope.with(bindingsOf([
      ...sources.flatMap(({ variables }) => variables),
      ...phase ? [...ofSchema, ...ofPhase] : [...ofPhase, ...ofSchema],
    ]));
    this.#each([...ofSchema, ...ofPhase], (one) => table.define(one, globals));
    const patterns = this.#each(sources, (source) => {
      const scope = reader.scopeOf(source, globals);
      for (const variable of source.variables) table.define(variable, scope);
      const isActive = !phase || active.has(source.element.get("id") ?? "");
      return isActive ? [reader.read(source, scope)] : [];
    }).flat();
    const functions = this.#each(
      this.#all("xsl:function"),
      (one) => readFunction(one, globals),
    );
    const keys = this.#each(
      this.#all("xsl:key"),
      (one) => readKey(one, globals),
    );
    if (this.#faults.length > 0) throw new DiagnosticError(this.#faults);

    const { namespaces, isXPath1, queries } = this.scope.schema;
    checkKeyNames(queries, keys);
    const title = this.#all("title").at(0)?.text();
    return {
      title: title && collapse(title),
      schemaVersion: header.get("schemaVersion"),
      phase: phase?.get("id"),
      phases: [...byId(this.#all("phase")).keys()].reverse(),
      isXPath1,
      namespaces: [...namespaces],
      variables: table.variables,
      functions,
      keys,
      patterns,
    };
  }
}
