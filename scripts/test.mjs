// `npm test`: install, build, run every test. Arguments go to Vitest: `npm test -- report`.
import { node, setUp } from "./tools.mjs";

setUp();
node([
  "node_modules/vitest/vitest.mjs",
  "run",
  "--config",
  ".config/vitest.config.mjs",
  ...process.argv.slice(2),
]);
