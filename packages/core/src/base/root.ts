/** A zero of f between two arguments at which its signs differ, by the Illinois method. */
export function root(f: (x: number) => number, a: number, b: number): number {
  const close = 1e-15 * Math.abs(b - a);
  let [atA, atB] = [f(a), f(b)];
  for (let step = 0; step < 60 && atB !== 0 && atA !== atB; step++) {
    const x = b - (atB * (b - a)) / (atB - atA);
    if (Math.abs(x - b) <= close) return x;
    const atX = f(x);
    // Halving the value at an end that stays keeps the other from creeping.
    if (atX * atB < 0) [a, atA] = [b, atB];
    else atA /= 2;
    [b, atB] = [x, atX];
  }
  return b;
}
