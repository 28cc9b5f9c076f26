// Paper without PaperScript, which a bundle has no use for.
declare module "paper/dist/paper-core.js" {
  const scope: paper.PaperScope;
  export default scope;
}
