import { createHash } from "node:crypto";

/** @param {string | Buffer} data */
export const sha256 = (data) => createHash("sha256").update(data).digest("base64");

/** @param {string | Buffer} data */
export const shortHash = (data) => createHash("sha256").update(data).digest("hex").slice(0, 12);
