// `npm test`: install, build, run every test. Arguments go to Vitest: `npm test -- report`.
import { setUp, tool } from "./tools.mjs";

setUp();
tool("vitest", ["run", "--config", ".config/vitest.config.mjs", ...process.argv.slice(2)]);
