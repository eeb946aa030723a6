/** The types of the JDK that generated code uses. */
import { classType, javaType } from "../code/types.ts";

export const VOID = javaType("void");
export const BOOLEAN = javaType("boolean");
export const INT = javaType("int");
export const LONG = javaType("long");
export const OBJECT = classType("java.lang.Object");
export const STRING = classType("java.lang.String");
export const CLASS = classType("java.lang.Class");
export const EXCEPTION = classType("java.lang.Exception");
export const RUNTIME_EXCEPTION = classType("java.lang.RuntimeException");
export const OVERRIDE = classType("java.lang.Override");
export const SUPPRESS_WARNINGS = classType("java.lang.SuppressWarnings");
export const ILLEGAL_ARGUMENT = classType("java.lang.IllegalArgumentException");
export const ILLEGAL_STATE = classType("java.lang.IllegalStateException");
export const OUT_OF_BOUNDS = classType("java.lang.IndexOutOfBoundsException");
export const SERIALIZABLE = classType("java.io.Serializable");
export const LIST = classType("java.util.List");
export const ARRAY_LIST = classType("java.util.ArrayList");
export const MAP = classType("java.util.Map");
export const HASH_MAP = classType("java.util.HashMap");

export const QNAME = classType("javax.xml.namespace.QName");
export const DOM_ELEMENT = classType("org.w3c.dom.Element");
