/** What `GET api/room/export/FILE` serves. `class.xlsx` holds the tables as sheets. */
export const EXPORT_FILES = [
  'class.xlsx',
  'students.csv',
  'students.xlsx',
  'rounds.csv',
  'rounds.xlsx',
  'moves.csv',
  'moves.xlsx',
  'changes.csv',
  'changes.xlsx',
  'grades.csv',
] as const;

export const GRADEBOOKS = {
  canvas: 'Canvas',
  moodle: 'Moodle',
  blackboard: 'Blackboard',
  brightspace: 'Brightspace',
} as const;

/**
 * `attempted` is the share of rounds with any move of the student's own, and `participation` the share that ended in their
 * own hire. `rating` is their mean rating.
 */
export const GRADES = ['attempted', 'participation', 'rating'] as const;

export type Grade = (typeof GRADES)[number];
export type ExportFile = (typeof EXPORT_FILES)[number];
export type Gradebook = keyof typeof GRADEBOOKS;

/** The query of `grades.csv`. */
export interface GradeOptions {
  /** By default, the system that the roster came from. */
  system?: Gradebook;
  /** By default, `participation`. */
  grade?: Grade;
  /** Full marks. By default, 100. */
  points?: string;
  /** The gradebook column's name. By default, the class's title. */
  item?: string;
  /** Whether the import will create the column, which is the default, or fill one that the gradebook already has. */
  column?: 'new' | 'existing';
  /** With `omit`, students who lack the id that the system finds them by are left out. By default the file is refused. */
  unmatched?: 'refuse' | 'omit';
}
