import { uniq, without } from 'es-toolkit';
import type { BackgroundAnswers } from '../messages/to-background';
import { loadSettings, saveChange } from '../settings/storage';
import { recall, remember } from '../settings/tab-memory';
import { isSameName } from '../text/mail/bylines';
import { type Sender, siteOf } from './sender';

// Who the user is in a conversation, beyond what its page says.

const MOST_SENT = 12;
const MOST_CLAIMS = 500;
/** Anybody may write "ok" or "thanks" next. */
const FEWEST_LETTERS = 10;

const siteFor = ({ hostnames: [frame] }: Sender): string => siteOf(frame);

async function digestOf(fingerprint: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(fingerprint));
  return new Uint32Array(digest, 0, 2).join();
}

export async function noteSent(sender: Sender, fingerprint: string): Promise<void> {
  if (fingerprint.length < FEWEST_LETTERS) return;
  const digest = await digestOf(fingerprint);
  await remember(sender.tabId, siteFor(sender), ({ sent }) => ({
    sent: uniq([...sent, digest]).slice(-MOST_SENT),
  }));
}

export async function matchUser(
  sender: Sender,
  messages: { identity: string; fingerprint: string }[],
): Promise<BackgroundAnswers['match-user']> {
  const site = siteFor(sender);
  const [{ aboutMe, claims }, { sent, identities }] = await Promise.all([
    loadSettings(),
    recall(sender.tabId, site),
  ]);
  const all = uniq(messages.map(({ identity }) => identity));
  const digests = await Promise.all(
    (sent.length > 0 ? messages : []).map(({ fingerprint }) => digestOf(fingerprint)),
  );
  const learnt = sent.flatMap((digest) => {
    const writers = uniq(
      messages.filter((_each, at) => digests[at] === digest).map(({ identity }) => identity),
    );
    // The same words under two names tell nothing, and nor do rows that all look the same.
    return writers.length === 1 && all.length > 1 ? writers : [];
  });
  if (without(learnt, ...identities).length > 0)
    await remember(sender.tabId, site, (now) => ({
      identities: uniq([...now.identities, ...learnt]),
    }));

  const claimed = (isOwn: boolean): string[] =>
    claims
      .filter((each) => each.site === site && each.isOwn === isOwn)
      .map(({ identity }) => identity);
  const known = [...identities, ...learnt, ...claimed(true)];
  return {
    own: all.filter((each) => known.includes(each) || isSameName(aboutMe.name, each)),
    others: all.filter((each) => claimed(false).includes(each)),
  };
}

export async function claim(sender: Sender, identity: string, isOwn: boolean): Promise<void> {
  const site = siteFor(sender);
  // A private window leaves no trace of its sites on disk.
  if (sender.isPrivate)
    return remember(sender.tabId, site, ({ identities }) => ({
      identities: isOwn ? [...identities, identity] : without(identities, identity),
    }));
  const settings = await loadSettings();
  const others = settings.claims.filter((each) => each.site !== site || each.identity !== identity);
  await saveChange(settings, {
    ...settings,
    claims: [...others, { site, identity, isOwn }].slice(-MOST_CLAIMS),
  });
}
