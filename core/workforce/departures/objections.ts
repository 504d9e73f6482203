import { isOutsider } from '../../identity/accounts/kinds.ts';
import { notWhen, type Objection } from '../../identity/accounts/rule.ts';
import { forbidden } from '../../platform/common/refusal.ts';

export const onlyOutsiders: Objection = (account) =>
  !isOutsider(account) &&
  forbidden({
    pt: 'Isto vale só para terceirizados, fornecedores e pessoas sem vínculo direto (art. 17, parágrafo único). Contas de membros, servidores e estagiários são com o atendimento de TI.',
    en: 'This is only for contractors, suppliers and others with no direct tie (Art. 17, sole paragraph). The accounts of members, staff and interns are for helpdesk.',
  });

export const notDeparted = notWhen(({ holdKinds }) => holdKinds.includes('DEPARTURE'), {
  pt: 'Esta pessoa foi desligada. Se foi engano, o atendimento de TI reverte; se ela voltou, cadastre-a de novo.',
  en: 'This person has left. If that was a mistake, helpdesk reverses it; if they are back, register them again.',
});

/** For whatever would let access last longer. */
export const notByToken: Objection = (_, actor) =>
  actor.kind === 'API_TOKEN' &&
  forbidden({
    pt: 'Um token nunca prolonga um acesso: só uma pessoa adia ou retira um desligamento.',
    en: 'A token never extends access: only a person postpones or withdraws a departure.',
  });
