export default /* sql */ `
create table roster_answers (
  unit_code text not null,
  cnpj text not null,
  purpose text not null,
  signature text not null,
  answers jsonb not null,
  primary key (unit_code, cnpj, purpose, signature)
);
`;
