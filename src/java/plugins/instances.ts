import { classType, type Code, java } from "../plugin.ts";

/**
 * The object that an option names: `a.B` is created anew, and `a.B.INSTANCE`
 * and `a.B.getInstance()` are used as written. No class is loaded to find those.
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
