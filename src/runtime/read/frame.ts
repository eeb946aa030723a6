import type { XmlName } from "../../xml/handler.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import type { Markup } from "../data.ts";
import { ENTRY_PROPERTY } from "../descriptor.ts";
import type { ElementPlan, Property, TypePlan } from "../model.ts";
import { type Data, SINGLE, stepOf } from "../objects.ts";
import { appendText } from "./nodes.ts";

/** An open element whose value is being read. One is reused for each depth. */
export class Frame {
  name!: XmlName;
  line = 0;
  column = 0;
  scope: NamespaceScope = NamespaceScope.ROOT;
  /** Where its value goes in the parent. */
  property!: Property;
  /** Missing for an element that a wildcard matched. */
  element: ElementPlan | undefined = undefined;
  /** Its actual type. */
  type!: TypePlan;
  nil = false;
  /** Its properties; missing when its value is a primitive, `null` or a node. */
  data: Data | undefined = undefined;
  /** What its start tag said, when it has no `data` to keep that in. */
  markup: Markup | undefined = undefined;
  /** The user's object that `data` will be copied to. */
  instance: object | undefined = undefined;
  /** The array that was last added to, and its property. */
  #items: unknown[] = [];
  #itemsOf: Property | undefined = undefined;

  begin(data: Data | undefined): void {
    this.data = data;
    this.#itemsOf = undefined;
  }

  add(property: Property, name: string, value: unknown, markup?: Markup): void {
    const data = this.data!;
    let item = value;
    if (property.kind === ENTRY_PROPERTY) {
      item = markup ? { name, value, $markup: { value: markup } } : {
        name,
        value,
      };
      markup = undefined;
    }
    let index = SINGLE;
    if (property.many) index = this.#arrayFor(property).push(item) - 1;
    else data[property.name] = item;
    if (markup) addMarkup(data, stepOf(property.name, index), markup);
  }

  addText(property: Property, text: string): void {
    if (text !== "") appendText(this.#arrayFor(property), text);
  }

  #arrayFor(property: Property): unknown[] {
    if (property !== this.#itemsOf) {
      this.#itemsOf = property;
      this.#items = (this.data![property.name] ??= []) as unknown[];
    }
    return this.#items;
  }
}

export function addMarkup(holder: Data, step: string, markup: Markup): void {
  (holder.$markup ??= {})[step] = markup;
}
