import { serve } from "./server.js";

const { url } = await serve({ port: Number(process.argv[2]) });
console.log(`Millwright is running at ${url} (Ctrl+C stops it)`);
