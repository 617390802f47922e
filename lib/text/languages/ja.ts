import type { Language } from './language';

export const ja: Language = {
  code: 'ja',
  fillers: 'は が を に で の と も です ます',
  glue: 'は が を です ます',
  negators: 'ません ない なかった',
  scales: '1e3 千, 1e4 万, 1e8 億',
  oClock: '時',
  requests: 'ください, か。',
  answers: 'はい, いいえ',
  translate: '翻訳, 訳して',
  chatter: {
    assents: 'もちろんです, もちろん, 承知しました, はい',
    presents: '以下, こちら',
    namesText: '文章, 文面, テキスト, バージョン, 返信',
    edited: '修正, 改善, 書き直, 添削',
    labels: '説明, 解説, 変更点, 修正点, 案',
    editingTalk: '文法, 誤字, 敬語, 句読点',
    offers: 'お役に立, お知らせください',
    refusals: '言語モデル, お手伝いできません',
  },
  mail: {
    greetings: 'こんにちは',
    honorifics: '様, さん',
    wrote: '書きました, のメール, のメッセージ',
    from: '差出人',
    subject: '件名',
    otherFields: '送信日時, 日時',
    forwarded: '元のメッセージ',
  },
  bylines: { user: '自分' },
};
