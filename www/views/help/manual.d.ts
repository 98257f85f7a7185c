// The modules that build/help.mjs makes from the manual. Their HTML is our own, and holds no user's text.

declare module "manual:pages" {
  const pages: { id: string; title: string; html: string }[];
  export default pages;
}

declare module "manual:terms" {
  const terms: { names: string[]; html: string }[];
  export default terms;
}

declare module "manual:citation" {
  const citation: { request: string; references: string[] };
  export default citation;
}
