import { type Cell, cellOf, type TableauBlock, type TableauLine } from "../../trace/tableau-block";
import { type CostStyle, styledCost } from "../../wording/cost-style";
import { type Markup, markup, scrolling } from "./markup";

/** With more cities than this, a tableau has smaller type, and long names on their side. */
const ROOMY = 8;
/** The room for a name, which wraps between its words. */
const NAME_LETTERS = 10;

export const TABLEAU_LEGEND = markup`<p class="legend">
<span><span class="key tour">0</span> on the tour</span>
<span><span class="key">ε</span> fictitious zero</span>
<span><span class="key positive">5</span> m &gt; 0</span>
<span><span class="key tour leaving">0</span> leaves</span>
<span><span class="key entering">5</span> enters</span>
</p>`;

/** Each cell has its cost above its m, as in a transportation tableau on paper. */
export function tableauTable(label: string, block: TableauBlock, style: CostStyle): Markup {
  const potential = (line: TableauLine): Markup =>
    markup`<td class="potential">${styledCost(style, line.potential)}</td>`;
  const name = (line: TableauLine, scope: string): Markup =>
    markup`<th class="city" scope="${scope}"><bdi${line.name.length > 3 && markup` class="long"`}>${line.name}</bdi></th>`;

  function drawn({ cost, price, m, kinds }: Cell): Markup {
    if (kinds.includes("diagonal")) return markup`<td></td>`;
    const unused = cost === Infinity && kinds.length === 1;
    const value = kinds.includes("epsilon") && !kinds.includes("tour") ? "ε" : styledCost(style, m);
    const content = unused ? "–" : markup`<small>${styledCost(style, price)}</small>${value}`;
    return markup`<td class="${kinds.join(" ")}">${content}</td>`;
  }

  const { rows, columns } = block;
  const body = rows.map((line, row) => {
    const cells = columns.map((_, column) => drawn(cellOf(block, [row, column])));
    return markup`<tr>${name(line, "row")}${potential(line)}${cells}</tr>\n`;
  });
  // Paper cannot scroll, so the style sheet fits the type to these counts.
  const numbers = [...block.evaluations, ...[...rows, ...columns].map((line) => line.potential ?? 0)];
  const widest = Math.max(...numbers.filter(Number.isFinite).map((value) => styledCost(style, value).length));
  const size = `--columns: ${columns.length + 2}; --letters: ${(columns.length + 1) * widest + NAME_LETTERS}`;
  return scrolling(
    label,
    markup`<table class="tableau${rows.length > ROOMY && " crowded"}" style="${size}">
<tr><td class="faint">from \\ to</td><td></td>${columns.map((line) => name(line, "col"))}</tr>
<tr><td></td><td class="potential">u \\ v</td>${columns.map(potential)}</tr>
${body}</table>`,
  );
}
