/**
 * Derives a Java package from a namespace URI:
 * `http://www.example.com/go/espeak.xsd` gives `com.example.go.espeak`.
 */
import {
  isIdentifierPart,
  isIdentifierStart,
  isReservedWord,
} from "./identifiers.ts";

/**
 * The package for a namespace (JAXB Appendix D.5), or undefined if the
 * namespace has no words to make one from. For the target `javax`, the scheme
 * `https` stays in the name, as it does in xjc 2.3.
 */
export function packageOfNamespace(
  namespace: string,
  target: "jakarta" | "javax" = "jakarta",
): string | undefined {
  const scheme = target === "javax" ? /^(http|urn):/i : /^(https?|urn):/i;
  const [host, ...path] = namespace.replace(scheme, "").split(/[/: ]/)
    .filter(Boolean);
  if (host === undefined) return undefined;
  const labels = host.split(namespace.startsWith("urn:") ? /[.-]/ : ".")
    .filter(Boolean);
  if (labels[0]?.toLowerCase() === "www") labels.shift();
  const file = path.pop();
  // The last segment loses its file extension.
  if (file) path.push(file.replace(/(?<=.)\.[^.]*$/, ""));
  return [...labels.reverse(), ...path].map(packagePart).join(".") || undefined;
}

function packagePart(text: string): string {
  const legal = text.replace(/\W/g, (c) => isIdentifierPart(c) ? c : "_")
    .toLowerCase();
  return isIdentifierStart(text[0]) && !isReservedWord(legal)
    ? legal
    : `_${legal}`;
}
