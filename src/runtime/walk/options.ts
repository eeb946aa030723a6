import type { QName } from "../../xml/names.ts";
import type { Namespaces } from "../data.ts";

/** Options of `validate`, which `marshal` has too. */
export interface ValidateOptions {
  /** The root element's name, when the target is a type. A string is in no namespace. */
  readonly name?: string | QName;
  /**
   * Runs for each object before it is looked at, with its type's key, after the
   * object's own `beforeMarshal()`. An object that it returns is taken instead.
   */
  readonly beforeMarshal?: (value: object, type: string) => unknown;
}

/** Options of `marshal`. */
export interface MarshalOptions extends ValidateOptions {
  /**
   * False skips the schema's rules. Values of the wrong type, unknown
   * properties and what XML cannot hold are refused all the same. Default true.
   */
  readonly validate?: boolean;
  /**
   * The indentation of each level: a number of spaces, or the white space
   * itself. Mixed content is never indented.
   */
  readonly indent?: number | string;
  /** From prefix to namespace. They win over the document's and the schema's. */
  readonly prefixes?: Readonly<Namespaces>;
  /** The namespace to write with no prefix; "" for none. */
  readonly defaultNamespace?: string;
  /** The root's `xsi:schemaLocation`: its text, or from namespace to location. */
  readonly schemaLocation?: string | Readonly<Record<string, string>>;
  /** The root's `xsi:noNamespaceSchemaLocation`. */
  readonly noNamespaceSchemaLocation?: string;
  /** Leaves out the XML declaration, and lets references point outside the value. */
  readonly fragment?: boolean;
  /** Writes a DOCTYPE that names the root element and this DTD. A string is its location. */
  readonly doctype?: string | {
    readonly systemId: string;
    readonly publicId?: string;
  };
  /** The elements whose text is written as CDATA. A string matches in any namespace. */
  readonly cdata?: readonly (string | QName)[];
}

/** Any encoding that can be read, such as `windows-1251` or `Shift_JIS`. */
export type Encoding =
  | "UTF-8"
  | "UTF-16"
  | "ISO-8859-1"
  | "US-ASCII"
  | (string & Record<never, never>);

/** Options of `marshalBytes` and `marshalStream`. */
export interface EncodingOptions extends MarshalOptions {
  /**
   * The encoding to write. Characters that it lacks become character
   * references. Default UTF-8.
   */
  readonly encoding?: Encoding;
}
