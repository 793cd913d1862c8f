// The package has no types of its own.
declare module "brace-expansion" {
  export default function expand(pattern: string): string[];
}
