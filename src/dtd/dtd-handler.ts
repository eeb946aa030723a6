/**
 * Validates a document against a DTD. The DTD is translated into a grammar for
 * the XML Schema validator, and this handler stands between the parser and that
 * validator. It passes on each name as it is written, prefix and all, which is
 * how a DTD knows it. It also checks the few constraints of XML 1.0 that are
 * about how a document is written rather than what it says.
 */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { cached } from "../collections/cached.ts";
import type { EventSource } from "../validator/contract.ts";
import type { Grammar } from "../validator/grammar.ts";
import { Validator } from "../validator/validator.ts";
import type { DtdDeclarations, ElementType } from "../xml/dtd/declarations.ts";
import type { Attributes, XmlHandler, XmlName } from "../xml/handler.ts";
import { XmlParser } from "../xml/parser.ts";
import { isBlank } from "../xml/scanning/characters.ts";
import { NamespaceScope } from "../xml/scope.ts";
import { compileGrammar } from "../xsd/grammar/compile.ts";
import { componentsOf } from "./components.ts";
import { readingObserver } from "./constraints.ts";
import * as faults from "./document-faults.ts";
import { EntityLines } from "./entity-lines.ts";
import { LITERAL_NAMING } from "./namespaces.ts";

interface DtdRules {
  readonly grammar: Grammar;
  readonly elements: ReadonlyMap<string, ElementType>;
  /**
   * One object for each name seen. The validator caches a name's number in its
   * `slot`, so later documents reuse the look-up.
   */
  readonly names: Map<string, XmlName>;
}

/** Gives the declarations to check against, when the root element starts. */
export type RulesChooser = (
  root: string,
  handler: DtdHandler,
) => DtdDeclarations | undefined;

/**
 * The cache of names is emptied at this size, so that ever new names cannot exhaust
 * memory.
 */
const MAX_NAMES = 20_000;
const RULES = new WeakMap<DtdDeclarations, DtdRules>();

export class DtdHandler implements XmlHandler, EventSource {
  /** Feed the document to this parser. */
  readonly parser: XmlParser;
  // The validator reads the place and scope from here, and sets `skipBlankText`
  // when it need not see white space.
  line = 0;
  column = 0;
  skipBlankText = false;
  readonly scope: NamespaceScope = NamespaceScope.ROOT;

  readonly #lines: EntityLines;
  readonly #attributes = new WrittenAttributes();
  /**
   * The declarations of the open elements. An entry is cleared once stray
   * markup in that element is reported, so that it is reported only once.
   */
  readonly #open: (ElementType | undefined)[] = [];
  /**
   * The faults of the current start tag. They wait until the validator has seen
   * the tag, so that it can report them at the right element.
   */
  readonly #pending: faults.DtdFault[] = [];
  /** Set at the root element, unless there is no DTD to check against. */
  #checking: { rules: DtdRules; validator: Validator } | undefined;
  #sawRoot = false;
  #element = "";
  /** Set while one of our faults passes through the validator's reporting. */
  #ownFault: faults.DtdFault | undefined;
  /**
   * Markup, such as a CDATA section, seen where the element's content forbids it. It
   * is reported only if its text is blank, since the validator reports any other
   * text.
   */
  #markup: string | undefined;
  #saidNotStandalone = false;

  constructor(
    readonly file: string | undefined,
    readonly choose: RulesChooser,
    readonly deliver: (diagnostic: Diagnostic) => void,
  ) {
    const observer = {
      ...readingObserver((found) => this.report(found)),
      changedAttribute: (
        ...[definition, change]: Parameters<typeof faults.changedAttribute>
      ) => void this.#pending.push(faults.changedAttribute(definition, change)),
      markup: (what: string) => this.#noteMarkup(what),
    };
    this.parser = new XmlParser(this, { file, observer });
    this.#lines = new EntityLines(this.parser);
  }

  get unparsedEntities(): ReadonlySet<string> {
    return this.parser.unparsedEntities;
  }

  report(found: Diagnostic): void {
    this.deliver(this.#lines.restore(found));
  }

  startElement({ written }: XmlName, given: Attributes): void {
    const isRoot = !this.#sawRoot;
    if (isRoot) this.#begin(written);
    if (!this.#checking) return void this.#pending.splice(0);
    const { rules, validator } = this.#checking;
    this.#settleMarkup();
    this.#element = written;
    const offset = this.#takePlace();
    this.#attributes.fill(given, rules, offset);
    validator.startElement(nameOf(written, rules), this.#attributes);
    this.#open.push(rules.elements.get(written));
    if (isRoot) this.#checkRoot(written);
    this.#checkAttributes(written, given);
    this.#watchBlankText();
  }

  text(value: string): void {
    if (!this.#checking) return;
    this.#takePlace();
    const type = this.#open.at(-1);
    const isSpace = type?.content === "children" && isBlank(value);
    if (isSpace && this.#mustStandAlone(type)) {
      this.#refuse(faults.ignorableSpace(type));
    }
    if (!isSpace) this.#markup = undefined;
    this.#checking.validator.text(value);
  }

  endElement(): void {
    if (!this.#checking) return;
    this.#settleMarkup();
    this.#takePlace();
    this.#checking.validator.endElement();
    this.#open.pop();
    this.#watchBlankText();
  }

  comment(): void {
    this.#noteMarkup("a comment");
  }

  processingInstruction(): void {
    this.#noteMarkup("a processing instruction");
  }

  flush(): void {
    this.#checking?.validator.flush();
  }

  #begin(root: string): void {
    this.#sawRoot = true;
    const declarations = this.choose(root, this);
    if (!declarations) return;
    const rules = cached(RULES, declarations, () => rulesOf(declarations));
    const report = (found: Diagnostic): void =>
      this.report(
        this.#ownFault
          ? faults.withDeclaration(found, this.#ownFault)
          : faults.inTermsOfDtds(found, this.#element, rules.elements),
      );
    const validator = new Validator(rules.grammar, this, {
      report,
      file: this.file,
    });
    this.#checking = { rules, validator };
  }

  /**
   * Copies the parser's place. Inside an external entity, `EntityLines` adds an
   * offset to the line that tells which file it is in; this returns that
   * offset.
   */
  #takePlace(): number {
    const { offset } = this.#lines;
    this.line = this.parser.line + offset;
    this.column = this.parser.column;
    return offset;
  }

  #checkRoot(root: string): void {
    const { doctype } = this.parser.dtd;
    if (doctype && doctype.name !== root && this.#open[0]) {
      this.#refuse(faults.wrongRoot(root, doctype));
    }
  }

  #checkAttributes(
    element: string,
    { count, names, values }: Attributes,
  ): void {
    for (let i = 0; i < count; i++) {
      if (!/[\t\n\r]/.test(values[i])) continue;
      const definition = this.parser.dtd.declarations.attributes.get(element)
        ?.byName.get(names[i].written);
      if (definition && definition.type !== "CDATA") {
        this.#pending.push(faults.whiteSpaceFromReference(element, definition));
      }
    }
    if (this.#pending.length === 0) return;
    for (const fault of this.#pending.splice(0)) {
      const { name } = fault.declaration;
      this.#refuse(fault, names.findIndex(({ written }) => written === name));
    }
  }

  /**
   * Whether white space in this element would break `standalone="yes"`, because
   * the element is declared externally (XML 1.0 §2.9). False once that is
   * reported.
   */
  #mustStandAlone(type: ElementType | undefined): boolean {
    return this.parser.dtd.isStandalone && type?.isExternalMarkup === true &&
      !this.#saidNotStandalone;
  }

  /**
   * Lets the parser skip blank text when the validator allows that, unless the
   * standalone check needs to see it.
   */
  #watchBlankText(): void {
    this.parser.skipBlankText = this.skipBlankText &&
      !this.#mustStandAlone(this.#open.at(-1));
  }

  #noteMarkup(what: string): void {
    const content = this.#open.at(-1)?.content;
    const isText = what === "a CDATA section" ||
      what === "a character reference";
    if (content === "EMPTY" || (content === "children" && isText)) {
      this.#markup ??= what;
    }
  }

  /** Reports the forbidden markup noted since the last tag, if any. */
  #settleMarkup(): void {
    if (this.#markup === undefined) return;
    const type = this.#open.at(-1);
    if (type) this.#refuse(faults.strayMarkup(type, this.#markup));
    this.#open[this.#open.length - 1] = undefined;
    this.#markup = undefined;
  }

  /**
   * Reports a fault. Only the first "not-standalone" is shown, since one change to
   * the XML declaration mends them all.
   */
  #refuse(fault: faults.DtdFault, attribute?: number): void {
    if (fault.code === "not-standalone") {
      if (this.#saidNotStandalone) return;
      this.#saidNotStandalone = true;
    }
    const attributes = attribute === undefined ? undefined : this.#attributes;
    this.#ownFault = fault;
    try {
      this.#checking?.validator.report(fault, attributes, attribute);
    } finally {
      this.#ownFault = undefined;
    }
  }
}

/** A tag's attributes under their written names, with no namespaces. */
class WrittenAttributes implements Attributes {
  count = 0;
  readonly names: XmlName[] = [];
  values: readonly string[] = [];
  lines: readonly number[] = [];
  columns: readonly number[] = [];

  fill(given: Attributes, rules: DtdRules, lineOffset: number): void {
    this.count = given.count;
    this.values = given.values;
    this.columns = given.columns;
    this.lines = lineOffset === 0
      ? given.lines
      : given.lines.map((line) => line + lineOffset);
    for (let i = 0; i < given.count; i++) {
      this.names[i] = nameOf(given.names[i].written, rules);
    }
  }
}

function nameOf(written: string, { names }: DtdRules): XmlName {
  let name = names.get(written);
  if (name) return name;
  name = { namespace: "", localName: written, prefix: "", written, slot: -1 };
  if (names.size === MAX_NAMES) names.clear();
  names.set(written, name);
  return name;
}

function rulesOf(declarations: DtdDeclarations): DtdRules {
  const dtd = { url: "", identity: "", file: "", declarations, moduleUrls: [] };
  // Reversed, so that the first of two declarations wins in the map.
  const firstsLast = [...declarations.elements].reverse();
  return {
    grammar: compileGrammar(componentsOf(dtd, LITERAL_NAMING)),
    elements: new Map(firstsLast.map((type) => [type.name, type])),
    names: new Map(),
  };
}
