/**
 * Finds the declaration of the root, and of any child that the validator's fast
 * look-up in the content model does not settle: one that a wildcard matches, or
 * one that is out of place.
 *
 * A "frame" is the validator's record of an open element. A "slot" is the
 * number that the validator gives an element or attribute name. A "word" is the
 * name that a slot stands for, with its global declaration if it has one.
 */
import type { XmlName } from "../xml/handler.ts";
import type { Recovery } from "./content/recovery.ts";
import type { ValidatorContext } from "./context.ts";
import type { ValidationRoot } from "./contract.ts";
import {
  strayElement,
  undeclaredElement,
  unexpectedRoot,
} from "./element-faults.ts";
import { ABANDONED, type ValidationFrame } from "./frame.ts";
import { ANY_TYPE } from "./grammar.ts";
import { type LinkedElement, type LinkedType, UNCHECKED } from "./linked.ts";
import type { ValidityFault } from "./reporter.ts";

/**
 * `root` and `child` return the element's declared type, or undefined if it is not
 * to be validated.
 */
export class Placement {
  readonly #context: ValidatorContext;
  readonly #recovery: Recovery;

  constructor(context: ValidatorContext, recovery: Recovery) {
    this.#context = context;
    this.#recovery = recovery;
  }

  root(
    frame: ValidationFrame,
    root: ValidationRoot | undefined,
    hasXsiType: boolean,
  ): LinkedType | undefined {
    const { linked } = this.#context;
    if (root && "type" in root) return linked.type(root.type);
    frame.declaration = this.#rootDeclaration(frame.name, root?.element);
    if (frame.declaration) return frame.declaration.type;
    if (!root && hasXsiType) return linked.type(ANY_TYPE);
    const { elements } = linked.grammar;
    const allowed = root
      ? [elements[root.element]]
      : elements.filter((rule) => !rule.local);
    const namesake = allowed.find(({ name }) => name === frame.name.localName);
    if (!namesake) {
      const fault = unexpectedRoot(this.#context, frame.name, allowed);
      return this.#abandon(frame, fault);
    }
    this.#recovery.reportWrongNamespace(frame.parent!, frame, namesake);
    frame.declaration = linked.element(elements.indexOf(namesake));
    return frame.declaration.type;
  }

  child(frame: ValidationFrame, hasXsiType: boolean): LinkedType | undefined {
    const { linked } = this.#context;
    const { name } = frame;
    const parent = frame.parent!;
    if (parent.content === UNCHECKED) {
      frame.flags = parent.flags & ABANDONED;
      return undefined;
    }
    const word = linked.vocabulary.words[name.slot];
    frame.index = word.localName
      ? parent.count(name.slot)
      : parent.countForeign(name);
    if (!parent.takesChildren) {
      const isFirst = parent.noteStrayContent();
      return this.#abandon(frame, isFirst && strayElement(parent, name));
    }
    const match = frame.match ?? this.#recovery.place(parent, frame, name.slot);
    frame.match = match;
    frame.declaration = linked.declarationOf(match ?? word);
    if (match) parent.previous = name;
    if (frame.declaration) return frame.declaration.type;
    if (!match) return this.#abandon(frame, false);
    if (match.process === "skip") return undefined;
    if (match.process === "lax" || hasXsiType) return linked.type(ANY_TYPE);
    const rule = linked.grammar.wildcards[match.wildcard];
    return this.#abandon(frame, undeclaredElement(this.#context, name, rule));
  }

  #rootDeclaration(name: XmlName, wanted?: number): LinkedElement | undefined {
    const { linked } = this.#context;
    const { vocabulary, grammar } = linked;
    const word = vocabulary.words[name.slot];
    if (wanted === undefined) return linked.declarationOf(word);
    const isWanted = vocabulary.wordOf(grammar.elements[wanted]) === word;
    return isWanted ? linked.element(wanted) : undefined;
  }

  /** Reports the fault, if there is one, and leaves the element unvalidated. */
  #abandon(frame: ValidationFrame, fault: ValidityFault | false): undefined {
    if (fault) this.#context.reporter.report(fault, frame);
    frame.flags |= ABANDONED;
    return undefined;
  }
}
