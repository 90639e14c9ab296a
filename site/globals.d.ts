declare const BUILD: { version: string; template: string; files: Record<string, string> };
declare const inlineFiles: typeof import("./inline.js").inlineFiles;
