/**
 * Runs the manual's examples. A fenced block marked `zuzu` is run as `example.zzs` if the next block is marked
 * `output`, which then holds its standard output followed by its standard error. A block marked with a file's
 * name, as in `zuzu shop.zzm`, has that name, and is there for the rest of the page's examples.
 */
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../fixtures/support/commands.js";
import { Workspace } from "../fixtures/support/workspace.js";

function blocksOf(markdown) {
  return [...markdown.matchAll(/^(`{3,})(\S*) *(.*)\n([^]*?)^\1$/gm)].map((match) => ({
    language: match[2],
    file: match[3],
    text: match[4],
    line: markdown.slice(0, match.index).split("\n").length,
  }));
}

function examplesOf(markdown) {
  const blocks = blocksOf(markdown);
  const named = {};
  return blocks.flatMap(({ language, file, text, line }, index) => {
    if (language !== "zuzu") return [];
    if (file) named[file] = text;
    const next = blocks[index + 1];
    if (next?.language !== "output") return [];
    const script = file || "example.zzs";
    return [{ line, script, files: { ...named, [script]: text }, output: next.text }];
  });
}

const pages = fs
  .readdirSync(PACKAGE_ROOT)
  .concat(fs.readdirSync(path.join(PACKAGE_ROOT, "docs"), { recursive: true }).map((name) => `docs/${name}`))
  .filter((name) => name.endsWith(".md"))
  .map((name) => ({ name, markdown: fs.readFileSync(path.join(PACKAGE_ROOT, name), "utf8") }));

for (const { name, markdown } of pages) {
  for (const { line, script, files, output } of examplesOf(markdown)) {
    test.concurrent(`${name}:${line}`, async () => {
      const { stdout, stderr } = await new Workspace(files).zuzu([script]);
      expect(stdout + stderr).toBe(output);
    });
  }
}

test("the README shows the JavaScript that is written today", async () => {
  const blocks = blocksOf(pages.find(({ name }) => name === "README.md").markdown);
  const [source, output] = ["prices.zzm", "prices.js"].map(
    (name) => blocks.find(({ file }) => file === name).text,
  );
  expect((await new Workspace({ "prices.zzm": source }).zuzuc(["prices.zzm"])).stdout).toBe(output);
});

test.for(pages)("the links in $name lead to files", ({ name, markdown }) => {
  const prose = markdown.replace(/(`+)[^]*?\1/g, "");
  const targets = [...prose.matchAll(/\]\((?![a-z]+:)([^)#]+)/g)].map(([, target]) => target);
  const folder = path.dirname(path.join(PACKAGE_ROOT, name));
  expect(targets.filter((target) => !fs.existsSync(path.resolve(folder, target)))).toEqual([]);
});

test("an example is a zuzu block and the output after it", () => {
  const block = (mark, text) => `\`\`\`${mark}\n${text}\n\`\`\`\n\nProse.\n\n`;
  const markdown = block("zuzu m.zzm", "a") + block("zuzu", "b") + block("output", "c") + block("zuzu", "d");
  expect(examplesOf(markdown)).toEqual([
    { line: 7, script: "example.zzs", files: { "m.zzm": "a\n", "example.zzs": "b\n" }, output: "c\n" },
  ]);
});
