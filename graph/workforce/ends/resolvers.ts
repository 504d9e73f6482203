import { accessWaits } from '../../../core/identity/accounts/ends.ts';
import type { Maybe } from '../../../core/platform/common/input.ts';
import { badInput } from '../../../core/platform/common/refusal.ts';
import type { Context } from '../../../core/platform/context.ts';
import { authorize } from '../../../core/platform/permissions/authorize.ts';
import { can } from '../../../core/platform/permissions/scope.ts';
import { attachToContract } from '../../../core/workforce/contracts/engage.ts';
import {
  amendContract,
  changeSupplier,
  endContract,
} from '../../../core/workforce/contracts/term.ts';
import { endsOf, previewMoves, type Reviewed } from '../../../core/workforce/departures/moves.ts';
import { notifyDeparture } from '../../../core/workforce/departures/notify.ts';
import {
  changeDeparture,
  reverseDeparture,
  withdrawDeparture,
} from '../../../core/workforce/departures/settle.ts';
import { acceptTransfer } from '../../../core/workforce/transfers/move.ts';
import { personOf } from '../../identity/accounts/visible.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    endMoves: async (_, { of }, context) => {
      const rehearse = <Input>(
        input: Maybe<Input>,
        operation: (context: Context, input: NoInfer<Input> & Reviewed) => Promise<unknown>,
      ) =>
        input
          ? [() => previewMoves((rehearsal) => operation(context, { ...input, ...rehearsal }))]
          : [];
      const [only, another] = [
        ...rehearse(of.amendContract, amendContract),
        ...rehearse(of.endContract, endContract),
        ...rehearse(of.changeSupplier, changeSupplier),
        ...rehearse(of.attachToContract, attachToContract),
        ...rehearse(of.acceptTransfer, acceptTransfer),
        ...rehearse(of.notifyDeparture, notifyDeparture),
        ...rehearse(of.changeDeparture, changeDeparture),
        ...rehearse(of.withdrawDeparture, withdrawDeparture),
        ...rehearse(of.reverseDeparture, reverseDeparture),
      ];
      if (only && !another) return only();
      await authorize(context, 'contract:read');
      throw badInput('of', {
        pt: 'Informe exatamente uma operação.',
        en: 'Give exactly one operation.',
      });
    },
  },
  Account: {
    accessEnd: (account, _, context) =>
      can(context.actor, 'contract:read', account) ? context.load(endsOf, account.id) : null,
    accessWait: (account, _, context) =>
      can(context.actor, 'contract:read', account) ? context.load(accessWaits, account.id) : null,
  },
  EndMove: { person: personOf },
};
