// css-tree's own types describe only its main entry, which brings all of MDN's data with it.
declare module "css-tree/tokenizer" {
  export { tokenize, tokenTypes } from "css-tree";
}
declare module "css-tree/selector-parser" {
  export { parse as default } from "css-tree";
}
declare module "css-tree/utils" {
  export { ident, string, url } from "css-tree";
}
