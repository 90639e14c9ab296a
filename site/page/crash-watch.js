// Tells the module's crashes from other errors. An exception that unwinds through it leaves its state half changed.
import { showCrash } from "./crash-screen.js";

/** The innermost frame of a stack that is either an extension's or the module's, as the three engines write them. */
const FRAME = /(?<extension>-extension:\/\/|webkit-masked-url:)|wasm-function|\[wasm code\]/;

/** @param {any} error whatever was thrown @param {boolean} isFromGlue */
function isCrash(error, isFromGlue) {
  if (window.millwrightPanic !== undefined || isFromGlue) return true;
  const frame = FRAME.exec(String(error?.stack));
  return frame ? !frame.groups?.extension : error instanceof WebAssembly.RuntimeError;
}

/** @param {string} glue the address of the module's JavaScript, which may throw a value that has no stack */
export function watchForCrashes(glue) {
  // Chrome keeps ten frames, which may all be above the module's.
  Object.assign(Error, { stackTraceLimit: 50 });
  addEventListener("error", ({ error, message, filename }) => {
    if (isCrash(error, filename === glue)) showCrash(error ?? message);
  });
  addEventListener("unhandledrejection", ({ reason }) => {
    if (isCrash(reason, false)) showCrash(reason);
  });
}
