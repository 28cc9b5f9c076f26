// The parser alone, without the lexer's megabyte of grammar. Its types cover only the main entry.
declare module "css-tree/parser" {
  export { parse as default } from "css-tree";
}
