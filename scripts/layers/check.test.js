import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { faults } from "./rules.js";

const FOLDERS = ["text", "units", "parts", "cli", "web", "web/platform", "web/state", "web/ui", "web/screens"];
const EMPTY = Object.fromEntries(FOLDERS.map((folder) => [`${folder}/mod.rs`, ""]));

/** @param {Record<string, string>} sources @param {string[]} expected */
const check = (sources, ...expected) => assert.deepEqual(faults({ ...EMPTY, ...sources }), expected);

test("imports in order pass, as do those between a module and its own parts", () => {
  check({
    "lib.rs": "pub use web::mount;",
    "parts/mod.rs": "mod belt; pub use self::belt::BELT; use crate::{text::t, units};",
    "parts/belt.rs": "use super::Kind;",
    "web/screens/mod.rs": "use leptos::prelude::*; use super::{state::Editor, ui::Button};",
  });
});

test("a circle is found, however its imports are written", () => {
  check(
    {
      "parts/a.rs": "use super::{b::{self as bee, B}, Kind};",
      "parts/b/mod.rs": "",
      "parts/b/inner.rs": "fn f() { crate::parts::c::run::<u8>() }",
      "parts/c.rs": "mod inline { use super::super::a::*; }",
    },
    "a circle: parts::a → parts::b → parts::c → parts::a",
  );
});

test("a folder may not use a later one, nor one beside it", () => {
  check({ "text/mod.rs": "use crate::units::Unit;" }, "text/mod.rs: text may not use units");
  check({ "cli/mod.rs": "use crate::web;" }, "cli/mod.rs: cli may not use web");
  check({ "web/ui/mod.rs": "use crate::web::state::Editor;" }, "web/ui/mod.rs: web::ui may not use web::state");
  check({ "web/platform/mod.rs": "use super::ui;" }, "web/platform/mod.rs: web::platform may not use web::ui");
});

test("a new folder must be given a place", () => {
  check({ "web/helpers/dom.rs": "" }, "web::helpers has no place in the order of folders");
});

test("only web may use the browser", () => {
  check({ "parts/mod.rs": "use leptos::prelude::*;" }, "parts/mod.rs: only web may use leptos");
  check({ "units/mod.rs": "fn f() { ::web_sys::window(); }" }, "units/mod.rs: only web may use web_sys");
});

test("comments, strings and tests are passed over, and what follows them is not", () => {
  const passedOver = `// crate::parts
    /* crate::parts */
    fn f<'a>(_: &'a str) { ('"', '\\'', '{', "\\" crate::parts", r#"" crate::parts"#); }
    #[cfg(test)] mod inline { fn g() {} use crate::parts; }
    #[cfg(test)] mod tests;`;
  check(
    { "text/mod.rs": `${passedOver} use crate::units;`, "text/tests.rs": "use crate::parts;" },
    "text/mod.rs: text may not use units",
  );
});

test("the command fails on a fault, and passes once it is mended", (context) => {
  const folder = mkdtempSync(join(tmpdir(), "layers-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const statusWith = (/** @type {string} */ text) => {
    writeFileSync(join(folder, "text.rs"), text);
    return spawnSync(process.execPath, ["scripts/layers/check.js", folder]).status;
  };
  assert.equal(statusWith("use leptos::view;"), 1);
  assert.equal(statusWith("use std::fmt;"), 0);
});
