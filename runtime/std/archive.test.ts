import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../fixtures/support/commands.js";
import { Workspace } from "../../fixtures/support/workspace.js";
import { BinaryString, withDenials } from "../core.js";
import { Archive } from "./archive.js";
import { Path } from "./io.js";

const isInstalled = (command) => !spawnSync(command, ["--help"]).error;
const binary = (content) => new BinaryString(new Uint8Array(Buffer.from(content)));
const archiveOf = (files) => ({ entries: files.map(([path, text]) => ({ path, data: binary(text) })) });
const filesIn = ({ entries }) => entries.map(({ path, data }) => [path, Buffer.from(data.bytes).toString()]);
const pathTo = (path) => new Path({ path });

/** These were written by Python's `tarfile` and `zipfile`. */
const sample = (name) => pathTo(`${PACKAGE_ROOT}/fixtures/archives/${name}`);

const LONG_NAME = `docs/${"long-".repeat(24)}é.txt`;
const FILES = [
  ["z.txt", "last by name\n".repeat(100)],
  ["10", ""],
  ["__proto__", "x".repeat(512)],
  [LONG_NAME, "😀"],
];

describe("reading what other tools wrote", () => {
  test.for(["gnu.tar.gz", "pax-in-two-streams.tar.bz2"])("%s gives its regular files", (name) => {
    expect(filesIn(Archive.load(sample(name)))).toEqual([
      [LONG_NAME, "long\n"],
      ["etc/motd", "rooted\n"],
      ["empty", ""],
      ["hard", "rooted\n"],
    ]);
  });

  test("a zip's names may be in code page 437", () => {
    expect(filesIn(Archive.load(sample("code-page-437.zip")))).toEqual([
      ["café.txt", "stored\n"],
      ["10", "deflated\n"],
    ]);
  });

  test.for(["escaping.tar.gz", "escaping.zip"])("%s is refused", (name) => {
    expect(() => Archive.load(sample(name))).toThrow(new RegExp(`${name}': the path .* leads outside`));
  });
});

describe.for(["zip", "tar", "tar.gz", "tar.bz2"])("%s", (format) => {
  const encoded = () => Buffer.from(Archive.encode(archiveOf(FILES), format).bytes);
  const check = test.skipIf(format === "tar.bz2" && !isInstalled("bzip2"));

  check("keeps names, order and data, and is recognised", () => {
    const archive = Archive.decode(binary(encoded()));
    expect([archive.format, filesIn(archive)]).toEqual([format, FILES]);
    expect(Archive.decode(Archive.encode({ format, entries: [] }), format).entries).toEqual([]);
  });

  check("is refused when it is cut short or damaged", () => {
    const bytes = encoded();
    for (const length of [0, 30, 1024, bytes.length - 9].filter((end) => end < bytes.length)) {
      expect(() => Archive.decode(binary(bytes.subarray(0, length)), format)).toThrow(/^Cannot decode/);
    }
    bytes[45] ^= 0x10;
    expect(() => Archive.decode(binary(bytes), format)).toThrow(/^Cannot decode/);
  });

  const extract = format === "zip" ? ["unzip", "-q"] : ["tar", "-xf"];
  check.skipIf(!isInstalled(extract[0]))(`is read by ${extract[0]}`, () => {
    const work = new Workspace();
    Archive.dump(pathTo(work.path(`out.${format}`)), archiveOf(FILES.slice(0, 3)));
    expect(spawnSync(extract[0], [extract[1], `out.${format}`], { cwd: work.folder }).status).toBe(0);
    for (const [name, text] of FILES.slice(0, 3)) expect(work.read(name)).toBe(text);
  });
});

test("a compressed file takes its name from its header, or else from its own", () => {
  const work = new Workspace({ "source.txt": "text" });
  const target = pathTo(work.path("log.txt.gz"));
  Archive.dump(target, { entries: [{ path: "a/é.txt", data_from: pathTo(work.path("source.txt")) }] });
  expect(gunzipSync(fs.readFileSync(work.path("log.txt.gz"))).toString()).toBe("text");
  expect(filesIn(Archive.load(target))).toEqual([["é.txt", "text"]]);
  Archive.dump(target, archiveOf([[null, "text"]]));
  expect(filesIn(Archive.load(target))).toEqual([["log.txt", "text"]]);
});

test("a failure names its cause, and leaves the old file", () => {
  const work = new Workspace({ "out.zip": "old" });
  const dump = (files) => () => Archive.dump(pathTo(work.path("out.zip")), archiveOf(files));
  expect(dump([FILES[0], FILES[0]])).toThrow("out.zip': two entries have the path 'z.txt'");
  expect(dump([["../a", ""]])).toThrow("the path '../a' leads outside the archive");
  expect(dump([["a/", "lost"]])).toThrow("'a/' is not a file's path");
  expect(work.read("out.zip")).toBe("old");
  expect(() => Archive.encode(archiveOf(FILES))).toThrow("Archive.encode requires a format");
  expect(() => Archive.encode(archiveOf(FILES), "rar")).toThrow("Unsupported archive format 'rar'");
  expect(() => Archive.encode(archiveOf(FILES), "gz")).toThrow("expects exactly one entry, got 4");
  expect(() => Archive.decode(binary("plain text"))).toThrow("it is in no known format");
});

test("files and the bzip2 command can be denied", () => {
  withDenials(["fs", "proc"], () => {
    expect(() => Archive.load(sample("gnu.tar.gz"))).toThrow("'fs' is denied");
    expect(() => Archive.encode(archiveOf(FILES), "tbz")).toThrow("'proc' is denied");
  });
});
