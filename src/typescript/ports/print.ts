/**
 * Prints two TypeScript modules for a WSDL. One exports `ports`, with the types
 * and the wire format of each SOAP operation. The other holds the text of the
 * WSDL and its schemas, which a handler (a SOAP server) gives out at `?wsdl`.
 * In the printed code, `$` is the runtime's module.
 */
import type { Generated } from "../../diagnostics/generated.ts";
import type { ServedDocument } from "../../runtime/port.ts";
import type {
  WsdlBinding,
  WsdlMessage,
  WsdlOperation,
  WsdlPart,
  WsdlPort,
} from "../../wsdl/components.ts";
import { readPorts } from "../../wsdl/read.ts";
import { servedDocumentsOf } from "../../wsdl/served-documents.ts";
import type { TypeScriptModel } from "../model.ts";
import { UniqueNames } from "../names/identifiers.ts";
import type { PrintedDeclarations } from "../print/declarations.ts";
import type { ModuleText } from "../print/module-text.ts";
import { block, comment, quote, union } from "../print/text.ts";
import { PORT_VERSION, PortDescriber } from "./describe.ts";

/**
 * The underscore prevents a clash, since a namespace's module never has one
 * between two words.
 */
export const PORTS_MODULE = "./wsdl_ports";
const DOCUMENTS_MODULE = "./wsdl_documents";

const NO_PROPERTIES = "Record<string, never>";

/** Prints the modules of the ports. `begin` makes a new, empty module. */
export function printPorts(
  model: TypeScriptModel,
  declarations: PrintedDeclarations,
  begin: () => ModuleText,
): Generated {
  const { ports, diagnostics } = readPorts(model.all);
  const module = begin();
  const printer = new PortPrinter(model, declarations, module);
  printer.print(ports);
  const files = [{
    path: `${PORTS_MODULE.slice(2)}.ts`,
    content: textOf(module),
  }];
  if (ports.length === 0) return { files, diagnostics };
  const content = textOf(printDocuments(printer.documents(), begin()));
  const path = `${DOCUMENTS_MODULE.slice(2)}.ts`;
  return { files: [...files, { path, content }], diagnostics };
}

/**
 * A module's text. These modules use only the runtime's types, so the import of
 * the runtime is made type-only.
 */
function textOf(module: ModuleText): string {
  return `${module}`.replace("import * as $ ", "import type * as $ ");
}

class PortPrinter {
  readonly #describer: PortDescriber;
  readonly #served: ReturnType<typeof servedDocumentsOf>;

  constructor(
    private readonly model: TypeScriptModel,
    private readonly declarations: PrintedDeclarations,
    private readonly module: ModuleText,
  ) {
    this.#describer = new PortDescriber(model);
    this.#served = servedDocumentsOf(model.all);
  }

  /**
   * The WSDLs of the ports printed so far, and all the files that they import.
   */
  documents(): readonly ServedDocument[] {
    this.#served.catchUp();
    return this.#served.rules;
  }

  print(ports: readonly WsdlPort[]): void {
    const { module, model: { names } } = this;
    if (ports.length > 0) {
      module.addImport("{ schemas }", module.specifier("./descriptor"));
    }
    const bindings = [...new Set(ports.map(({ binding }) => binding))];
    const typeNames = new UniqueNames().claimAll(
      bindings.map(({ name }) => [`${names.pascalCase(name)}Operations`]),
    );
    bindings.forEach((it, at) => this.#printBinding(it, typeNames[at]));
    const keys = new UniqueNames().claimAll(
      ports.map(({ name, serviceName = "" }) =>
        [name, `${serviceName}-${name}`].map((it) => names.camelCase(it))
      ),
    );
    const typeOf = ({ binding }: WsdlPort) =>
      typeNames[bindings.indexOf(binding)];
    const types = ports.map((port, at) =>
      comment(port.documentation) +
      `readonly ${keys[at]}: $.Port<${typeOf(port)}>;`
    );
    const documents = ports.length > 0 ? this.#importDocuments() : "";
    const values = ports.map((port, at) =>
      `${keys[at]}: ${this.#portValue(port, typeOf(port), documents)},`
    );
    module.add(
      comment("The SOAP ports, for `createClient` and `createHandler`.") +
        (ports.length > 0
          ? `export const ports: ${block(types)} = ${block(values)};`
          : "export const ports: Record<string, $.Port> = {};"),
    );
  }

  /**
   * An expression that loads the documents. Without a file extension the import
   * is static, because `tsc` refuses a dynamic import that has none.
   */
  #importDocuments(): string {
    const specifier = this.module.specifier(DOCUMENTS_MODULE);
    if (specifier !== quote(DOCUMENTS_MODULE)) return `import(${specifier})`;
    this.module.addImport("* as $documents", specifier);
    return "globalThis.Promise.resolve($documents)";
  }

  #portValue(port: WsdlPort, typeName: string, documents: string): string {
    const { name, binding, address, features, root } = port;
    const data = {
      version: PORT_VERSION,
      name,
      soapVersion: binding.soapVersion,
      ...address && { endpoint: address },
      ...features,
      wsdl: this.#served.indexOf(root),
    };
    return block([
      ...Object.entries(data).map(([key, it]) => `${key}: ${literal(it)},`),
      `documents: () => ${documents},`,
      "context: schemas,",
      `operations: $${typeName},`,
    ]);
  }

  #printBinding(binding: WsdlBinding, typeName: string): void {
    const operations = this.#describer.operationsOf(binding);
    const types = operations.map(([key, operation]) =>
      comment(operation.documentation) +
      `${key}: ${this.#operationType(operation)};`
    );
    const rules = operations.map(([key, operation]) =>
      `${key}: ${literal(this.#describer.ruleOf(operation))},`
    );
    this.module.add(
      comment(binding.documentation) +
        (types.length > 0
          ? `export interface ${typeName} ${block(types)}`
          : `export type ${typeName} = Record<never, never>;`),
    );
    this.module.add(
      `const $${typeName}: $.Port["operations"] = ${block(rules)};`,
    );
  }

  #operationType(operation: WsdlOperation): string {
    const { input, output } = operation;
    const faults = [...this.#describer.faultsOf(operation)].map(([name, it]) =>
      `$.Entry<${quote(name)},${union(this.#valueOf(it.part))}>`
    );
    return block([
      `input:${this.#bodyType(input)};`,
      `output:${output ? this.#bodyType(output) : " void"};`,
      `headers: ${this.#objectType(input.headers, true)};`,
      `responseHeaders: ${this.#objectType(output?.headers ?? [], true)};`,
      `fault:${union(faults)};`,
    ]);
  }

  /**
   * A body that is a single element has that element's type. Any other is an
   * object with a property for each part.
   */
  #bodyType({ wrapper, parts }: WsdlMessage): string {
    const isWhole = !wrapper && parts.length === 1 &&
      parts[0].content.kind === "element";
    return isWhole
      ? union(this.#valueOf(parts[0]))
      : ` ${this.#objectType(parts, false)}`;
  }

  /**
   * The type of an object with a property for each part. Headers are always
   * optional, since a WSDL cannot say which are and services treat all as such.
   */
  #objectType(parts: readonly WsdlPart[], areHeaders: boolean): string {
    if (parts.length === 0) return NO_PROPERTIES;
    return block(
      this.#describer.partsOf(parts, areHeaders).map(([key, part]) => {
        const isNillable = part.encoding && part.content.kind !== "element";
        const members = [...this.#valueOf(part), ...isNillable ? ["null"] : []];
        return comment(part.documentation) +
          `${key}${areHeaders ? "?" : ""}:${union(members)};`;
      }),
    );
  }

  #valueOf({ content }: WsdlPart): string[] {
    return this.declarations.valueOf(content);
  }
}

/**
 * Prints each line of a document on its own line of the module, so that a
 * change makes a small diff.
 */
function printDocuments(
  documents: readonly ServedDocument[],
  module: ModuleText,
): ModuleText {
  const printed = documents.map(({ kind, text }) => {
    const pieces = text.flatMap<string | number>((piece) =>
      typeof piece === "number" ? piece : piece.split(/(?<=\n)/).map(quote)
    );
    return `{ kind: "${kind}", text: [\n${pieces.join(",\n")}] },`;
  });
  module.add(
    comment("What a handler serves at `?wsdl`. ") +
      "export const documents: readonly $.ServedDocument[] = " +
      `[\n${printed.join("\n")}\n];`,
  );
  return module;
}

function literal(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return `${value}`;
  const members = Object.entries(value)
    .map(([key, member]) => `${key}: ${literal(member)}`);
  return `{ ${members.join(", ")} }`;
}
