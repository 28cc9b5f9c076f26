declare module "opentype.js" {}
