import {
  annotation,
  classType,
  java,
  type JavaPlugin,
  javaType,
  method,
} from "../plugin.ts";
import {
  addInterfaces,
  addNote,
  beansDownwards,
  extendsComplexType,
  noteOnSuperclass,
} from "./model-queries.ts";

const LOCATOR = classType("org.xml.sax.Locator");

/**
 * The plugin `-Xlocator`. It adds a field in which JAXB's reference runtime
 * stores where in the document each object was read. Only the topmost class
 * needs it, so each class gets a "note" that tells its subclasses, in this run
 * or a later one.
 */
export default function locator(): JavaPlugin {
  return {
    name: "locator",
    run(model, context) {
      const runtime = context.target === "javax"
        ? "com.sun.xml.bind"
        : "org.glassfish.jaxb.core";
      for (const bean of beansDownwards(model)) {
        addNote(bean, "locator", true);
        const { superclass, base } = bean;
        // A superclass that xjc generated has no notes, and is assumed to have
        // the field.
        const isUnknown = !base && superclass && !context.notesOf(superclass);
        const inherits = extendsComplexType(bean) &&
          (isUnknown || noteOnSuperclass(bean, "locator", context));
        if (inherits) continue;
        let name = "locator";
        while (bean.fields.some((field) => field.name === name)) name += "_";
        addInterfaces(bean, classType(`${runtime}.Locatable`));
        bean.fields.push({
          name,
          modifiers: "protected",
          type: LOCATOR,
          annotations: [
            annotation(classType(`${runtime}.annotation.XmlLocation`)),
            annotation(context.jaxbType("annotation.XmlTransient")),
          ],
        });
        bean.methods.push(
          method("sourceLocation", LOCATOR, [], java`return ${name};`),
          method(
            "setSourceLocation",
            javaType("void"),
            [{ name: "value", type: LOCATOR }],
            java`this.${name} = value;`,
          ),
        );
      }
    },
  };
}
