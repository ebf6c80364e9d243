import { checkRecordCount } from "./fault";
import { type Fields, sheetOfRecords } from "./records";
import { type SheetCell, type SheetEntry, SheetWriter, withDistinctNames } from "./sheet";
import { XmlWalk } from "./xml";

const FEWEST_RECORDS = 3;

/** Any other XML: TSPLIB's own form, or elements of one name whose attributes and children are their fields. */
export function xmlSheets(bytes: Uint8Array): SheetEntry[] {
  const lists = new Map<string, Fields[]>();
  const open: Fields[] = [];
  const arcs = new SheetWriter();
  arcs.row(["from", "to", "cost"].map((text) => ({ text })));
  let [vertex, records, hasArcs] = [-1, 0, false];
  new XmlWalk(bytes).run({
    open(name, attributes, walk) {
      if (name === "vertex") vertex++;
      const span = walk.tagSpan();
      open.push(new Map(Object.entries(attributes).map(([key, text = ""]) => [key, { text, span }])));
    },
    close(name, content, walk) {
      const fields = open.pop()!;
      const value: SheetCell = { text: content.trim(), span: walk.tagSpan() };
      const cost = fields.get("cost");
      if (name === "edge" && walk.parent === "vertex" && cost && value.text) {
        checkRecordCount(++records);
        hasArcs = true;
        arcs.row([{ text: String(vertex) }, value, cost]);
      } else if (fields.size > 1) {
        checkRecordCount(++records);
        if (value.text) fields.set(name, value);
        if (!lists.get(name)?.push(fields)) lists.set(name, [fields]);
      } else if (value.text) {
        open.at(-1)?.set(name, value);
      }
    },
  });
  if (hasArcs) return [{ name: "graph", open: () => ({ ...arcs.finish(), reading: { as: "edges" } }) }];
  return withDistinctNames(
    [...lists]
      .filter(([, { length }]) => length >= FEWEST_RECORDS)
      .map(([name, list]) => ({ name, unlikely: true, open: () => sheetOfRecords(list) })),
  );
}
