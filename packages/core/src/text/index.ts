/** Users' bytes as text, whole or as a stream, and what helps to word a fault in it. Read decode.ts first. */
export { decodeFile, decodeStart, decodeText, isGzip, MAX_TEXT_BYTES } from "./decode.ts";
