import { deflateSync, Inflate } from "fflate";
import { type Doc, InputError, inputLimit, newDoc, readDoc } from "./document";

const version = "1";
const damaged =
  "This link is cut short or damaged, so it was not opened. Ask for it again, and copy all of it.";

/** The fragment "#v=1&z=…": the document as JSON, deflated, in URL-safe base 64. */
export function writeLink(doc: Doc): string {
  const bytes = deflateSync(new TextEncoder().encode(JSON.stringify(doc)));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#v=${version}&z=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Reads either form of link. It gives nothing for a fragment that is neither. */
export function readLink(hash: string): Doc | undefined {
  const [stated] = parameter(hash, "v");
  const [packed] = parameter(hash, "z");
  if (stated !== undefined || packed !== undefined) return readPacked(stated, packed);
  const [text] = parameter(hash, "kb");
  const questions = parameter(hash, "ask");
  if (text === undefined && questions.length === 0) return undefined;
  return newDoc(text ?? "", questions.length > 0 ? questions : [""]);
}

// URLSearchParams would turn half a character into U+FFFD, and so hide that a link was cut.
function parameter(hash: string, name: string): string[] {
  const pairs = hash.split(/^#|&/).filter((pair) => pair.startsWith(`${name}=`));
  try {
    return pairs.map((pair) =>
      decodeURIComponent(pair.slice(name.length + 1).replaceAll("+", " ")),
    );
  } catch {
    throw new InputError(damaged);
  }
}

function readPacked(stated: string | undefined, packed: string | undefined): Doc {
  if (!stated || !packed) throw new InputError(damaged);
  if (stated !== version) {
    throw new InputError(
      "This link was made by a newer Alcove. Reload the page, then try it again.",
    );
  }
  let doc: Doc | undefined;
  try {
    const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
    doc = readDoc(JSON.parse(inflate(Uint8Array.from(binary, (char) => char.charCodeAt(0)))));
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  if (!doc) throw new InputError(damaged);
  return doc;
}

// Deflate packs at most about 1000 to 1, so small pieces meet the limit before memory runs out.
function inflate(bytes: Uint8Array): string {
  const piece = 2048;
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  const stream = new Inflate((chunk, last) => {
    size += chunk.length;
    if (size > inputLimit) {
      throw new InputError(
        "This link unpacks to more than 32 MB, the page's limit, so it was not opened.",
      );
    }
    text += decoder.decode(chunk, { stream: !last });
  });
  for (let at = 0; at < bytes.length; at += piece) {
    stream.push(bytes.subarray(at, at + piece), at + piece >= bytes.length);
  }
  return text;
}
