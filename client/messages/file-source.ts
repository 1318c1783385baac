import { SERVER_LIMITS } from '../../shared/limits.ts';

export const fileSource = {
  choose: 'Choose a file',
  drop: 'or drop one here',
  readPasted: 'Read the pasted text',
  reading: 'Reading…',
  tooLarge: `The file is larger than the limit of ${SERVER_LIMITS.fileBytes / 1e6} MB.`,
  unreadable: 'The file cannot be opened. If another program holds it, close it there.',
  otherwise: 'Read it differently',
  settings: {
    encoding: 'Encoding',
    sheet: 'Sheet',
    header: 'Row of headings',
    name: 'Names from',
    id: 'Ids from',
    decimal: 'Decimal mark',
    layout: 'Layout',
    columns: 'Columns',
    without: 'Who is left out',
    rows: 'Rows',
  },
  option: (label: string, example: string): string => (example ? `${label}: ${example}` : label),
};
