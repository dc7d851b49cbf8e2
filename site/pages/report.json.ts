import { formatReport } from "@seqcheck/core";
import { report } from "../lib/collection.ts";

export const GET = () => new Response(formatReport(report, "json"));
