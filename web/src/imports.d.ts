// What web/bundle makes of the files that are not TypeScript.

declare module "*.dl" {
  const text: string;
  export default text;
}

declare module "*.txt" {
  const text: string;
  export default text;
}

declare module "*.svg" {
  const dataUrl: string;
  export default dataUrl;
}

declare module "*.css";
