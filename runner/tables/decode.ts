/** Bytes to text, in whichever encoding a table was saved. */
import { InputError } from "../../problems/errors.ts";

export interface Decoded {
  readonly text: string;
  /** The encoding, if it is not plain UTF-8. */
  readonly encoding?: string;
}

/** Enough of the file to tell UTF-16 by its zero bytes. */
const SNIFFED_BYTES = 512;

function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, i) => bytes[i] === byte);
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > head.length / 3) return "utf-16le";
  return zeros(0) > head.length / 3 ? "utf-16be" : undefined;
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  try {
    return new TextDecoder(encoding).decode(bytes);
  } catch {
    throw new InputError(
      `--encoding takes a name such as utf-8, utf-16le, windows-1251 or shift_jis, not "${encoding}".`,
    );
  }
}

function guess(bytes: Uint8Array): Decoded {
  const encoding = markedEncoding(bytes);
  if (encoding !== undefined) return { text: decodeAs(bytes, encoding), encoding };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    // Code pages agree on digits and separators, so a wrong guess can only garble names.
    return {
      text: decodeAs(bytes, "windows-1252"),
      encoding: "windows-1252, assumed; --encoding names another",
    };
  }
}

export function decode(bytes: Uint8Array, encoding?: string): Decoded {
  if (startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError("it is a spreadsheet's own format, or an archive. Save it as CSV.");
  }
  const decoded = encoding === undefined ? guess(bytes) : { text: decodeAs(bytes, encoding), encoding };
  if (decoded.text.includes("\0")) throw new InputError("it is binary, or in UTF-32. Save it as UTF-8 text.");
  return decoded;
}
