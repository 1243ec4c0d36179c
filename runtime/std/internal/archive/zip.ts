import AdmZip from "adm-zip";
import { decodeUtf8, failure } from "../../../core.js";
import { bufferOf, type Member } from "./members.js";

/** The upper half of the code page that zip uses for a name that is not UTF-8. */
const CODE_PAGE_437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

function decodeName(name: Uint8Array): string {
  try {
    return decodeUtf8(name);
  } catch {
    return Array.from(name, (byte) => CODE_PAGE_437[byte - 0x80] ?? String.fromCharCode(byte)).join("");
  }
}

function isSymbolicLink({ attr }: AdmZip.IZipEntry): boolean {
  return attr >>> 28 === 0xa;
}

export function readZip(bytes: Uint8Array): Member[] {
  const decoder = { efs: true, encode: (name: string) => Buffer.from(name), decode: decodeName };
  return new AdmZip(bufferOf(bytes), { noSort: true, decoder })
    .getEntries()
    .filter((entry) => !entry.isDirectory && !isSymbolicLink(entry))
    .map((entry) => {
      if (entry.header.encrypted) throw failure(`'${entry.entryName}' is encrypted`);
      return { path: entry.entryName, data: entry.getData() };
    });
}

export function writeZip(members: readonly Member[]): Uint8Array {
  const zip = new AdmZip(undefined, { noSort: true });
  const written = new Set<AdmZip.IZipEntry>();
  for (const { path, data } of members) {
    const entry = zip.addFile(path, bufferOf(data));
    if (written.has(entry)) throw failure(`two entries have the path '${path}'`);
    written.add(entry);
  }
  return zip.toBuffer();
}
