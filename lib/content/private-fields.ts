import { isTextControl } from './dom';

// Fields for secrets, told by their markup and their shape, and by their names in the interface's languages.

const PRIVATE_AUTOCOMPLETE = /password|one-time-code|\bcc-|username|email|tel\b/;
const KEY =
  /(?:recovery|seed|secret|backup|wallet).?(?:phrase|words)|mnemonic|private.?key|wiederherstellungs|phrase (?:de r|secr)|frase (?:de recupera|se[cm])|(?:сид|секретная).?фраз|фраз\S+ восстан|リカバリー|シードフレーズ|助记词|عبارة الاست/i;
const PASSWORD =
  /passw|passcode|passphrase|secret|api.?key|kennwort|contraseña|mot de passe|senha|парол|パスワード|密码|كلمة (?:ال)?(?:مرور|سر)|\b(?:pass|pwd?|seed|pin|otp|totp|2fa|mfa|ssn)\b|(?:security|verification|one.?time|sms|auth).?code/i;
const CARD =
  /\b(?:cv[cv]2?|iban)\b|(?:card|cc).?(?:num|no\b)|credit.?card|karten.?n|kreditkarte|n\S+ d[eo] (?:la )?(?:carte|tarjeta|cartão)|номер карты|カード番号|卡号|رقم البطاقة/i;
/** Digits in groups, or the dots that stand for them. */
const CARD_NUMBER = /^(?:[\dxX•*][ -]?){13,19}$/;
/** No sentence fits into fewer characters. */
const SHORTEST_LIMIT = 25;

/** An input that shows its password is still one. */
const passwords = new WeakSet<Element>();

/** `names` are for programs, and `labels` for people. */
export function isPrivate(field: HTMLElement, names: string[], labels: string[]): boolean {
  if (field.matches('[type=password]')) passwords.add(field);
  if (passwords.has(field) || PRIVATE_AUTOCOMPLETE.test(field.getAttribute('autocomplete') ?? ''))
    return true;
  if (!isTextControl(field)) return false;
  const captions = [...(field.labels ?? []), ...(field.ariaLabelledByElements ?? [])];
  const all = [...names, ...labels, ...captions.map(({ textContent }) => textContent)].join(' ');
  const isInput = field.localName === 'input';
  // A chat's placeholder can hold any word ("Message #secret-santa"), so only an input's counts in full.
  const telling = isInput ? all : names.join(' ');
  return (
    /disc|circle|square/.test(getComputedStyle(field).getPropertyValue('-webkit-text-security')) ||
    KEY.test(all) ||
    PASSWORD.test(telling) ||
    CARD.test(telling) ||
    (isInput && field.maxLength > 0 && field.maxLength < SHORTEST_LIMIT) ||
    (isInput && [field.placeholder, field.value].some((text) => CARD_NUMBER.test(text)))
  );
}
