import type { XmlName } from "../../xml/handler.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import type { Markup } from "../data.ts";
import { ENTRY_PROPERTY } from "../descriptor.ts";
import type { ElementPlan, PropertyPlan, TypePlan } from "../plans.ts";
import { type Data, SINGLE, stepOf } from "../objects.ts";
import { appendText } from "./nodes.ts";

/** An open element whose value is being read. One is reused for each depth. */
export class ReadFrame {
  name!: XmlName;
  line = 0;
  column = 0;
  scope: NamespaceScope = NamespaceScope.ROOT;
  /** Where its value goes in the parent. */
  property!: PropertyPlan;
  /** Missing for an element that a wildcard matched. */
  element: ElementPlan | undefined = undefined;
  /** Its actual type. */
  type!: TypePlan;
  nil = false;
  /** Its properties; missing when its value is a primitive, `null` or a node. */
  data: Data | undefined = undefined;
  /**
   * What its start tag said, such as `xsi:type`, when it has no `data` to keep
   * that in.
   */
  markup: Markup | undefined = undefined;
  /** The user's object that `data` will be copied to. */
  instance: object | undefined = undefined;
  /** The property of each child so far, where its type keeps their order. */
  order: string[] | undefined = undefined;
  /** The array that was last added to, and its property. */
  #items: unknown[] = [];
  #itemsOf: PropertyPlan | undefined = undefined;

  /** `revisits` says that children may come out of order, as in a lenient reading. */
  constructor(private readonly revisits: boolean) {}

  begin(data: Data | undefined): void {
    this.data = data;
    this.order = data && this.type?.keepsOrder ? [] : undefined;
    this.#itemsOf = undefined;
  }

  /**
   * Stores a child's value in a property. A property that can hold several
   * kinds of element gets the entry `{ name, value }`. The child's `markup`
   * goes into the `$markup` of that entry, or else of this element.
   */
  add(
    property: PropertyPlan,
    name: string,
    value: unknown,
    markup?: Markup,
  ): void {
    const data = this.data!;
    let item = value;
    this.order?.push(property.name);
    if (property.kind === ENTRY_PROPERTY) {
      item = markup ? { name, value, $markup: { value: markup } } : {
        name,
        value,
      };
      markup = undefined;
    }
    let index = SINGLE;
    if (property.many) index = this.#append(property, item);
    else data[property.name] = item;
    if (markup) addMarkup(data, stepOf(property.name, index), markup);
  }

  addText(property: PropertyPlan, text: string): void {
    if (text === "") return;
    if (property === this.#itemsOf) appendText(this.#items, text);
    else this.#append(property, text);
  }

  /**
   * Appends to a property's array, and returns the item's index. A new array is made
   * as `[item]`, since pushing to an empty one would reserve spare capacity.
   */
  #append(property: PropertyPlan, item: unknown): number {
    if (property === this.#itemsOf) return this.#items.push(item) - 1;
    const data = this.data!;
    const earlier = (this.revisits || this.order) &&
      Object.hasOwn(data, property.name) && data[property.name];
    this.#itemsOf = property;
    if (earlier) {
      this.#items = earlier as unknown[];
      return this.#items.push(item) - 1;
    }
    this.#items = [item];
    data[property.name] = this.#items;
    return 0;
  }
}

export function addMarkup(holder: Data, step: string, markup: Markup): void {
  holder.$markup ??= {};
  holder.$markup[step] = markup;
}
