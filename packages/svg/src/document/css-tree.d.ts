// These parts alone load in a fraction of the time. The types cover only the main entry.
declare module "css-tree/tokenizer" {
  export const tokenTypes: Record<string, number>;
  export function tokenize(
    text: string,
    onToken: (type: number, start: number, end: number) => void,
  ): void;
}

declare module "css-tree/lexer" {
  export class Lexer {
    constructor(grammar: object, syntax: undefined, structure: object);
    matchProperty(property: string, value: string): { matched: object | null };
  }
}

declare module "css-tree/dist/data" {
  const grammar: Record<"types" | "properties", Record<string, string>>;
  export default grammar;
}
