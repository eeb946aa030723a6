/**
 * Turns simple values into the text of elements and attributes. A `Codec`
 * parses and prints one simple type. `trail` collects faults, and `step` is the
 * end of a fault's object path, such as `.price`.
 */
import type { LinkedValue } from "../../validator/linked.ts";
import type { Markup } from "../data.ts";
import { reasonOf, show, stepOf } from "../objects.ts";
import type { Codec } from "../values/codec.ts";
import { hintForText } from "./hints.ts";
import type { Prefixes } from "./prefixes.ts";
import type { WalkStack } from "./trail.ts";

export class TextPrinter {
  constructor(
    private readonly trail: WalkStack,
    private readonly prefixes: Prefixes,
    private readonly validates: boolean,
  ) {}

  /**
   * Prints a value, or reports a fault and returns undefined. `markup` may hold
   * the text that the value was read from, which is preferred while it still
   * means the value. `byDefault` is the element's default value.
   */
  print(
    codec: Codec,
    value: unknown,
    step: string,
    markup?: Markup,
    byDefault?: LinkedValue,
  ): string | undefined {
    try {
      const kept = markup?.$text;
      if (
        typeof kept === "string" && this.#means(kept, codec, value, byDefault)
      ) {
        return kept;
      }
      const text = codec.print(value, this.prefixes);
      if (text === "" && byDefault) {
        return this.#emptyText(codec, value, step, byDefault);
      }
      if (text !== undefined) return text;
      this.#refuseText(codec, value, step);
    } catch (thrown) {
      if (!codec.adapted) throw thrown;
      this.trail.fault(
        "adapter-failed",
        `The adapter could not print ${show(value)}: ${reasonOf(thrown)}`,
        step,
      );
    }
  }

  /**
   * Prints an empty value for an element that has a default. An empty element is
   * read as its default (Structures §3.3.4, clause 5.1), so a space is written
   * instead where that means the same value.
   */
  #emptyText(
    codec: Codec,
    value: unknown,
    step: string,
    byDefault: LinkedValue,
  ): string | undefined {
    if (this.#means("", codec, value, byDefault)) return "";
    if (codec.means(" ", value, this.prefixes)) return " ";
    if (!this.validates) return "";
    const taken = show(byDefault.text);
    this.trail.fault(
      "empty-takes-default",
      `This element cannot hold empty text: when empty, it is read as ${taken}.`,
      step,
      `Give ${taken} if you mean that.`,
    );
  }

  /** Reports a value that cannot be printed. For a list, it points at the bad item. */
  #refuseText(codec: Codec, value: unknown, step: string): void {
    const { item } = codec;
    if (!item || !Array.isArray(value)) {
      const hint = hintForText(codec, value);
      return this.trail.wrongType(codec.expected, value, step, hint);
    }
    const at = value.findIndex((it) =>
      codec.print([it], this.prefixes) === undefined
    );
    const expected = typeof value[at] === "string" && item.kind === "string"
      ? "a string that is not empty and has no white space"
      : item.expected;
    const hint = hintForText(item, value[at]);
    this.trail.wrongType(expected, value[at], stepOf(step, at), hint);
  }

  /** Whether the text would be read back as the value. */
  #means(
    text: string,
    codec: Codec,
    value: unknown,
    byDefault: LinkedValue | undefined,
  ): boolean {
    return text === "" && byDefault
      ? codec.means(byDefault.text, value, byDefault.context)
      : codec.means(text, value, this.prefixes);
  }
}
