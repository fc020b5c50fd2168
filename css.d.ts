/** A style sheet as a string. The build and the test runner both supply it. */
declare module "*.css?inline" {
  const css: string;
  export default css;
}
