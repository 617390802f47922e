import type { Language } from './language';

export const zh: Language = {
  code: 'zh',
  fillers: '的 了 是 我 你 在 和 吗',
  glue: '的 了',
  forms: '的 地 得',
  negators: '不 没 沒 别',
  scales: '1e3 千, 1e4 万 萬, 1e8 亿 億',
  oClock: '点, 點',
  requests: '请',
  answers: '是的, 当然',
  translate: '翻译',
  chatter: {
    assents: '当然, 好的',
    presents: '以下, 这是, 下面',
    namesText: '文本, 版本, 句子, 内容, 回复',
    edited: '修改, 改进, 润色, 改写',
    labels: '说明, 解释, 修改说明, 修改内容, 注, 选项, 版本',
    editingTalk: '语法, 错别字, 标点, 语气',
    offers: '希望, 如果需要, 如需',
    refusals: '语言模型, 无法协助, 无法满足',
  },
  mail: {
    greetings: '你好, 您好',
    honorifics: '你好, 您好',
    wrote: '写道, 寫道',
    from: '发件人, 寄件者',
    subject: '主题',
    otherFields: '发送时间',
    forwarded: '原始邮件, 转发',
  },
  bylines: { user: '我' },
};
