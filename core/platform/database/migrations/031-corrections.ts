export default /* sql */ `
alter table accounts add ordered_name text, add ordered_cpf text, add uncorrected_name text;
create index on accounts (ordered_cpf) where ordered_cpf is not null;

alter table roster_files add matches jsonb not null default '[]';
alter table roster_rows
  add sheet_name text,
  add question text,
  add candidate_ids uuid[],
  add answered boolean;
`;
