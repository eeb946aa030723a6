/**
 * Compares the operations of two versions of a WSDL. A "side" is a version: 0
 * is the old and 1 the new.
 *
 * A change is called breaking only when a document proves it, and no schema
 * validates a SOAP message as a whole. So what can break a client is reported
 * as a risk with no document to try, and stays undecided.
 */
import type {
  WsdlMessage,
  WsdlOperation,
  WsdlPart,
} from "../wsdl/components.ts";
import { readPorts } from "../wsdl/read.ts";
import type { XmlElement } from "../xml/tree.ts";
import type { ChangeCode, Comparison, Site } from "./findings.ts";
import { siteOfTypes } from "./globals.ts";
import { both, type Pair, type Side, SIDES, type Version } from "./versions.ts";

interface Operation extends WsdlOperation {
  readonly node: XmlElement;
}

const DOUBT = "Calls that were right before may fail, " +
  "but no schema validates a SOAP message as a whole.";

/**
 * Reports the operations that differ. For each message part that names a type
 * instead of an element, it returns a `Site`: the old and the new type, which
 * the caller goes on to compare.
 */
export function compareOperations(comparison: Comparison): Site[] {
  const { versions } = comparison;
  const all = both((side) => operationsOf(versions[side]));
  const sites: Site[] = [];
  for (const name of new Set([...all[0].keys(), ...all[1].keys()])) {
    const places = both((side) => all[side].get(name));
    // `sides` are the versions whose calls may fail against the other.
    const report = (
      code: ChangeCode,
      message: string,
      sides: readonly Side[],
    ) =>
      comparison.report({
        code,
        path: `operation ${name}`,
        message,
        places,
        subjects: places,
        risks: sides.map((side) => ({
          side,
          attempts: () => [],
          doubt: DOUBT,
        })),
      });
    const [before, after] = places;
    if (!after) {
      report("operation-removed", `The operation ${name} was removed`, [0]);
    }
    if (!before) {
      report("operation-added", `The operation ${name} was added`, []);
    }
    if (!before || !after) continue;
    if (before.soapAction !== after.soapAction) {
      const message =
        `The SOAP action is now "${after.soapAction}" (was "${before.soapAction}")`;
      report("action-changed", message, SIDES);
    }
    const [was, is] = [messagesOf(before), messagesOf(after)];
    for (const role of new Set([...was.keys(), ...is.keys()])) {
      const parts = [was.get(role) ?? [], is.get(role) ?? []] as const;
      const keys = both((side) =>
        parts[side].map((it) => keyOf(versions[side], it)).join()
      );
      if (keys[0] === keys[1]) {
        sites.push(...sitesOfParts(`operation ${name}`, parts));
        continue;
      }
      const [old, fresh] = both((side) => describeParts(parts[side]));
      report(
        "operation-changed",
        `The ${role} is now ${fresh} (was ${old})`,
        SIDES,
      );
    }
  }
  return sites;
}

/**
 * The operations by name. The first of each name is kept, since the ports for
 * SOAP 1.1 and 1.2 mostly have the same operations.
 */
function operationsOf({ schemas }: Version): Map<string, Operation> {
  const operations = new Map<string, Operation>();
  for (
    const { root, binding } of schemas.wsdls ? readPorts(schemas).ports : []
  ) {
    const written = root.elements.flatMap(({ elements }) => elements)
      .filter(({ localName }) => localName === "operation");
    for (const operation of binding.operations) {
      const { name } = operation;
      const node = written.find((it) => it.get("name") === name) ?? root;
      if (!operations.has(name)) operations.set(name, { ...operation, node });
    }
  }
  return operations;
}

function messagesOf(
  { input, output, faults }: WsdlOperation,
): Map<string, readonly WsdlPart[]> {
  const roles = (name: string, message: WsdlMessage | undefined) => [
    [name, message?.parts ?? []] as const,
    [`${name} header`, message?.headers ?? []] as const,
  ];
  return new Map([
    ...roles("request", input),
    ...roles("response", output),
    ...faults.map(({ name, part }) => [`fault ${name}`, [part]] as const),
  ]);
}

function keyOf(version: Version, { name, content }: WsdlPart): string {
  return content.kind === "element"
    ? `<${version.keyOf(content.name)}>`
    : name.localName;
}

function describeParts(parts: readonly WsdlPart[]): string {
  return parts.map(({ name, content }) =>
    `<${(content.kind === "element" ? content.name : name).localName}>`
  ).join(" ") || "nothing";
}

function sitesOfParts(path: string, parts: Pair<readonly WsdlPart[]>): Site[] {
  return parts[0].flatMap(({ name, content }, i) => {
    const other = parts[1][i].content;
    if (content.kind === "element" || other.kind === "element") return [];
    return siteOfTypes(`${path}/${name.localName}`, [content, other]);
  });
}
