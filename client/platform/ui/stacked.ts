/** Around a table too wide for a phone: there each row becomes a block, under its cells' `data-label`s. */
export const stackedOnPhone = {
  '@media (max-width: 599px)': {
    '& table, & tbody, & tr, && td': { display: 'block', minWidth: 0, maxWidth: 'none' },
    '& thead, && td:empty, && td.secondary': { display: 'none' },
    '& tbody tr': { py: 1, borderBottom: 1, borderColor: 'divider' },
    '&& td': { py: 0.5, border: 0 },
    '&& .MuiTableCell-paddingCheckbox': { float: 'right', width: 'auto' },
    '& td[data-label]:not(:first-of-type)::before': {
      content: 'attr(data-label)',
      display: 'block',
      typography: 'caption',
      color: 'text.secondary',
    },
  },
};
