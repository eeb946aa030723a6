/**
 * The grammar of a DOCTYPE and its subsets (XML 1.0 §2.8, §3.4). The readers
 * are generators, which yield a function whenever an external file must be
 * loaded. The caller awaits it and resumes them, so a DTD with no external
 * parts is read synchronously.
 */
import { DiagnosticError, type Place } from "../../diagnostics/diagnostic.ts";
import { MISPLACED_DECLARATION } from "../scanning/comments-and-instructions.ts";
import type { Entity, ExternalId, ExternalText } from "./declarations.ts";
import type { Dtd, DtdReading } from "./dtd.ts";
import { readAttributeDefinition, readContentSpec } from "./element-types.ts";
import {
  readEntity,
  readExternalId,
  readNotation,
} from "./entity-declarations.ts";
import { externalTextOf, loadExternal } from "./external.ts";
import type { TextPosition } from "./line-counter.ts";
import { DtdReader, type EntityLayer } from "./reader.ts";

const KEYWORDS = ["ELEMENT", "ATTLIST", "ENTITY", "NOTATION"] as const;
/** The external subset is read as if it were an entity with these fields. */
const SUBSET = { name: "the DTD", isExternalMarkup: false };

/** Reads a whole DOCTYPE into `dtd`, and then its external subset. */
export function* readDoctype(
  text: string,
  place: TextPosition,
  dtd: Dtd,
): DtdReading {
  const reader = new DtdReader(text, place, dtd);
  reader.require("<!DOCTYPE");
  reader.requireSpace();
  const name = reader.name();
  reader.skipSpace();
  const idPlace = reader.place();
  const id = reader.sees("[") || reader.sees(">")
    ? undefined
    : readExternalId(reader, "SYSTEM, PUBLIC, '[' or '>'");
  dtd.doctype = { name, id, place };
  dtd.hasExternalMarkup = id !== undefined;
  reader.skippedExternals = id !== undefined && !dtd.observer;
  reader.skipSpace();
  if (reader.take("[")) {
    yield* new SubsetReader(reader).read();
    reader.require("]");
    reader.skipSpace();
  }
  reader.require(">");
  if (!dtd.useChosenSubset(name) && id) {
    yield* readReferredSubset(reader, id, idPlace);
  }
}

/** Reads a DTD file that no document refers to. */
export function* readExternalSubset(
  source: ExternalText,
  dtd: Dtd,
): DtdReading {
  const reader = new DtdReader("", source, dtd);
  dtd.hasExternalMarkup = true;
  dtd.entities.allowFor(source);
  reader.include({ ...SUBSET, place: {}, text: source.text, source }, true);
  yield* new SubsetReader(reader).read();
}

function* readReferredSubset(
  reader: DtdReader,
  id: ExternalId,
  place: Place,
): DtdReading {
  const { dtd } = reader;
  const shared = dtd.source?.sharedSubset;
  if (shared && dtd.declarations.isEmpty && !dtd.document.declaresXml11) {
    yield async () => dtd.addSubset(await shared(id, place));
    return;
  }
  const subset = yield* withText({ ...SUBSET, place, id }, dtd);
  reader.skippedExternals &&= subset.text === undefined;
  reader.include(subset, true);
  yield* new SubsetReader(reader).read();
}

/**
 * Gives an external entity its text, or the failure to load it. It is loaded
 * where it is declared, so that no reference has to wait in the middle of a
 * declaration or of the content.
 */
function* withText(entity: Entity, dtd: Dtd): DtdReading<Entity> {
  const { id, place } = entity;
  const { source: entities, document } = dtd;
  if (!id || !entities || entity.notation) return entity;
  yield async () => {
    try {
      const loaded = await loadExternal(id, place, entities);
      if (!loaded) return;
      const source = externalTextOf(loaded, document.declaresXml11);
      dtd.entities.allowFor(source);
      entity = { ...entity, text: source.text, source };
    } catch (failure) {
      if (!(failure instanceof DiagnosticError)) throw failure;
      entity = { ...entity, failure };
    }
  };
  return entity;
}

class SubsetReader {
  /** For each open INCLUDE section, the text in which it started. */
  readonly #sections: EntityLayer[] = [];
  /**
   * The last comment, if no blank line follows it. It then documents the next
   * declaration.
   */
  #comment: string | undefined;

  constructor(readonly reader: DtdReader) {}

  /** Reads up to the `]` or the end of the DOCTYPE's own text. */
  *read(): DtdReading {
    const { reader } = this;
    const { dtd } = reader;
    for (;;) {
      reader.skipPlainSpace();
      if (reader.inDocument && (reader.atEnd || reader.sees("]"))) return;
      const entity = this.#next();
      if (!entity || dtd.declarations.entities.has(entity.name)) continue;
      dtd.declarations.addEntity(
        entity.id ? yield* withText(entity, dtd) : entity,
      );
    }
  }

  /** Reads one piece of markup, and returns the entity that it declares. */
  #next(): Entity | undefined {
    const { reader } = this;
    const comment = this.#comment;
    this.#comment = undefined;
    if (reader.atEnd) this.#leaveEntity();
    else if (reader.sees("<!--")) this.#readComment();
    else if (reader.take("<?")) this.#readInstruction();
    else if (reader.sees("<![")) this.#openSection();
    else if (this.#sections.length && reader.sees("]]>")) this.#closeSection();
    else if (!reader.takeReference(true)) return this.#declaration(comment);
  }

  /**
   * Leaves an entity, which must have closed its conditional sections (§2.8,
   * "PE Between Declarations").
   */
  #leaveEntity(): void {
    const { reader } = this;
    const open = this.#sections.at(-1);
    if (open && wholeTextOf(open) === reader.layer) {
      reader.expected("']]>' to close the conditional section");
    }
    reader.leave();
  }

  #readComment(): void {
    const { reader } = this;
    reader.take("<!--");
    const comment = reader.through("--");
    const { text, at } = reader.layer;
    if (!reader.take(">")) {
      reader.fail("A comment cannot hold '--'", "Write '- -' instead.", at - 2);
    }
    reader.skipPlainSpace();
    const gap = text.slice(at, reader.layer.at);
    if (gap.indexOf("\n") === gap.lastIndexOf("\n")) this.#comment = comment;
  }

  #readInstruction(): void {
    const { reader } = this;
    const start = reader.layer.at - "<?".length;
    if (reader.nameWithoutColon().toLowerCase() === "xml") {
      reader.fail(MISPLACED_DECLARATION, "Move it there, or remove it.", start);
    }
    if (reader.take("?>")) return;
    if (!reader.skipPlainSpace()) reader.expected("a space or '?>'");
    reader.through("?>");
  }

  #openSection(): void {
    const { reader } = this;
    const opened = reader.layer;
    if (reader.inDocument) {
      reader.fail(
        "A conditional or CDATA section cannot stand inside the DOCTYPE",
        "Move conditional sections to a DTD file.",
      );
    }
    reader.take("<![");
    reader.skipSpace();
    const keyword = reader.keyword(["INCLUDE", "IGNORE"]) ??
      reader.expected("INCLUDE or IGNORE");
    reader.skipSpace();
    this.#checkNesting("conditional section", opened);
    reader.require("[");
    if (keyword === "INCLUDE") this.#sections.push(opened);
    else this.#skipIgnored();
  }

  /** Passes the rest of an IGNORE section, with the sections nested in it. */
  #skipIgnored(): void {
    const { reader } = this;
    while (!reader.layer.holdsDeclarations && this.#endsBefore("]]>")) {
      reader.leave();
    }
    for (let open = 1; open > 0; open--) {
      open += reader.through("]]>").split("<![").length - 1;
    }
  }

  #endsBefore(closer: string): boolean {
    const { text, at } = this.reader.layer;
    return !text.includes(closer, at);
  }

  #closeSection(): void {
    const { reader } = this;
    const [opened] = this.#sections.splice(-1);
    if (wholeTextOf(opened) !== wholeTextOf(reader.layer)) {
      reader.fail("This ']]>' closes a section that another entity opened");
    }
    this.#checkNesting("conditional section", opened);
    reader.take("]]>");
  }

  #declaration(comment: string | undefined): Entity | undefined {
    const { reader } = this;
    const { declarations } = reader.dtd;
    const opened = reader.layer;
    const place = reader.place();
    const isExternalMarkup = !reader.inDocument;
    const keyword = (reader.take("<!") && reader.keyword(KEYWORDS)) ||
      reader.expected("<!ENTITY, <!ATTLIST, <!ELEMENT or <!NOTATION");
    reader.requireSpace();
    let entity: Entity | undefined;
    if (keyword === "ENTITY") {
      entity = { place, isExternalMarkup, ...readEntity(reader) };
    } else if (keyword === "NOTATION") {
      const name = readNotation(reader);
      declarations.notations.push({ name, place, isExternalMarkup });
    } else if (keyword === "ELEMENT") {
      const head = { name: reader.name(), place, isExternalMarkup, comment };
      reader.requireSpace();
      declarations.elements.push({ ...head, ...readContentSpec(reader) });
    } else {
      const element = reader.name();
      while (reader.skipSpace() && !reader.sees(">")) {
        const definition = readAttributeDefinition(reader, isExternalMarkup);
        declarations.addAttribute(element, definition);
      }
    }
    reader.skipSpace();
    if (reader.sees(">")) this.#checkNesting("declaration", opened);
    reader.require(">");
    return entity;
  }

  #checkNesting(
    what: "declaration" | "conditional section",
    opened: EntityLayer,
  ): void {
    const { layer, dtd, place } = this.reader;
    if (layer !== opened) dtd.observer?.misnested(what, place());
  }
}

/** The innermost text that must hold whole declarations and sections. */
function wholeTextOf(layer: EntityLayer): EntityLayer {
  while (!layer.holdsDeclarations && layer.outer) layer = layer.outer;
  return layer;
}
