export { decodeFile, decodeStart, decodeText, isGzip, MAX_TEXT_BYTES } from "./decode.ts";
