import { useEffect, useState } from "preact/hooks";

const COLOURS = [
  "text",
  "faint",
  "rule",
  "paper",
  "tour",
  "leaving",
  "entering",
  "bound",
  "mark",
  "land",
] as const;

/** The colours that media/panel/page.css takes from the theme, for canvases. */
export type Palette = Record<(typeof COLOURS)[number] | "font", string>;

function readPalette(): Palette {
  const style = getComputedStyle(document.body);
  const colours = COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]);
  return { ...Object.fromEntries(colours), font: `11px ${style.fontFamily}` };
}

/** VS Code changes theme by rewriting the root's variables and the body's class. */
export function usePalette(): Palette {
  const [palette, setPalette] = useState(readPalette);
  useEffect(() => {
    const observer = new MutationObserver(() => setPalette(readPalette()));
    observer.observe(document.documentElement, { attributeFilter: ["style"] });
    observer.observe(document.body, { attributeFilter: ["class"] });
    return () => observer.disconnect();
  }, []);
  return palette;
}
