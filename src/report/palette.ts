import picocolors from "picocolors";

export type Paint = (text: string) => string;

export type Palette = Readonly<Record<"error" | "warning" | "success" | "margin" | "strong", Paint>>;

/** rustc's colours, or none. */
export function paletteOf(color: boolean): Palette {
  const { bold, red, yellow, green, blueBright } = picocolors.createColors(color);
  return {
    error: (text) => bold(red(text)),
    warning: (text) => bold(yellow(text)),
    success: (text) => bold(green(text)),
    margin: (text) => bold(blueBright(text)),
    strong: bold,
  };
}
