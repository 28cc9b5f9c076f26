// The tokenizer alone, which loads in a fraction of the time. The types cover only the main entry.
declare module "css-tree/tokenizer" {
  export function tokenize(
    text: string,
    onToken: (type: number, start: number, end: number) => void,
  ): void;
}
