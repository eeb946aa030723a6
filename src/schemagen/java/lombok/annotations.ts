/** Recognises and reads Lombok's annotations in a Java source. */
import { type Diagnostic, warning } from "../../../diagnostics/diagnostic.ts";
import { qualifiedNames, SourceAnnotation } from "../semantics/annotations.ts";
import { type JavaScope, SourceClass } from "../semantics/scopes.ts";
import type {
  Annotated,
  AnnotationSyntax,
  ExpressionSyntax,
  TypeDeclaration,
} from "../syntax/declarations.ts";

/**
 * All the annotations of Lombok 1.18.42, by package. Many change nothing that
 * JAXB sees, and are listed so that they are not reported as unknown.
 */
const PACKAGES = {
  "lombok":
    `AllArgsConstructor Builder Builder.Default Builder.ObtainVia Cleanup
    CustomLog Data Delegate EqualsAndHashCode EqualsAndHashCode.Exclude
    EqualsAndHashCode.Include Generated Getter Locked Locked.Read Locked.Write
    NoArgsConstructor NonNull RequiredArgsConstructor Setter Singular SneakyThrows
    Synchronized ToString ToString.Exclude ToString.Include Value With`,
  "lombok.experimental": `Accessors Delegate ExtensionMethod FieldDefaults
    FieldNameConstants FieldNameConstants.Exclude FieldNameConstants.Include Helper
    NonFinal PackagePrivate StandardException SuperBuilder Tolerate UtilityClass
    WithBy Wither`,
  "lombok.extern.apachecommons": "CommonsLog",
  "lombok.extern.flogger": "Flogger",
  "lombok.extern.jackson": "Jacksonized",
  "lombok.extern.java": "Log",
  "lombok.extern.jbosslog": "JBossLog",
  "lombok.extern.log4j": "Log4j Log4j2",
  "lombok.extern.slf4j": "Slf4j XSlf4j",
};

/** From the qualified name to the name within the package. */
const KNOWN = new Map(
  Object.entries(PACKAGES).flatMap(([packageName, names]) =>
    names.split(/\s+/).map((name) => [`${packageName}.${name}`, name])
  ),
);

/**
 * Annotations of `java.lang` and of JAXB, which are never taken for Lombok's.
 */
const OTHER_KNOWN_NAME =
  /^(Override|Deprecated|SuppressWarnings|SafeVarargs|FunctionalInterface|Xml\w+)$/;
/**
 * Common wildcard imports that cannot be the origin of an unknown annotation.
 */
const OTHER_KNOWN_PACKAGE =
  /^(java\.(util|math|time|net)|(javax|jakarta)\.xml\.(bind|datatype|namespace))\b/;

/**
 * The Lombok annotations on a declaration. Like Lombok itself, this recognises
 * them by the imports alone, without looking classes up.
 */
export function lombokAnnotationsOf(
  { annotations }: Annotated,
  scope: JavaScope,
): SourceAnnotation[] {
  return annotations.flatMap((syntax) => {
    const name = knownName(syntax, scope);
    return name ? new SourceAnnotation(name, syntax, scope) : [];
  });
}

function knownName(
  syntax: AnnotationSyntax,
  scope: JavaScope,
): string | undefined {
  return qualifiedNames(syntax.name, scope).map((name) => KNOWN.get(name))
    .find((name) => name !== undefined);
}

/** The modifiers for the `AccessLevel` in an element. Undefined for `NONE`. */
export function accessIn(
  annotation: SourceAnnotation,
  element = "value",
): string[] | undefined {
  const [level = "PUBLIC"] = annotation.constants(element);
  if (level === "NONE") return undefined;
  return level === "PACKAGE" || level === "MODULE" ? [] : [level.toLowerCase()];
}

/** What `onMethod_ = @A`, or the older `onMethod = @__(@A)`, puts on a method. */
export function onMethodOf({ syntax }: SourceAnnotation): AnnotationSyntax[] {
  return [...syntax.elements].flatMap(([element, value]) => {
    if (/^onMethod_+$/.test(element)) return annotationsIn(value);
    if (element !== "onMethod") return [];
    return annotationsIn(value)
      .flatMap(({ elements }) => annotationsIn(elements.get("value")));
  });
}

function annotationsIn(
  value: ExpressionSyntax | undefined,
): AnnotationSyntax[] {
  if (value?.kind === "array") return value.items.flatMap(annotationsIn);
  return value?.kind === "annotation" ? [value] : [];
}

/** A warning for each annotation of Lombok, on a class or a member, that we do not know. */
export function unknownAnnotations(
  type: TypeDeclaration,
  scope: JavaScope,
): Diagnostic[] {
  const { constants, fields, constructors, methods } = type;
  return [type, ...constants, ...fields, ...constructors, ...methods]
    .flatMap(({ annotations }) => annotations)
    // The fields of `int a, b;` share their annotations.
    .filter((syntax, i, all) => all.indexOf(syntax) === i)
    .filter((syntax) =>
      !knownName(syntax, scope) && isFromLombok(syntax, scope)
    )
    .map(({ name, place }) =>
      warning(
        "unknown-lombok-annotation",
        `The Lombok annotation @${name} is unknown, so the schema lacks any member that it adds`,
        place,
        {
          hint: "If it adds one, leave this file out of the sources, and put " +
            "its compiled class on `classpath` (-cp).",
        },
      )
    );
}

/**
 * Whether an unknown annotation comes from Lombok. Under wildcard imports it
 * does if it is found in a Lombok package, or if no other import can supply it.
 */
function isFromLombok({ name }: AnnotationSyntax, scope: JavaScope): boolean {
  const isLombok = (qualified: string) => /^lombok(\.|$)/.test(qualified);
  const [head] = name.split(".", 1);
  const single = scope.file.singleImport(head);
  if (single || /^\p{Ll}/u.test(head)) return isLombok(single ?? head);
  const others = scope.file.unit.imports.filter(({ onDemand }) => onDemand)
    .map(({ name }) => name).filter((name) => !OTHER_KNOWN_PACKAGE.test(name));
  if (!others.some(isLombok) || OTHER_KNOWN_NAME.test(head)) return false;
  const found = scope.typeNamed(head);
  return found instanceof SourceClass
    ? isLombok(found.name)
    : others.every(isLombok);
}
