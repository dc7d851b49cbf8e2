// Astro's command line, without its telemetry.
import { tool } from "./tools.mjs";

tool("astro", process.argv.slice(2));
