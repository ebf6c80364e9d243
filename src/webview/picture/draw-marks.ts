import { shortName } from "../../wording/name-parts";
import type { Mark } from "../view-state";
import { type Drawing, drawMarkedArc } from "./draw-tour";
import type { Lines } from "./lines";
import { nameBoxes } from "./name-boxes";

const LONGEST_NAME = 24;

export function drawStart({ pen, projection, palette }: Drawing, city: number): void {
  pen.fillStyle = palette.paper;
  pen.fillRect(projection.x(city) - 6, projection.y(city) - 6, 12, 12);
  pen.fillStyle = palette.text;
  pen.fillRect(projection.x(city) - 4.5, projection.y(city) - 4.5, 9, 9);
}

export function drawMark(drawing: Drawing, { from, to = from }: Mark): void {
  const { pen, projection, palette } = drawing;
  const cities = [...new Set([from, to])].filter((city) => city < projection.plane.x.length);
  if (cities.length === 2) drawMarkedArc(drawing, [from, to]);
  pen.strokeStyle = palette.mark;
  pen.lineWidth = 2;
  for (const city of cities) {
    pen.beginPath();
    pen.arc(projection.x(city), projection.y(city), 7, 0, 2 * Math.PI);
    pen.stroke();
  }
}

export function drawNames(
  { pen, projection, palette }: Drawing,
  names: [city: number, name: string][],
  sharedStarts: string[],
  legs?: Lines,
): void {
  Object.assign(pen, { font: palette.font, textBaseline: "top", lineWidth: 3, lineJoin: "round" });
  Object.assign(pen, { fillStyle: palette.text, strokeStyle: palette.paper });
  const measured = names.map(([city, name]) => {
    const text = shortName(name, sharedStarts, LONGEST_NAME);
    return { city, text, width: pen.measureText(text).width };
  });
  for (const [index, box] of nameBoxes(projection, measured, legs).entries()) {
    if (!box) continue;
    pen.strokeText(measured[index].text, box.left, box.top);
    pen.fillText(measured[index].text, box.left, box.top);
  }
}
