/** Writes a sample as XML, each element on a line of its own. */
import { checkerOf } from "../datatypes/checker.ts";
import { someAtomic } from "../datatypes/properties.ts";
import { splitList } from "../datatypes/white-space.ts";
import { escapeAttribute, escapeText } from "../xml/escape.ts";
import {
  isNCName,
  type QName,
  splitQName,
  XML_NAMESPACE,
  XSI_NAMESPACE,
} from "../xml/names.ts";
import { dtdSpellingsOf } from "./dtd-spelling.ts";
import type { SamplePrefixes } from "./prefixes.ts";
import { elementsIn, type SampleElement, valuesOf } from "./tree.ts";
import { holdsQualifiedNames } from "./values/values.ts";

export interface WrittenSample {
  readonly xml: string;
  /**
   * For each line, counted from 0, the element whose tag is on it. This maps
   * the validator's faults back to the tree.
   */
  readonly elements: readonly (SampleElement | undefined)[];
}

/** Deeper elements are indented no further, or a long chain would be mostly spaces. */
const MAX_INDENT = 40;

/**
 * Writes the tree as a document. `renamed` maps namespaces of the schema to
 * those to write in their place.
 */
export function writeSample(
  root: SampleElement,
  prefixes: SamplePrefixes,
  renamed: ReadonlyMap<string, string> = new Map(),
): WrittenSample {
  const all = elementsIn(root);
  const rename = (namespace: string) => renamed.get(namespace) ?? namespace;
  const declared = new Map<string, string>();
  const dtdSpellings = dtdSpellingsOf(root, prefixes, rename);
  const defaultNamespace = dtdSpellings || needsNoDefault(all, rename)
    ? ""
    : rename(root.declaration.name.namespace);
  if (defaultNamespace) declared.set("xmlns", defaultNamespace);
  const declare = (prefix: string, namespace: string): void => {
    if (namespace === XML_NAMESPACE) return;
    declared.set(`xmlns:${prefix}`, namespace);
  };
  const spell = (name: QName, unprefixed = defaultNamespace): string => {
    const namespace = rename(name.namespace);
    if (namespace === unprefixed || !namespace) return name.localName;
    const prefix = prefixes.of(name.namespace || namespace);
    declare(prefix, namespace);
    return `${prefix}:${name.localName}`;
  };
  for (const { prefix } of all.flatMap(qualifiedValuesOf)) {
    const namespace = prefix && prefixes.scope.lookup(prefix);
    if (namespace) declare(prefix, rename(namespace));
  }

  const lines: string[] = [];
  const elements: SampleElement[] = [];
  const pending = [{ element: root, depth: 0, isEnd: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { element, depth, isEnd } = next;
    const { children } = element;
    const own = dtdSpellings?.get(element) ?? { spell, declarations: "" };
    const tag = isEnd
      ? `</${own.spell(element.declaration.name)}>`
      : startOf(element, own.spell, own.declarations);
    lines.push("  ".repeat(Math.min(depth, MAX_INDENT)) + tag);
    elements.push(element);
    if (isEnd || children.length === 0) continue;
    pending.push({ element, depth, isEnd: true });
    for (const child of children.toReversed()) {
      pending.push({ element: child, depth: depth + 1, isEnd: false });
    }
  }
  const rootName = (dtdSpellings?.get(root)?.spell ?? spell)(
    root.declaration.name,
  );
  const declarations = [...declared]
    .map(([name, namespace]) => ` ${name}="${escapeAttribute(namespace)}"`);
  lines[0] = `<${rootName}${declarations.join("")}` +
    lines[0].slice(rootName.length + 1);
  const prolog = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    ...doctypeOf(rootName, all),
  ];
  return {
    xml: prolog.concat(lines, "").join("\n"),
    elements: [...prolog.map(() => undefined), ...elements],
  };
}

/** The start tag and the text, and the end tag too where no child comes. */
function startOf(
  element: SampleElement,
  spell: (name: QName, unprefixed?: string) => string,
  declarations: string,
): string {
  const name = spell(element.declaration.name);
  let tag = `<${name}${declarations}`;
  const add = (attribute: QName, text: string): void => {
    tag += ` ${spell(attribute, "")}="${escapeAttribute(text)}"`;
  };
  if (element.hasXsiType && element.type.name) {
    const type = spell(element.type.name);
    add({ namespace: XSI_NAMESPACE, localName: "type" }, type);
  }
  if (element.isNil) {
    add({ namespace: XSI_NAMESPACE, localName: "nil" }, "true");
  }
  for (const { name, value } of element.attributes) add(name, value.text);
  const text = escapeText(element.value?.text ?? "").replaceAll("\n", "&#10;");
  if (element.children.length > 0) return `${tag}>${text}`;
  return text ? `${tag}>${text}</${name}>` : `${tag}/>`;
}

function qualifiedValuesOf(element: SampleElement): { prefix: string }[] {
  return valuesOf(element)
    .filter(({ datatype }) =>
      !checkerOf(datatype).acceptsAll && holdsQualifiedNames(datatype)
    )
    .flatMap(({ text }) => splitList(text))
    .flatMap((item) => splitQName(item) ?? []);
}

/**
 * Whether the document must do without a default namespace, as it must when it
 * has to write a name that is in no namespace.
 */
function needsNoDefault(
  all: readonly SampleElement[],
  rename: (namespace: string) => string,
): boolean {
  return all.some((element) => {
    const { declaration, hasXsiType, type } = element;
    const namespace = rename(declaration.name.namespace);
    return namespace === "" || namespace === XML_NAMESPACE ||
      (hasXsiType && rename(type.name?.namespace ?? "") === "") ||
      qualifiedValuesOf(element).some(({ prefix }) => prefix === "");
  });
}

/**
 * The lines of a DOCTYPE, if the sample needs one: each value of `xs:ENTITY`
 * must name an unparsed entity that the document declares.
 */
function doctypeOf(root: string, all: readonly SampleElement[]): string[] {
  const names = all.flatMap(valuesOf)
    .filter(({ datatype }) => someAtomic(datatype, (it) => it === "ENTITY"))
    .flatMap(({ text }) => splitList(text)).filter(isNCName);
  if (names.length === 0) return [];
  return [
    `<!DOCTYPE ${root} [`,
    '  <!NOTATION data SYSTEM "application/octet-stream">',
    ...[...new Set(names)].map((name) =>
      `  <!ENTITY ${name} SYSTEM "attachment.bin" NDATA data>`
    ),
    "]>",
  ];
}
