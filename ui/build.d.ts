// What build.mjs provides.
declare module "*.css";

declare const EXAMPLE_FILES: readonly { readonly path: string; readonly text: string }[];
