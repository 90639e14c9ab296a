// Word files from the command line, read by programs that are not ours. `scripts/test` names those programs.
import assert from "node:assert/strict";
import { execFile, execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, describe, test } from "node:test";
import { promisify } from "node:util";
import { work } from "./tex.js";

const { MILLWRIGHT, OPENXML_AUDIT } = process.env;
const folder = mkdtempSync(join(tmpdir(), "millwright-"));
after(() => rmSync(folder, { recursive: true }));

const output = (program, ...flags) => String(execFileSync(program, flags, { maxBuffer: 1e9 }));
const examples = readdirSync("data/examples").map((file) => file.replace(".json", ""));

function report(name, design, ...flags) {
  const path = join(folder, `${name}.docx`);
  const { status, stderr } = spawnSync(MILLWRIGHT, ["report", "-", "--output", path, ...flags], { input: design });
  assert.ok(status < 2 || name === "odd", `${name}: ${stderr}`);
  return path;
}

async function assertValid(path) {
  const flags = ["--format", "microsoft365", "--max-errors", "5", path];
  await promisify(execFile)(OPENXML_AUDIT, flags).catch(({ stdout }) => assert.fail(stdout));
}

/** One design with a part of every kind: of each, the first case that solves by itself. */
function everyKind() {
  const cases = readdirSync("tests/cases").flatMap((file) => JSON.parse(readFileSync(join("tests/cases", file))));
  const alone = cases.flatMap(({ parts }) => parts).filter((part) => !JSON.stringify(part.inputs).match(/=.*[a-z]\./));
  const kinds = output(MILLWRIGHT, "kinds").match(/^\w+/gm);
  const parts = kinds.map((kind) => {
    const { inputs } = alone.find((part) => part.kind === kind && part.status !== "error");
    return { id: kind, kind, inputs };
  });
  return JSON.stringify({ millwright: 1, name: "All", parts });
}

function* within(node, type) {
  if (node?.t === type) yield node.c;
  else if (node && typeof node === "object") for (const child of Object.values(node)) yield* within(child, type);
}

/** Each substitution, with the result under it, as pandoc reads them. */
function substitutions(path) {
  const tables = [...within(JSON.parse(output("pandoc", path, "--to", "json")).blocks, "Table")];
  const rows = tables.flatMap(([, , , head, bodies]) => [...head[1], ...bodies.flatMap((body) => body[3])]);
  const read = rows.map(([, [cue, ...rest]]) => ({
    cue: [...within(cue, "Str")].join(" "),
    tex: [...within(rest, "Math")].map(([, tex]) => tex).join(" "),
  }));
  const side = ({ tex }) => tex.slice(tex.indexOf("=") + 1);
  return read.flatMap((row, at) => (row.cue === "Substituting" ? [[side(row), side(read[at + 1])]] : []));
}

function assertReadsBack(path, least) {
  const found = substitutions(path);
  assert.ok(found.length >= least, `only ${found.length} substitutions`);
  for (const [numbers, result] of found) {
    const [worked, printed] = [work(numbers), work(result.split("\\text")[0])];
    assert.ok(
      Math.abs(worked - printed) <= 1.2e-3 * Math.abs(printed) + 1e-9,
      `${numbers} gives ${worked}, not ${result}`,
    );
  }
}

describe("a Word file", { concurrency: 2 }, () => {
  for (const name of examples) {
    test(`of the ${name} has no schema error, in Thai`, () =>
      assertValid(report(name, output(MILLWRIGHT, "example", name, "--thai"), "--thai")));
  }

  test("of every kind has no schema error, and pandoc's equations give its results", async () => {
    const path = report("kinds", everyKind(), "--inch");
    assertReadsBack(path, 150);
    await assertValid(path);
  });

  test("of the sheller reads back, and is counted by fields that all resolve", () => {
    const path = report("fields", output(MILLWRIGHT, "example", "sheller"), "--chapter", "5");
    assertReadsBack(path, 100);
    const xml = output("unzip", "-p", path, "word/document.xml");
    const all = (pattern) => [...xml.matchAll(pattern)].map(([, found]) => found);
    assert.deepEqual(new Set(all(/ SEQ (\S+)/g)), new Set(["Equation", "Figure", "Table", "Table_A"]));
    const marks = all(/w:bookmarkStart [^>]*w:name="(\w+)"/g);
    assert.equal(new Set(marks).size, marks.length);
    assert.deepEqual(
      all(/ REF (\S+)/g).filter((name) => !marks.includes(name)),
      [],
    );
    assert.equal(all(/(<m:oMath>)/g).length, all(/(<\/m:oMathParaPr><m:oMath>)/g).length);
    assert.match(
      output("pandoc", path, "--to", "markdown", "--wrap", "none"),
      /^## .*Motor[^]*Equation.\(5\.\d+\)[^]*^# +Tests and results[^]*Table.6\.1/m,
    );
  });

  test("keeps users' text as text, control characters included", async () => {
    const odd = 'a</w:t><b>&amp;"\u0000\u0007\u000b\u001b\uffff\tน้ำ';
    const lines = [
      { name: "แรง", value: "2 N", label: odd, source: odd },
      { name: "F", value: "=2*แรง" },
    ];
    const parts = [
      { id: "a", kind: "calculation", title: odd, notes: `${odd}\r\n${odd}`, inputs: { lines } },
      { id: "b", kind: "downtime", inputs: { stops: [{ cause: odd, duration: "1 h" }] } },
      { id: "c", kind: "rod", inputs: { force: odd } },
      { id: "d", kind: odd, inputs: {} },
    ];
    const settings = { title: odd, captions_below: true, with_units: true };
    const path = report(
      "odd",
      JSON.stringify({ millwright: 1, name: odd, author: odd, notes: odd, report: settings, parts }),
      "--short",
    );
    assert.ok(
      output("pandoc", path, "--quiet", "--to", "plain", "--wrap", "none").includes('a</w:t><b>&amp;"␀␇␋␛\ufffd น้ำ'),
    );
    await assertValid(path);
  });
});
