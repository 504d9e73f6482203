export default /* sql */ `
create table units (
  code text primary key,
  name text not null,
  time_zone text not null,
  parent_code text references units
);

-- A unit and those under it. A code that is no unit stands for itself.
create function units_under(root text) returns text[] language sql stable strict as $$
  with recursive tree(code) as (
    select root
    union
    select units.code from units join tree on units.parent_code = tree.code
  )
  select array_agg(code) from tree
$$;

insert into units (code, name, time_zone) values
  ('PGR', 'Procuradoria-Geral da República', 'America/Sao_Paulo');

insert into units (code, name, time_zone)
select 'PRR' || region, 'Procuradoria Regional da República da ' || region || 'ª Região',
  case region when 5 then 'America/Recife' else 'America/Sao_Paulo' end
from generate_series(1, 6) region;

insert into units (code, name, time_zone)
select 'PR-' || state, 'Procuradoria da República ' || place, 'America/' || zone
from (values
  ('AC', 'no Acre', 'Rio_Branco'),
  ('AL', 'em Alagoas', 'Maceio'),
  ('AM', 'no Amazonas', 'Manaus'),
  ('AP', 'no Amapá', 'Belem'),
  ('BA', 'na Bahia', 'Bahia'),
  ('CE', 'no Ceará', 'Fortaleza'),
  ('DF', 'no Distrito Federal', 'Sao_Paulo'),
  ('ES', 'no Espírito Santo', 'Sao_Paulo'),
  ('GO', 'em Goiás', 'Sao_Paulo'),
  ('MA', 'no Maranhão', 'Fortaleza'),
  ('MG', 'em Minas Gerais', 'Sao_Paulo'),
  ('MS', 'em Mato Grosso do Sul', 'Campo_Grande'),
  ('MT', 'em Mato Grosso', 'Cuiaba'),
  ('PA', 'no Pará', 'Belem'),
  ('PB', 'na Paraíba', 'Fortaleza'),
  ('PE', 'em Pernambuco', 'Recife'),
  ('PI', 'no Piauí', 'Fortaleza'),
  ('PR', 'no Paraná', 'Sao_Paulo'),
  ('RJ', 'no Rio de Janeiro', 'Sao_Paulo'),
  ('RN', 'no Rio Grande do Norte', 'Fortaleza'),
  ('RO', 'em Rondônia', 'Porto_Velho'),
  ('RR', 'em Roraima', 'Boa_Vista'),
  ('RS', 'no Rio Grande do Sul', 'Sao_Paulo'),
  ('SC', 'em Santa Catarina', 'Sao_Paulo'),
  ('SE', 'em Sergipe', 'Maceio'),
  ('SP', 'em São Paulo', 'Sao_Paulo'),
  ('TO', 'no Tocantins', 'Araguaina')
) states (state, place, zone);
`;
