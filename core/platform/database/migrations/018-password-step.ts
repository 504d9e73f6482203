export default /* sql */ `
alter table password_states rename column stage to step;
`;
