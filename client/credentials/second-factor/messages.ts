import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  enrol: { pt: 'Cadastrar segundo fator', en: 'Enrol a second factor' },
  why: {
    pt: 'Seu papel no console só funciona com um segundo fator.',
    en: 'Your console role works only with a second factor.',
  },
  stepCode: { pt: 'Passo 1 de 2: confirme que é você', en: 'Step 1 of 2: confirm that it is you' },
  stepScan: { pt: 'Passo 2 de 2: leia o QR code', en: 'Step 2 of 2: scan the QR code' },
  enrolmentCode: { pt: 'Código de cadastro', en: 'Enrolment code' },
  enrolmentCodeHelp: {
    pt: 'Peça-o à Administração do Guarita ou à Segurança da Informação.',
    en: 'Ask Guarita Administration or Information Security for it.',
  },
  next: { pt: 'Continuar', en: 'Continue' },
  scan: {
    pt: 'Leia a imagem com um aplicativo autenticador e digite o código de 6 dígitos que ele mostrar.',
    en: 'Scan the image with an authenticator app, and type the 6-digit code that it shows.',
  },
  qrCode: { pt: 'QR code para o autenticador', en: 'QR code for the authenticator' },
  secret: { pt: 'Sem câmera? Digite esta chave:', en: 'No camera? Type this key:' },
  confirm: { pt: 'Confirmar', en: 'Confirm' },
  enrolled: { pt: 'Segundo fator cadastrado.', en: 'Second factor enrolled.' },
  openApp: {
    pt: 'Abrir no autenticador deste aparelho',
    en: 'Open in this device’s authenticator',
  },
  title: { pt: 'Segundo fator', en: 'Second factor' },
  on: { pt: 'Ativo', en: 'On' },
  off: { pt: 'Não cadastrado', en: 'Not enrolled' },
  benefit: {
    pt: 'Com um aplicativo autenticador, só a sua senha não basta para entrar no Guarita (art. 4º, § 2º).',
    en: 'With an authenticator app, your password alone is not enough to sign in to Guarita (Art. 4 §2).',
  },
  replace: { pt: 'Trocar de aparelho', en: 'Change device' },
  remove: { pt: 'Remover segundo fator', en: 'Remove second factor' },
  removed: { pt: 'Segundo fator removido.', en: 'Second factor removed.' },
  passwordIsEnough: {
    pt: 'Só a senha passa a bastar para entrar.',
    en: 'The password alone becomes enough to sign in.',
  },
  byOthers: {
    pt: 'Para trocar de aparelho, peça um código de cadastro à Administração do Guarita ou à Segurança da Informação.',
    en: 'To change device, ask Guarita Administration or Information Security for an enrolment code.',
  },
  backup: {
    title: { pt: 'Códigos de reserva', en: 'Backup codes' },
    make: { pt: 'Gerar códigos de reserva', en: 'Make backup codes' },
    left: {
      pt: 'Resta {count} código de reserva. | Restam {count} códigos de reserva.',
      en: '{count} backup code is left. | {count} backup codes are left.',
    },
    none: {
      pt: 'Você não tem códigos de reserva. Sem eles, se perder o celular você só entra com a ajuda do atendimento de TI.',
      en: 'You have no backup codes. Without them, if you lose your phone you need helpdesk to sign in.',
    },
    use: {
      pt: 'Cada código substitui o do autenticador uma vez.',
      en: 'Each code stands in once for the authenticator’s.',
    },
    voids: {
      pt: 'Os códigos de reserva atuais deixam de valer.',
      en: 'The present backup codes stop working.',
    },
    shownOnce: {
      pt: 'Estes códigos só aparecem agora. Guarde-os longe do celular e da senha.',
      en: 'These codes are shown only now. Keep them away from your phone and your password.',
    },
  },
  lost: {
    title: { pt: 'Autenticador perdido', en: 'Lost authenticator' },
    reset: { pt: 'Anular segundo fator', en: 'Reset second factor' },
    voids: {
      pt: 'O autenticador e os códigos de reserva deixam de valer, e as sessões abertas terminam.',
      en: 'The authenticator and the backup codes stop working, and open logins end.',
    },
    rolesStop: {
      pt: 'Os papéis só voltam a funcionar com um novo código de cadastro.',
      en: 'The roles work again only after a new enrolment code.',
    },
    told: {
      pt: 'A pessoa é avisada por e-mail, se tiver um.',
      en: 'The person is told by email, if they have one.',
    },
    submit: { pt: 'Anular', en: 'Reset' },
    done: { pt: 'Segundo fator anulado.', en: 'Second factor reset.' },
  },
  issue: { pt: 'Emitir código de cadastro', en: 'Issue enrolment code' },
  voidsPresent: {
    pt: 'O segundo fator atual, se houver, deixa de valer.',
    en: 'The present second factor, if any, stops working.',
  },
  letsEnrol: {
    pt: 'Com a própria senha e este código, a pessoa cadastra um autenticador.',
    en: 'With their own password and this code, the person enrols an authenticator.',
  },
  instructions: {
    pt: 'Entre em {address} com seu login e sua senha. Digite este código quando ele for pedido.',
    en: 'Sign in at {address} with your login and password. Type this code when asked for it.',
  },
} as const satisfies Messages;
