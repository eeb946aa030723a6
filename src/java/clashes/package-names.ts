import { isQualifiedName } from "../../binding/names/identifiers.ts";
import { type Diagnostic, error } from "../../diagnostics/diagnostic.ts";
import type { Binder } from "../bind/binder.ts";

/**
 * Reports illegal package names. As in xjc, only packages that get a class are
 * checked.
 */
export function checkPackageNames(binder: Binder): Diagnostic[] {
  const { classes, elements, adapters } = binder.model;
  const used = new Set(
    [...classes, ...elements, ...adapters].map((one) => one.packageName),
  );
  return [...used].flatMap((name) => {
    const obstacle = obstacleTo(name);
    return obstacle === undefined ? [] : error(
      "illegal-package",
      `Cannot generate classes in the package "${name}": ${obstacle}`,
      placeOf(binder, name),
      {
        hint: "Choose another with the packageName or packages option, or " +
          "with <jaxb:package> in schemaBindings.",
      },
    );
  });
}

function obstacleTo(name: string): string | undefined {
  if (/^java(\.|$)/.test(name)) return "it belongs to the JDK";
  if (name !== "" && !isQualifiedName(name)) {
    return "it is no Java package name";
  }
  return undefined;
}

/** The binding that names the package, or else a schema that is bound to it. */
function placeOf(binder: Binder, name: string) {
  const binding = [...binder.customisations.schemaBindings.values()]
    .find(({ packageName }) => packageName === name);
  return binding?.node ??
    binder.schemas.documents.find(({ targetNamespace, builtIn }) =>
      !builtIn && binder.packageOf(targetNamespace) === name
    )?.node;
}
