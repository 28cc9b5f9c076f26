// This library ships no types. This covers what is used.

declare module "clipper-lib" {
  type Paths = { X: number; Y: number }[][];
  class Clipper {
    PreserveCollinear: boolean;
    AddPaths(paths: Paths, role: number, closed: boolean): boolean;
    Execute(operation: number, result: Paths, subjectRule: number, clipRule: number): boolean;
    IntersectPoint(...edgesAndResult: unknown[]): unknown;
  }
  const library: {
    Clipper: typeof Clipper;
    Error: (message: string) => void;
    ClipType: { ctIntersection: number; ctUnion: number };
    PolyType: { ptSubject: number; ptClip: number };
    PolyFillType: { pftEvenOdd: number; pftNonZero: number };
  };
  export default library;
}
