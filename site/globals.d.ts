/** The files that the page starts from, and the module's size in bytes. The build writes them in. */
declare const PAGE: { glue: string; module: string; size: number };

/** What the service worker keeps: each file's name, with its hash. The build writes them in. */
declare const BUILD: { version: string; stamp: string; template: string; files: Record<string, string> };

// The module keeps these for the crash screen.
interface Window {
  millwrightDesign?: { name: string; text: string };
  millwrightPanic?: string;
}
