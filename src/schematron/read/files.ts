/**
 * Reads a Schematron file and those that it includes. The trees are never
 * changed: `include` loads the files, and `expand` later puts their elements in
 * the place of each include.
 */
import { fail, type Place } from "../../diagnostics/diagnostic.ts";
import type { Catalog } from "../../xml/catalog.ts";
import type { Loader, Reference } from "../../xml/loader.ts";
import { loadOrFail, locate } from "../../xml/locate.ts";
import {
  readTree,
  type XmlAttribute,
  type XmlElement,
} from "../../xml/tree.ts";
import { SCHEMATRON_NAMESPACE, XSLT_NAMESPACE } from "../rule-set.ts";

export interface RuleSources {
  readonly loader: Loader;
  readonly catalog?: Catalog;
}

/**
 * The limit on elements after includes are expanded, since nested includes can
 * multiply.
 */
const MAX_ELEMENTS = 2_000_000;

export function isSchematron(element: XmlElement, localName: string): boolean {
  return element.localName === localName &&
    element.namespace === SCHEMATRON_NAMESPACE;
}

export function writtenName({ prefix, localName }: XmlElement): string {
  return prefix ? `${prefix}:${localName}` : localName;
}

export function required(element: XmlElement, name: string): XmlAttribute {
  return element.attribute(name) ??
    fail(
      "bad-rules",
      `<${writtenName(element)}> needs the attribute ${name}`,
      element,
    );
}

/** The element and those within it that `isWanted` accepts, outer ones first. */
export function findAll(
  element: XmlElement,
  isWanted: (element: XmlElement) => boolean,
  found: XmlElement[] = [],
): XmlElement[] {
  if (isWanted(element)) found.push(element);
  const { elements } = element;
  for (let i = 0; i < elements.length; i++) {
    findAll(elements[i], isWanted, found);
  }
  return found;
}

function refersToFile(element: XmlElement): boolean {
  const { namespace, localName } = element;
  if (namespace === XSLT_NAMESPACE) return localName === "include";
  return namespace === SCHEMATRON_NAMESPACE &&
    (localName === "include" ||
      (localName === "extends" && !!element.attribute("href")));
}

export class RuleFiles {
  /** The root element of each file that has been read, by URL. */
  readonly #roots = new Map<string, XmlElement>();
  /** The URL of each file, by the name that diagnostics show. */
  readonly #urls = new Map<string, string>();
  /** The element that each include, or `extends` with an `href`, refers to. */
  readonly #targets = new Map<XmlElement, XmlElement>();
  #elementCount = 0;

  constructor(readonly sources: RuleSources) {}

  urlOf({ file = "" }: Place): string {
    return this.#urls.get(file) ?? file;
  }

  /**
   * Gives a file's root element, which is the same object each time. `place`
   * and `reference` say what asked for the file, for an error's message.
   */
  async read(
    url: string,
    place?: Place,
    reference?: Reference,
  ): Promise<XmlElement> {
    const { loader } = this.sources;
    const document = await loadOrFail(url, loader, place, reference);
    const root = this.#roots.get(document.identity) ??
      await readTree(document, loader);
    this.#roots.set(document.identity, root);
    this.#urls.set(root.file, document.url);
    return root;
  }

  /** Reads the file that an attribute names. */
  async follow(
    attribute: XmlAttribute,
    location: string,
    namespace?: string,
  ): Promise<XmlElement> {
    const { loader, catalog } = this.sources;
    const base = this.urlOf(attribute);
    const reference = { kind: "schema", location, namespace, base } as const;
    const url = await locate(reference, loader, catalog) ??
      fail("bad-rules", `"${location}" is no URL or path`, attribute);
    return await this.read(url, attribute, reference);
  }

  /**
   * Reads the files that the includes within an element name, recursively.
   * `open` holds the includes that are being read, to detect a cycle.
   */
  async include(
    element: XmlElement,
    open: readonly XmlElement[] = [],
  ): Promise<void> {
    for (const include of findAll(element, refersToFile)) {
      const href = required(include, "href");
      if (open.includes(include)) {
        fail("bad-rules", `"${href.value}" includes itself`, href);
      }
      if (this.#targets.has(include)) continue;
      const [location, id] = href.value.trim().split("#");
      const root = location
        ? await this.follow(href, location)
        : await this.read(this.urlOf(href));
      const hasId = (one: XmlElement) =>
        one.attributes.some(({ localName, value }) =>
          localName === "id" && value === id
        );
      const target = id === undefined ? root : findAll(root, hasId).at(0) ??
        fail(
          "bad-rules",
          `${root.file} has no element with the id "${id}"`,
          href,
        );
      if (target.namespace !== include.namespace) {
        const wanted = include.namespace === XSLT_NAMESPACE
          ? "XSLT"
          : "ISO Schematron";
        fail("bad-rules", `"${href.value}" holds no ${wanted}`, href, {
          hint: `<${
            writtenName(target)
          }> must be in the namespace ${include.namespace}.`,
        });
      }
      await this.include(target, [...open, include]);
      this.#targets.set(include, target);
    }
  }

  isIncluded(root: XmlElement): boolean {
    return [...this.#targets.values()].includes(root);
  }

  /** The child elements, with what each include stands for in its place. */
  childrenOf(element: XmlElement): readonly XmlElement[] {
    return this.expand(element.elements);
  }

  /**
   * Replaces each include among the elements. A Schematron `include` stands for
   * the element that it names. `extends`, `xsl:include` and the include of a
   * whole `schema` stand for that element's children.
   */
  expand(elements: readonly XmlElement[]): readonly XmlElement[] {
    this.#elementCount += elements.length;
    if (this.#elementCount > MAX_ELEMENTS) {
      const message = `The rules expand to more than ${MAX_ELEMENTS} elements`;
      fail("limit-exceeded", message, elements[0]);
    }
    if (!elements.some(refersToFile)) return elements;
    return elements.flatMap((child) => {
      const target = this.#targets.get(child);
      if (!target) return child;
      const givesContent = !isSchematron(child, "include") ||
        isSchematron(target, "schema");
      return this.expand(givesContent ? target.elements : [target]);
    });
  }
}
