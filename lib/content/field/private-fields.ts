import { isTextControl } from '../dom';

// Fields for secrets, told by their markup and their shape, and by their names in the interface's languages.

const PRIVATE_AUTOCOMPLETE = /password|one-time-code|\bcc-|username|email|tel\b/;
const KEY =
  /(?:recovery|seed|secret|backup|wallet).?(?:phrase|words)|mnemonic|(?:private|public|api|ssh|gpg|pgp|access|licen[cs]e|deploy).?key|(?:access|auth|api).?token|wiederherstellungs|phrase (?:de r|secr)|frase (?:de recupera|se[cm])|(?:сид|секретная).?фраз|фраз\S+ восстан|リカバリー|シードフレーズ|助记词|عبارة الاست/i;
const PASSWORD =
  /passw|passcode|passphrase|secret|kennwort|contraseña|mot de passe|senha|парол|パスワード|密码|كلمة (?:ال)?(?:مرور|سر)|\b(?:pass|pwd?|seed|pin|otp|totp|2fa|mfa|ssn)\b|(?:security|verification|one.?time|sms|auth).?code/i;
const CARD =
  /\b(?:cv[cv]2?|iban)\b|(?:card|cc).?(?:num|no\b)|credit.?card|karten.?n|kreditkarte|n\S+ d[eo] (?:la )?(?:carte|tarjeta|cartão)|номер карты|カード番号|卡号|رقم البطاقة/i;
const USER_NAME = /user.?name|\blog.?in\b/i;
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
  const captions = [
    ...((isTextControl(field) && field.labels) || []),
    ...(field.ariaLabelledByElements ?? []),
  ];
  const shown = [...labels, ...captions.map(({ textContent }) => textContent)];
  const all = [...names, ...shown].join(' ');
  const isInput = field instanceof HTMLInputElement;
  // A chat's placeholder can hold any word ("Message #secret-santa"), so a larger box goes by a label of a word or two.
  const telling = isInput
    ? all
    : [...names, ...shown.filter((label) => /^\s*[^\s#@]+(?: [^\s#@]+)?\s*$/.test(label))].join(
        ' ',
      );
  return (
    /disc|circle|square/.test(getComputedStyle(field).getPropertyValue('-webkit-text-security')) ||
    KEY.test(all) ||
    shown.some((label) => /^\s*(?:key|token)\W*$/i.test(label)) ||
    // What stands in one form with a password names its owner.
    (isInput && (USER_NAME.test(all) || !!field.form?.querySelector('[type=password]'))) ||
    PASSWORD.test(telling) ||
    CARD.test(telling) ||
    (isInput && field.maxLength > 0 && field.maxLength < SHORTEST_LIMIT) ||
    (isInput && [field.placeholder, field.value].some((text) => CARD_NUMBER.test(text)))
  );
}
