import { recall, remember } from "../storage.js";
import { byId } from "./dom.js";

/** Follows the system, until the user chooses the other theme. */
export function attachTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { dataset } = document.documentElement;
  const isDark = (): boolean => (dataset.theme ? dataset.theme === "dark" : system.matches);
  const draw = (): void => byId("theme").setAttribute("aria-pressed", `${isDark()}`);
  dataset.theme = recall("localStorage", "theme") ?? "";
  byId("theme").addEventListener("click", () => {
    const wantsDark = !isDark();
    dataset.theme = wantsDark === system.matches ? "" : wantsDark ? "dark" : "light";
    remember("localStorage", "theme", dataset.theme);
    draw();
  });
  system.addEventListener("change", draw);
  draw();
}
