// The standalone typings are a module, so they declare no `figma` or `console` global beside Node's own.
export type * from "@figma/plugin-typings/plugin-api-standalone.d.ts";
