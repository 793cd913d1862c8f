/** How the linker merges two module flags with one key. */
export enum Behavior {
  Error = 1,
  Warning,
  Require,
  Override,
  Append,
  AppendUnique,
  Max,
  Min,
}
