import type { JSX } from "preact";
import { COLUMN_ROLES, type ColumnRole } from "../../problem/problem";
import type { ReadingState } from "../../protocol/reading-state";
import { countText } from "../../wording/numbers";
import { tell } from "../host";
import { type Items, Select } from "../options/fields";
import { Icon } from "../widgets/button";

interface Props extends Required<Pick<ReadingState, "preview" | "faultyLines">> {
  kind?: string;
}

const FULL_NAMES: Record<string, string> = { lat: "Latitude", lon: "Longitude", "": "Not used" };
const nameOf = (role: string): string => FULL_NAMES[role] ?? role[0].toUpperCase() + role.slice(1);
const EDGE_ROLES: ColumnRole[] = ["from", "to", "cost"];

function rolesFor(kind: string | undefined): Items {
  const roles = COLUMN_ROLES.filter((role) => !kind || (kind === "edges") === EDGE_ROLES.includes(role));
  return ["", ...roles].map((role) => [role, nameOf(role)]);
}

/** The file's first rows as they were split, under the role of each column. */
export function PreviewTable({ preview, kind, faultyLines }: Props): JSX.Element {
  const { rows, roles, rowCount, columnCount } = preview;
  const headings = rows.find(({ part }) => part === "header")?.cells ?? [];
  const shownRows = rows.filter(({ part }) => part === "data").length;

  // A matrix's columns are cities, and have no role to choose.
  const roleOf = (role: ColumnRole | null, column: number): JSX.Element | string =>
    kind === "matrix" ? (
      nameOf(role ?? "")
    ) : (
      <Select
        aria-label={`Role of column ${column + 1}${headings[column] ? `, ${headings[column]}` : ""}`}
        value={role ?? ""}
        items={rolesFor(kind)}
        onChange={(value) =>
          tell({ type: "reread", change: { part: "column", column, role: (value as ColumnRole) || null } })
        }
      />
    );
  const unused = (column: number): string | undefined => (roles[column] ? undefined : "unused");

  return (
    <>
      <div class="preview" role="group" aria-label="First rows of the file" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th class="line" scope="col">
                Line
              </th>
              {roles.map((role, column) => (
                <th scope="col" class={`field ${unused(column) ?? ""}`}>
                  {roleOf(role, column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ line, cells, part }, index) => (
              <tr
                class={[
                  part,
                  index > 0 && line > rows[index - 1].line + 1 && "after-break",
                  faultyLines.includes(line) && "faulty",
                ]
                  .filter(Boolean)
                  .join(" ")}
              >
                <th class="line" scope="row">
                  {faultyLines.includes(line) && (
                    <span role="img" aria-label="error">
                      <Icon name="error" />
                    </span>
                  )}
                  {line}
                </th>
                {part === "outside" ? (
                  <td colSpan={Math.max(1, roles.length)} title="Left out">
                    {cells.join("  ")}
                  </td>
                ) : (
                  roles.map((_, column) => <td class={unused(column)}>{cells[column]}</td>)
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="faint extent">
        {countText(rowCount, "row")} of {countText(columnCount, "column")}
        {(shownRows < rowCount || roles.length < columnCount) && ", shown in part"}.
        {rows.some(({ part }) => part === "outside") && " Lines in italics are left out."}
      </p>
    </>
  );
}
