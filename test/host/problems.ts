/** Its one optimal tour is Depot, Mill, Quay, Yard: 12 + 18 + 14 + 20. */
export const MATRIX = `,Depot,Mill,Quay,Yard
Depot,0,12,31,24
Mill,15,0,18,33
Quay,36,21,0,14
Yard,20,35,19,0
`;
export const MATRIX_COST = 64;

/** The corners of a rectangle, 30 by 40, listed across its diagonals. */
export const RECTANGLE = `NAME: rectangle
TYPE: TSP
DIMENSION: 4
EDGE_WEIGHT_TYPE: EUC_2D
NODE_COORD_SECTION
1 0 0
2 30 40
3 30 0
4 0 40
EOF
`;
export const RECTANGLE_COST = 140;

export const TYPESPEC = `import "@typespec/http";

model Route {
  name: string;
  type: "loop" | "open";
  dimension: int32;
}
`;

export const tourOf = (...cities) => `NAME: mine\nTYPE: TOUR\nTOUR_SECTION\n${cities.join("\n")}\n-1\nEOF\n`;

/** A matrix whose one optimal tour is the file's order, each leg costing 1. Other cells are `width` digits long. */
export function ringMatrix(size, width) {
  const far = "9".repeat(width);
  const row = (from) =>
    Array.from({ length: size }, (_, to) => (to === from ? 0 : to === (from + 1) % size ? 1 : far));
  return Array.from({ length: size }, (_, from) => row(from).join(",")).join("\n") + "\n";
}
