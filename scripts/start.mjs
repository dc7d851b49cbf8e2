// `npm start`: install, build, check the formulas, serve the site. Arguments go to the server: `-- --port 8080`.
import { node, setUp, tool } from "./tools.mjs";

setUp();
node(["packages/cli/bin/seqcheck.js", "check", "--quiet"]);
tool("astro", ["build"]);
tool("astro", ["preview", ...process.argv.slice(2)]);
