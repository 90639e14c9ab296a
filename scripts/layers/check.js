// Fails if the modules of src/, or of the folder given, import one another in a circle or against their order.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { faults } from "./rules.js";

const folder = process.argv[2] ?? "src";
const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".rs"));
const found = faults(Object.fromEntries(files.map((file) => [file, readFileSync(join(folder, file), "utf8")])));

for (const fault of found) console.error(fault);
console.log(`${found.length} faults in the imports of ${files.length} files`);
process.exitCode = found.length || !files.length ? 1 : 0;
