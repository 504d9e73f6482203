import type { Case } from '../case.ts';

export const cases: Case[] = [{ query: '{ homeCharts { id } }', allowed: 'signed-in' }];
