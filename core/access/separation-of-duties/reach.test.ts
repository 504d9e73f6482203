import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rankOf } from '../catalogue/entitlements.ts';
import { LEVELS } from '../catalogue/tables.ts';
import { entitlementsReached } from './reach.ts';

test('in each system, one reaches every level up to the highest that is held or first has a group', () => {
  const GROUPS = ['a', 'b', 'c', 'd', 'e'];
  const slots = ['x', 'y'].flatMap((systemId) =>
    LEVELS.map((level) => ({ id: systemId + level, systemId, level })),
  );
  const catalogues = fc
    .shuffledSubarray(slots)
    .chain((chosen) =>
      fc.tuple(
        ...chosen.map((slot) =>
          fc
            .subarray(GROUPS, { minLength: 1, maxLength: 2 })
            .map((groupIds) => ({ ...slot, groupIds })),
        ),
      ),
    );
  const holdings = fc.subarray(
    slots.map(({ id }) => id),
    { maxLength: 2 },
  );
  const property = fc.property(catalogues, holdings, fc.subarray(GROUPS), (all, held, groups) => {
    const expected = ['x', 'y'].flatMap((system) => {
      const ladder = all
        .filter(({ systemId }) => systemId === system)
        .sort((a, b) => rankOf(a) - rankOf(b));
      const steps = [
        ...held.map((id) => ladder.findIndex((step) => step.id === id)),
        ...groups.map((id) => ladder.findIndex(({ groupIds }) => groupIds.includes(id))),
      ];
      return ladder.slice(0, Math.max(-1, ...steps) + 1).map(({ id }) => id);
    });
    expect(entitlementsReached(all, held, new Set(groups))).toEqual(new Set(expected));
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});
