import fc from "fast-check";

// Property tests repeat exactly; set FC_SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 14063092) });
