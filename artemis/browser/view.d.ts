// What the stage draws.

/** A vertex as it is sent. `short` and `merged` are its labels from drawing/labels.py. */
interface VertexNode {
  id: number;
  label: string;
  short?: string;
  merged?: string;
  x: number;
  y: number;
}

/** How one vertex looks in the current picture. `at` is the vertex it has merged into, or itself. */
interface Look {
  label: string;
  /** What stands inside it when the label does not fit. */
  short?: string;
  at: number;
  hidden: boolean;
  faded: boolean;
  body: Role | null;
  rings: Role[];
  tag: string;
  color: number;
  paint: string;
  /** Whether its name is written however small it is drawn. */
  named?: boolean;
}

/** A picture, arranged for drawing. */
interface View {
  looks: Look[];
  sets: { role: Role; vertices: number[] }[];
  lines: { look: LineLook; pairs: Point[] }[];
}

interface Theme {
  dark: boolean;
  ink: string;
  paper: string;
  edge: string;
  faintEdge: string;
  font: string;
}
