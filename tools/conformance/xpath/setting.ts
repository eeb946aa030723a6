/** The static and dynamic context that a case's `environment` describes. */
import { pathToFileURL } from "node:url";
import { DiagnosticError } from "../../../src/diagnostics/diagnostic.ts";
import { join } from "../../../src/io/paths.ts";
import { XSD_NAMESPACE, XSI_NAMESPACE } from "../../../src/xml/names.ts";
import type { XmlElement } from "../../../src/xml/tree.ts";
import {
  CompiledXPath,
  Environment,
  parseDocument,
  parseXPath,
  type Sequence,
  XPathError,
  type XPathNode,
} from "../../../src/xpath/mod.ts";
import { FUNCTION_NAMESPACE } from "../../../src/xpath/syntax/expression.ts";

export interface Declared {
  readonly element: XmlElement;
  /** What its files are relative to. */
  readonly folder: string;
}

const documents = new Map<string, XPathNode>();

function documentAt(file: string, url: string): XPathNode {
  const key = `${file} ${url}`;
  const document = documents.get(key) ??
    parseDocument(Deno.readFileSync(new URL(file)), { url });
  documents.set(key, document);
  return document;
}

export class Setting {
  readonly variables: Map<string, Sequence> = new Map();
  readonly #namespaces = new Map([
    ["xs", XSD_NAMESPACE],
    ["xsi", XSI_NAMESPACE],
    ["fn", FUNCTION_NAMESPACE],
    ["local", "http://www.w3.org/2005/xquery-local-functions"],
  ]);
  readonly #documents = new Map<string, XPathNode>();
  #baseUri: string | undefined;
  #item: XPathNode | undefined;

  constructor(file: string, declared?: Declared) {
    this.#baseUri = pathToFileURL(file).href;
    for (const part of declared?.element.elements ?? []) {
      this.#add(part, declared?.folder ?? "");
    }
  }

  #add(part: XmlElement, folder: string): void {
    const get = (name: string) => part.get(name) ?? "";
    if (part.localName === "namespace") {
      this.#namespaces.set(get("prefix"), get("uri"));
    } else if (part.localName === "param") {
      this.variables.set(get("name"), this.evaluate(get("select")));
    } else if (part.localName === "static-base-uri") {
      this.#baseUri = get("uri") === "#UNDEFINED" ? undefined : get("uri");
    } else if (part.localName === "source") {
      const file = pathToFileURL(join(folder, get("file"))).href;
      const url = new URL(get("uri") || file, this.#baseUri).href;
      const role = get("role");
      try {
        const document = documentAt(file, url);
        this.#documents.set(url, document);
        if (role === ".") this.#item = document;
        else if (role) this.variables.set(role.slice(1), [document]);
      } catch (thrown) {
        // A malformed source is there for `doc()` to fail on.
        if (role || !(thrown instanceof DiagnosticError)) throw thrown;
      }
    }
  }

  evaluate(text: string): Sequence {
    const { variables } = this;
    const expression = parseXPath(text, {
      namespace: (prefix) => this.#namespaces.get(prefix),
      defaultElementNamespace: this.#namespaces.get(""),
      variables: new Set(variables.keys()),
    });
    const environment = new Environment({
      variable: (name) => variables.get(name) ?? [],
      document: (url) => this.#documents.get(url) ?? onDisk(url),
    });
    return new CompiledXPath(expression, { baseUri: this.#baseUri })
      .evaluate(this.#item, environment);
  }
}

function onDisk(url: string): XPathNode {
  try {
    if (/^file:\/\/\//.test(url)) return documentAt(url, url);
  } catch {
    // Missing or malformed: the error is the same as for any other URL.
  }
  throw new XPathError("FODC0002", `Cannot read ${url}`);
}
