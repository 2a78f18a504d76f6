import { join, resolve } from "node:path";

const root = process.env.TOKEN_CORPUS;

/** Public token sets are read where they lie. Their tests are skipped unless TOKEN_CORPUS names the folder. */
export const hasCorpus = Boolean(root);

export const corpusPath = (...parts: string[]) => join(resolve(root ?? "."), ...parts);
