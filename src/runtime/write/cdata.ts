/** Writes the text of chosen elements as CDATA sections, for the option `cdata`. */
import { clark, type QName } from "../../xml/names.ts";
import { nameProblem } from "../name-problems.ts";
import { show } from "../objects.ts";

/** The chosen elements, and whether the innermost open element is one of them. */
export class CdataElements {
  readonly #localNames = new Set<string>();
  readonly #names = new Set<string>();
  readonly #open: boolean[] = [];

  constructor(chosen: readonly (string | QName)[]) {
    if (!Array.isArray(chosen)) {
      throw new TypeError(
        `\`cdata\` must be an array of element names, but is ${show(chosen)}.`,
      );
    }
    for (const name of chosen) {
      const isLocal = typeof name === "string";
      const problem = isLocal
        ? nameProblem("", name)
        : nameProblem(name?.namespace, name?.localName);
      if (problem) throw new TypeError(`In the option \`cdata\`: ${problem}`);
      if (isLocal) this.#localNames.add(name);
      else this.#names.add(clark(name));
    }
  }

  get isInside(): boolean {
    return this.#open.at(-1) === true;
  }

  has(name: QName): boolean {
    return this.#localNames.has(name.localName) || this.#names.has(clark(name));
  }

  enter(name: QName): void {
    this.#open.push(this.has(name));
  }

  leave(): void {
    this.#open.pop();
  }
}

/**
 * Wraps a text in CDATA sections. A section cannot hold `]]>` or a character
 * reference, which CR and any character that the encoding `lacks` need. So it is
 * closed and reopened around those.
 */
export function cdataOf(text: string, lacks: RegExp | undefined): string {
  let xml = "", from = 0;
  for (const { 0: character, index } of needingReferences(text, lacks)) {
    xml += `${sectionOf(text.slice(from, index))}&#${
      character.codePointAt(0)
    };`;
    from = index + character.length;
  }
  return xml + sectionOf(text.slice(from));
}

function needingReferences(text: string, lacks?: RegExp): RegExpExecArray[] {
  return [...text.matchAll(/\r/g), ...lacks ? text.matchAll(lacks) : []]
    .sort((a, b) => a.index - b.index);
}

function sectionOf(text: string): string {
  return text && `<![CDATA[${text.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`;
}
