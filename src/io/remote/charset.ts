import { DiagnosticError } from "../../diagnostics/diagnostic.ts";
import { decodeText, decodeXml } from "../../xml/decode.ts";
import { bytesOf } from "../files.ts";

const CHARSET = /;\s*charset\s*=\s*"?([^";\s]+)/i;
const DECLARED = /^(<\?xml\s[^>]*?encoding\s*=\s*["'])[^"'>]*/;

/**
 * Returns bytes that decode correctly without the HTTP header, which a stored
 * copy lacks. By RFC 7303 §3.2, a byte-order mark wins over the charset of
 * Content-Type, and that charset wins over the XML declaration. So if the
 * header changes how the bytes read, they are rewritten in UTF-8. A charset in
 * which the bytes are not even valid is the server's mistake, and is ignored.
 */
export function inDeclaredEncoding(
  content: Uint8Array,
  contentType: string,
): Uint8Array {
  const charset = CHARSET.exec(contentType)?.[1];
  const text = charset && decoded(() => decodeText(content, "", charset));
  if (!text || !/^\s*</.test(text)) return content;
  if (text === decoded(() => decodeXml(content, ""))) return content;
  return bytesOf(text.replace(DECLARED, "$1UTF-8"));
}

function decoded(decode: () => string): string | undefined {
  try {
    return decode();
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    return undefined;
  }
}
