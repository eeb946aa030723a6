/**
 * The customisation `generateValueClass="false"` generates interfaces, with
 * their classes in a subpackage `impl`. This builds the Java class
 * `JAXBContextFactory`, which directs JAXB from the interfaces to the classes.
 */
import { unicodeEscape } from "../../xml/escape.ts";
import type { GeneratedFile } from "../../diagnostics/generated.ts";
import { apiRoot } from "../bind/builtin-types.ts";
import { block, java, type Statement } from "../code/code.ts";
import type {
  JavaClass,
  JavaMethod,
  JavaPackage,
  JavaParameter,
} from "../code/model.ts";
import { arrayOf, classType, javaType, typeName } from "../code/types.ts";
import { method } from "../code/method.ts";
import { declareClass } from "./classes.ts";
import type { Emitter } from "./emitter.ts";
import { CLASS, STRING } from "./jdk.ts";

const NAME = "JAXBContextFactory";
const ANY_CLASS = javaType("java.lang.Class<?>");
const CLASSES = arrayOf(ANY_CLASS);
const LOADER = classType("java.lang.ClassLoader");
const NOT_FOUND = classType("java.lang.ClassNotFoundException");
const PROPERTIES = {
  name: "properties",
  type: javaType("java.util.Map<java.lang.String, ?>"),
};

export function emitContextFactory(
  emitter: Emitter,
  packageName: string,
): JavaClass {
  const context = emitter.api("JAXBContext");
  const failure = emitter.api("JAXBException");
  const declare = (modifiers: string, made: JavaMethod) => ({
    ...made,
    modifiers,
    throws: [failure],
  });
  const creator = (parameters: JavaParameter[], ...body: Statement[]) =>
    declare(
      "public static",
      method(
        "createContext",
        context,
        [...parameters, PROPERTIES],
        ...body,
        java`return ${context}.newInstance(found, properties);`,
      ),
    );
  const loader = { name: "loader", type: LOADER };
  return declareClass({ kind: "class", packageName, name: NAME }, "support", {
    documentation:
      "Named in jaxb.properties: gives JAXB the classes behind the interfaces.",
    methods: [
      creator(
        [{ name: "classes", type: CLASSES }],
        ...replaceFactories(emitter),
      ),
      creator(
        [{ name: "contextPath", type: STRING }, loader],
        ...findFactories(),
      ),
      declare(
        "private static",
        method(
          "factoryOf",
          ANY_CLASS,
          [{ name: "packageName", type: STRING }, loader],
          block(
            java`try`,
            java`return ${CLASS}.forName(packageName + ".impl.ObjectFactory", true, loader);`,
          ),
          block(java`catch (${NOT_FOUND} e)`, java`throw new ${failure}(e);`),
        ),
      ),
    ],
  });
}

/** The `jaxb.properties` of each package of interfaces. */
export function contextProperties(
  { options }: Emitter,
  packages: readonly JavaPackage[],
): GeneratedFile[] {
  const key = `${apiRoot(options)}.xml.bind.${NAME}`;
  return packages.flatMap(({ classes }) => classes)
    .filter(({ name, role }) => name === NAME && role === "support")
    .map(({ type }) => ({
      path: [...type.packageName.split(".").slice(0, -1), "jaxb.properties"]
        .join("/"),
      content: `${key}=${typeName(type).replace(/[^ -~]+/g, unicodeEscape)}\n`,
    }));
}

/** Java that swaps each `ObjectFactory` in `classes` for the one in `impl`. */
function replaceFactories(emitter: Emitter): Statement[] {
  return [
    java`${CLASSES} found = classes.clone();`,
    block(
      java`for (int i = 0; i < found.length; i++)`,
      java`${STRING} name = found[i].getName();`,
      block(
        java`if (name.endsWith(".ObjectFactory") && !name.endsWith(".impl.ObjectFactory"))`,
        java`found[i] = factoryOf(name.substring(0, name.lastIndexOf('.')), found[i].getClassLoader());`,
      ),
    ),
    block(
      java`if (${classType("java.util.Arrays")}.equals(found, classes))`,
      java`throw new ${
        emitter.api("JAXBException")
      }("Pass the ObjectFactory of the package, not its interfaces");`,
    ),
  ];
}

/**
 * Java that loads the `impl.ObjectFactory` of each package in `contextPath`.
 */
function findFactories(): Statement[] {
  return [
    java`${STRING}[] packages = contextPath.split(":");`,
    java`${CLASSES} found = new ${CLASS}<?>[packages.length];`,
    block(
      java`for (int i = 0; i < found.length; i++)`,
      java`found[i] = factoryOf(packages[i], loader);`,
    ),
  ];
}
