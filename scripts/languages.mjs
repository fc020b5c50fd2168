import { readdirSync } from "node:fs";

/** The tags of the translations that ship. */
export const LANGUAGE_TAGS = readdirSync("packages/lang/src").flatMap((file) => /^(\w\w)\.ts$/.exec(file)?.[1] ?? []);
