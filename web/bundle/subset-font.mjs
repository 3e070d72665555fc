// Writes DejaVu Sans as WOFF2 to standard output, with only the characters on standard input.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { text } from "node:stream/consumers";
import subsetFont from "subset-font";

const source = createRequire(import.meta.url).resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf");
const characters = await text(process.stdin);
process.stdout.write(
  await subsetFont(await readFile(source), characters, { targetFormat: "woff2" }),
);
