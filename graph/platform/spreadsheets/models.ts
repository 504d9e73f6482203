/** It only groups fields, and holds no data. */
export type CsvFiles = object;
