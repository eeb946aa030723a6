/** Runs the cases of the Schematron conformance suite, in its own format. */
import { pathToFileURL } from "node:url";
import { diagnosticsOf } from "../../src/diagnostics/diagnostic.ts";
import { join } from "../../src/io/paths.ts";
import { loadRules } from "../../src/schematron/rules.ts";
import { svrlReport } from "../../src/schematron/svrl.ts";
import { type Loader, LoadError } from "../../src/xml/loader.ts";
import {
  CompiledXPath,
  parseDocument,
  parseXPath,
  stringOf,
  XPathNode,
} from "../../src/xpath/mod.ts";
import { serialize } from "../../src/xpath/tree/serialize.ts";
import { type Verdict, verdictOf } from "./cases.ts";

const GROUPS = ["core", "svrl"];

function evaluate(text: string, node: XPathNode, scope = node.scope) {
  const namespace = (prefix: string) => scope.lookup(prefix);
  return new CompiledXPath(parseXPath(text, { namespace })).evaluate(node);
}

function nodes(path: string, node: XPathNode): XPathNode[] {
  return evaluate(path, node).filter((item) => item instanceof XPathNode);
}

function text(path: string, node: XPathNode): string {
  return evaluate(path, node).map(stringOf).join("");
}

/** The folder holds `core` and `svrl`. A schema that names no binding is tried with both. */
export async function judgeSchematron(
  folder: string,
  isSelected: (id: string) => boolean,
): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  for (const group of GROUPS) {
    const names = [...Deno.readDirSync(join(folder, group))].map(({ name }) =>
      name
    );
    for (const name of names.sort()) {
      const path = join(folder, group, name);
      const [testCase] = nodes("*", parseDocument(Deno.readFileSync(path)));
      const schemas = nodes("*:schemas/*", testCase);
      for (const binding of ["xslt", "xslt2"]) {
        const id = `${group}/${name} ${binding}`;
        const schema = schemas.find((one) =>
          text("@queryBinding", one) === binding
        ) ??
          schemas.find((one) => text("@queryBinding", one) === "");
        if (!schema || !isSelected(id)) continue;
        const source = serialize([schema]).replace(
          /^<\S+(?![^>]*queryBinding)/,
          `$& queryBinding="${binding}"`,
        );
        const base = pathToFileURL(`${path}/`).href;
        verdicts.push(await verdictOf(id, () => judge(testCase, source, base)));
      }
    }
  }
  return verdicts;
}

function loaderOf(files: ReadonlyMap<string, string>): Loader {
  return {
    load(url) {
      const content = files.get(url);
      return content === undefined
        ? Promise.reject(new LoadError("missing", `There is no ${url}`))
        : Promise.resolve({ url, identity: url, file: url, content });
    },
  };
}

async function judge(
  testCase: XPathNode,
  schema: string,
  base: string,
): Promise<string | undefined> {
  const files = new Map(
    nodes("*:documents/*", testCase).map((one) => [
      base + text("@filename", one),
      serialize(nodes("node()[not(self::text())]", one)),
    ]),
  ).set(`${base}rules.sch`, schema);
  const url = base + text("*:documents/*:primary/@filename", testCase);
  const expected = text("@expect", testCase);
  let outcome;
  try {
    const rules = await loadRules([`${base}rules.sch`], {
      loader: loaderOf(files),
      phase: text("*:schemas/@phase", testCase) || undefined,
    });
    outcome = await rules.check(parseDocument(files.get(url) ?? "", { url }));
  } catch (thrown) {
    const [{ message }] = diagnosticsOf(thrown);
    return expected === "error"
      ? undefined
      : `expected ${expected}, got: ${message}`;
  }
  const { diagnostics } = outcome;
  const found = diagnostics.some(({ schematron }) => !schematron)
    ? "error"
    : diagnostics.length > 0
    ? "invalid"
    : "valid";
  if (expected && found !== expected) {
    return `expected ${expected}, got ${found}`;
  }
  const report = parseDocument(svrlReport([outcome]));
  const unmet = nodes("*:expectations/*", testCase).find((one) =>
    evaluate(`boolean(${text("@test", one)})`, report, one.scope)[0] !== true
  );
  return unmet && `the report fails ${text("@test", unmet)}`;
}
