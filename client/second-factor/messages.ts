import type { Messages } from '../i18n/translate.ts';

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
