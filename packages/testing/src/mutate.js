import fc from "fast-check";

/** `FUZZ=100 npm test` runs a hundred times as many cases. */
export const runs = (count) => count * Number(process.env.FUZZ ?? 1);

const index = fc.noBias(fc.nat());

/** One of some texts, with a few stretches cut out, copied elsewhere or replaced by a snippet. */
export function mutated(texts, snippets) {
  const edit = fc.tuple(
    index,
    fc.constantFrom(0, 0, 1, 1, 2, 9),
    fc.oneof(index, fc.constantFrom(...snippets), fc.constantFrom(...snippets)),
  );
  return fc.tuple(index, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([which, edits]) =>
    edits.reduce(
      (text, [place, length, insert]) => {
        const at = place % (text.length + 1);
        const added =
          typeof insert === "string"
            ? insert
            : text.slice(insert % (text.length + 1)).slice(0, insert % 12);
        return text.slice(0, at) + added + text.slice(at + length);
      },
      texts[which % texts.length],
    ),
  );
}

export const NUMBERS = [
  "0",
  "1",
  "9",
  "-",
  ".",
  " ",
  ",",
  "e",
  "e-9",
  "e200",
  "e-320",
  "1e308",
  "",
];
export const MARKUP = [
  "<",
  ">",
  '"',
  "&",
  "&#0;",
  "&e;",
  "%",
  "/",
  ":",
  "{",
  "(",
  "#",
  "é",
  "\ud800",
  " __proto__='1'",
  "<constructor/>",
  "<g>",
];
