import { classType, type Code, java } from "../plugin.ts";

/**
 * The expression for an object that an option names. `a.B` gives `new a.B()`,
 * while `a.B.INSTANCE` and `a.B.getInstance()` are used as written. The
 * spelling alone decides, since we cannot load the class.
 */
export function instanceNamed(written: string): Code {
  const isMember = /\.(\w+\(\)|[A-Z][A-Z\d_]+)$/.test(written) &&
    /(^|\.)\p{Lu}[^.]*\./u.test(written);
  return isMember ? staticMember(written) : java`new ${classType(written)}()`;
}

/** The expression `a.B.member`. */
export function staticMember(written: string): Code {
  const dot = written.lastIndexOf(".");
  return java`${classType(written.slice(0, dot))}${written.slice(dot)}`;
}
