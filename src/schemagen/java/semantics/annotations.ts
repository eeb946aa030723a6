/**
 * Reads the annotations of Java declarations. As in the JLS, an "element" is a
 * named value of an annotation, such as `name` in `@XmlType(name = "a")`.
 */
import type { Place } from "../../../diagnostics/diagnostic.ts";
import type {
  Annotated,
  AnnotationSyntax,
  ExpressionSyntax,
} from "../syntax/declarations.ts";
import { constantText, evaluate } from "./constants.ts";
import type { JavaScope } from "./scopes.ts";
import { resolveType, type SourceJavaType } from "./types.ts";

/**
 * The annotations that we read, by library. Each pattern captures the name
 * without its package.
 */
const KNOWN = {
  jaxb:
    /^(?:javax|jakarta)\.xml\.bind\.annotation\.(?:adapters\.(?=XmlJavaTypeAdapter)|(?!XmlJavaTypeAdapter))(Xml(?:Accessor(?:Order|Type)|Any(?:Attribute|Element)|AttachmentRef|Attribute|Element(?:Decl|Refs?|Wrapper|s)?|Enum(?:Value)?|ID(?:REF)?|InlineBinaryData|JavaTypeAdapters?|List|MimeType|Mixed|Ns|Registry|RootElement|Schema(?:Types?)?|SeeAlso|Transient|Type|Value))$/,
  validation:
    /^(?:javax|jakarta)\.validation\.constraints\.((?:NotNull|NotEmpty|NotBlank|Size|Pattern|(?:Decimal)?(?:Min|Max)|Digits|(?:Positive|Negative)(?:OrZero)?)(?:\.List)?)$/,
};

/** An annotation whose elements are evaluated when asked for. */
export class SourceAnnotation {
  readonly place: Place;

  constructor(
    /** The simple name. */
    readonly name: string,
    readonly syntax: AnnotationSyntax,
    readonly scope: JavaScope,
  ) {
    this.place = syntax.place;
  }

  text(element: string): string | undefined {
    return this.texts(element)?.[0];
  }

  texts(element: string): string[] | undefined {
    return this.#items(element)?.map((item) =>
      constantText(evaluate(item, this.scope, this.place))
    );
  }

  /** As `text`, but JAXB's marker "##default" counts as absent. */
  chosen(element: string): string | undefined {
    const text = this.text(element);
    return text === "##default" ? undefined : text;
  }

  flag(element: string, byDefault = false): boolean {
    const text = this.text(element);
    return text === undefined ? byDefault : text === "true";
  }

  /** The simple names of enum constants. */
  constants(element: string): string[] {
    return (this.#items(element) ?? []).flatMap((item) =>
      item.kind === "name" ? item.name.replace(/.*\./, "") : []
    );
  }

  /** The classes in an element, less JAXB's `DEFAULT` markers. */
  types(element: string): SourceJavaType[] {
    return (this.#items(element) ?? []).flatMap((item) =>
      item.kind === "class" && !/(^|\.)(DEFAULT|GLOBAL)$/.test(item.type.name)
        ? resolveType(item.type, this.scope)
        : []
    );
  }

  type(element: string): SourceJavaType | undefined {
    return this.types(element)[0];
  }

  annotations(element = "value"): SourceAnnotation[] {
    return (this.#items(element) ?? []).flatMap((item) =>
      item.kind === "annotation"
        ? new SourceAnnotation(item.name.replace(/.*\./, ""), item, this.scope)
        : []
    );
  }

  #items(element: string): readonly ExpressionSyntax[] | undefined {
    const value = this.syntax.elements.get(element);
    return value?.kind === "array" ? value.items : value && [value];
  }
}

/**
 * A declaration's annotations from one library. All others are ignored, so
 * their classes need not be found.
 */
export function annotationsOf(
  declaration: Annotated,
  scope: JavaScope,
  library: keyof typeof KNOWN = "jaxb",
): SourceAnnotation[] {
  return declaration.annotations.flatMap((syntax) => {
    for (const candidate of qualifiedNames(syntax.name, scope)) {
      const name = KNOWN[library].exec(candidate)?.[1];
      if (name) return new SourceAnnotation(name, syntax, scope);
    }
    return [];
  });
}

export function named(
  annotations: readonly SourceAnnotation[],
  name: string,
): SourceAnnotation | undefined {
  return annotations.find((each) => each.name === name);
}

/** The annotations of a name, alone or inside their plural container. */
export function allNamed(
  annotations: readonly SourceAnnotation[],
  name: string,
): SourceAnnotation[] {
  return annotations.flatMap((each) =>
    each.name === name
      ? each
      : each.name === `${name}s`
      ? each.annotations()
      : []
  );
}

/**
 * The qualified names that a name may stand for, going by the imports alone.
 */
export function qualifiedNames(written: string, { file }: JavaScope): string[] {
  const [head] = written.split(".", 1);
  const single = file.singleImport(head);
  if (single) return [single + written.slice(head.length)];
  const packages = file.unit.imports.filter(({ onDemand }) => onDemand);
  return [written, ...packages.map(({ name }) => `${name}.${written}`)];
}
