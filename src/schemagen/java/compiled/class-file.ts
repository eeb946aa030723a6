/** The structure of a class file (JVMS §4.1), with its attributes left unread. */
import { ByteReader, ClassFormatError } from "./bytes.ts";
import { ConstantPool } from "./constant-pool.ts";

const MAGIC = 0xcafebabe;

/** A class, a field or a method. */
export interface ClassFileItem {
  readonly flags: number;
  /** A class's name is in internal form, such as `java/util/Map$Entry`. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, Uint8Array>;
}

export interface ClassFileMember extends ClassFileItem {
  readonly descriptor: string;
}

/** A class that is a member of another (JVMS §4.7.6). */
export interface MemberClass {
  readonly outer: string;
  readonly simpleName: string;
  /**
   * The modifiers as in the source. The flags in the member's own class file
   * differ from them.
   */
  readonly flags: number;
}

export interface ClassFile extends ClassFileItem {
  readonly pool: ConstantPool;
  readonly superclass?: string;
  readonly interfaces: readonly string[];
  readonly fields: readonly ClassFileMember[];
  readonly methods: readonly ClassFileMember[];
  /**
   * The member classes that the file declares or mentions, by internal name.
   */
  readonly memberClasses: ReadonlyMap<string, MemberClass>;
}

/**
 * Accepts any class file version, since new versions add attributes and leave
 * the structure alone.
 */
export function parseClassFile(bytes: Uint8Array): ClassFile {
  const reader = new ByteReader(bytes);
  if (reader.u4() !== MAGIC) {
    throw new ClassFormatError("it does not start as a class file does");
  }
  // Skips the minor and major version.
  reader.u4();
  const pool = new ConstantPool(reader);
  const readAttributes = () =>
    new Map(
      reader.table(() => [pool.text(reader.u2()), reader.take(reader.u4())]),
    );
  const readMember = (): ClassFileMember => ({
    flags: reader.u2(),
    name: pool.text(reader.u2()),
    descriptor: pool.text(reader.u2()),
    attributes: readAttributes(),
  });
  const flags = reader.u2();
  const name = pool.className(reader.u2());
  const superIndex = reader.u2();
  const interfaces = reader.table(() => pool.className(reader.u2()));
  const fields = reader.table(readMember);
  const methods = reader.table(readMember);
  const attributes = readAttributes();
  return {
    pool,
    flags,
    name,
    superclass: superIndex === 0 ? undefined : pool.className(superIndex),
    interfaces,
    fields,
    methods,
    attributes,
    memberClasses: readMemberClasses(attributes.get("InnerClasses"), pool),
  };
}

function readMemberClasses(
  attribute: Uint8Array | undefined,
  pool: ConstantPool,
): Map<string, MemberClass> {
  const found = new Map<string, MemberClass>();
  if (!attribute) return found;
  const reader = new ByteReader(attribute);
  const rows = reader.table(() => ({
    innerIndex: reader.u2(),
    outerIndex: reader.u2(),
    nameIndex: reader.u2(),
    flags: reader.u2(),
  }));
  for (const { innerIndex, outerIndex, nameIndex, flags } of rows) {
    // Local and anonymous classes have no outer class here.
    if (outerIndex === 0 || nameIndex === 0) continue;
    const inner = pool.className(innerIndex);
    const outer = pool.className(outerIndex);
    // A member's name extends its outer class's (JLS §13.1), so no chain is a cycle.
    if (inner.length <= outer.length) continue;
    found.set(inner, { outer, simpleName: pool.text(nameIndex), flags });
  }
  return found;
}

/** `java.util.Map.Entry` for `java/util/Map$Entry`, as far as the file tells. */
export function canonicalName(name: string, file: ClassFile): string {
  const member = file.memberClasses.get(name);
  return member
    ? `${canonicalName(member.outer, file)}.${member.simpleName}`
    : name.replaceAll("/", ".");
}
