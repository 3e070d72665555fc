import { isCourse, newCourse } from "./course";
import { type Doc, InputError, inputLimit, newDoc, titleOf } from "./document";
import { saveFile } from "./save";

export async function readFile(file: File): Promise<Doc> {
  const text = await readText(file);
  if (/^\s*\{\s*"format":\s*"alcove answers"/.test(text)) {
    throw new InputError(
      `“${file.name}” holds answers to exercises. Open their course, then choose “Load answers”.`,
    );
  }
  return isCourse(text) ? courseDoc(text) : newDoc(text, []);
}

/** The document that shows an exercise file, to a student or to its author. */
export function courseDoc(source: string, editing = false): Doc {
  return { ...newDoc("", []), course: { ...newCourse(source), editing } };
}

export async function readText(file: File): Promise<string> {
  if (file.size > inputLimit) {
    throw new InputError(
      `“${file.name}” is larger than 32 MB, the page's limit. The command line reads up to 512 MB.`,
    );
  }
  const buffer = await file.arrayBuffer().catch(() => {
    throw new InputError(`“${file.name}” could not be read. Is it a folder, or has it been moved?`);
  });
  const text = decode(new Uint8Array(buffer));
  if (text.includes("\0"))
    throw new InputError(`“${file.name}” is not a text file, so it was not opened.`);
  return text;
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(unicodeEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

// Without a byte-order mark, UTF-16 shows by the zero half of its ASCII characters.
function unicodeEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const zero = bytes.subarray(0, 64).indexOf(0);
  if (zero < 0) return "utf-8";
  return zero % 2 === 1 ? "utf-16le" : "utf-16be";
}

/** Saves the text, with the list's questions as "?" lines, so that the file opens to the same work. */
export function download(doc: Doc): void {
  if (doc.course) {
    saveText(`${fileName(doc.text, "course")}.exercises`, doc.course.source);
    return;
  }
  const questions = doc.questions.map((question) => `? ${question.trim() || "consistent"}\n`);
  const parts = [doc.text.trimEnd(), questions.length > 0 ? "\n\n" : "\n", ...questions];
  saveText(`${fileName(titleOf(doc), "knowledge-base")}.dl`, parts.join(""));
}

export function saveText(name: string, text: string): void {
  saveFile(name, new Blob([text], { type: "text/plain;charset=utf-8" }));
}

/** The first words of a title, in a form that every file system takes. */
export function fileName(title: string, otherwise: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu);
  return words?.slice(0, 5).join("-") ?? otherwise;
}
