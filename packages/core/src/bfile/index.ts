export { readBfile } from "./read.ts";
export { readTerms } from "./typed.ts";
export { writeBfile } from "./write.ts";
