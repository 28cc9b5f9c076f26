/** Follows a charstring as opentype.js will, without drawing it, to see that it ends. */
import { shortNumber } from "./cff.js";

type Code = ArrayLike<number>;

/** What the charstrings of one font dictionary can refer to. */
interface CharstringScope {
  isCff2: boolean;
  local: Code[];
  global: Code[];
  /** The count of regions for each `vsindex`, and the one that holds at first. */
  regions: number[];
  vsindex: number;
}

/** The limits of CFF2, which are the wider. */
const MOST_NESTED = 10;
const MOST_OPERANDS = 513;
/** Four times the longest charstring that CFF allows. */
export const MOST_STEPS = 2 ** 18;

/** By their names in the spec. The others from 5 to 8 and from 24 on only draw. */
const [CALLSUBR, RETURN, ESCAPE, ENDCHAR, VSINDEX, BLEND] = [10, 11, 12, 14, 15, 16];
const [HINTMASK, CNTRMASK, SHORT, CALLGSUBR, FIXED] = [19, 20, 28, 29, 255];
const STEMS = new Set([1, 3, 18, HINTMASK, CNTRMASK, 23]);
/** How many operands each move takes. It leaves the others, but for the glyph's width. */
const MOVES = new Map([
  [4, 1],
  [21, 2],
  [22, 1],
]);
/** The same for each kind of flex. */
const FLEXES = new Map([
  [34, 7],
  [35, 13],
  [36, 9],
  [37, 11],
]);

const biasOf = ({ length }: Code[]) => (length < 1240 ? 107 : length < 33900 ? 1131 : 32768);

/** How many bytes drawing a glyph runs through, and why it must not be drawn, if so. */
export function rehearse(
  charstring: Code,
  scope: CharstringScope,
): { steps: number; fault?: string } {
  const stack: number[] = [];
  const callers: Code[] = [];
  let { vsindex } = scope;
  let [steps, stems, hasWidth] = [0, 0, false];

  function call(subroutines: Code[]): string | undefined {
    const number = (stack.pop() as number) + biasOf(subroutines);
    const code = subroutines[number];
    if (!code) return "it calls a subroutine that the font does not have";
    if (callers.includes(code)) return "its subroutines call one another in a loop";
    if (callers.push(code) > MOST_NESTED)
      return `its subroutines nest more than ${MOST_NESTED} deep`;
    const fault = run(code);
    callers.pop();
    return fault;
  }

  function blend(): string | undefined {
    const [count, regions] = [stack.pop() as number, scope.regions[vsindex]];
    if (regions === undefined) return "it blends by variation data that the font does not have";
    if (!(Number.isInteger(count) && count >= 0 && count * (regions + 1) <= stack.length))
      return `it blends ${count} values, and has only ${stack.length} operands`;
    stack.length -= count * regions;
    return undefined;
  }

  /** Takes an operator's operands, and the width if one is left over. */
  function take(count: number): void {
    stack.length = Math.max(stack.length - count, 0);
    if (!hasWidth && stack.shift() !== undefined) hasWidth = true;
  }

  function run(code: Code): string | undefined {
    for (let i = 0, fault: string | undefined; i < code.length; ) {
      const byte = code[i++];
      if (++steps > MOST_STEPS) return `it takes more than ${MOST_STEPS} steps to draw`;
      if (byte === SHORT || byte === FIXED) {
        const whole = ((code[i] << 24) | (code[i + 1] << 16)) >> 16;
        stack.push(byte === SHORT ? whole : whole + ((code[i + 2] << 8) | code[i + 3]) / 65536);
        i += byte === SHORT ? 2 : 4;
      } else if (byte >= 32) stack.push(shortNumber(byte, byte < 247 ? 0 : code[i++]));
      else if (byte === CALLSUBR) fault = call(scope.local);
      else if (byte === CALLGSUBR) fault = call(scope.global);
      else if (byte === RETURN && !scope.isCff2) return undefined;
      else if (byte === VSINDEX && scope.isCff2) vsindex = stack.pop() as number;
      else if (byte === BLEND && scope.isCff2) fault = blend();
      else if (byte === ENDCHAR && !scope.isCff2) take(stack.length >= 4 ? 4 : 0);
      else if (byte === ESCAPE) {
        const operator = code[i++];
        // 0 is dotsection, which clears the stack.
        const count = operator === 0 ? stack.length : FLEXES.get(operator);
        if (count === undefined)
          return `opentype.js cannot read it (unknown operator 12 ${operator})`;
        stack.splice(0, count);
      } else if (STEMS.has(byte)) {
        stems += stack.splice(0).length >> 1;
        hasWidth = true;
        if (byte === HINTMASK || byte === CNTRMASK) i += (stems + 7) >> 3;
      } else if (MOVES.has(byte)) take(MOVES.get(byte) as number);
      else if ((byte >= 5 && byte <= 8) || byte >= 24) stack.length = 0;
      else return `opentype.js cannot read it (unknown operator ${byte})`;
      if (fault) return fault;
      if (stack.length > MOST_OPERANDS) return `it stacks more than ${MOST_OPERANDS} operands`;
    }
    return undefined;
  }

  const fault = run(charstring);
  return fault ? { steps, fault } : { steps };
}
