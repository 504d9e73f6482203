export default /* sql */ `
alter table grants add untold boolean not null default false;
create index on grants (account_id) where untold;
`;
