import type { Language } from './language';

export const ar: Language = {
  code: 'ar',
  fillers: 'في من على أن إلى',
  sounds: 'أ ا, إ ا, آ ا, ة ه, ى ي',
  negators: 'لا لم لن ليس',
  scales: '1e3 ألف, 1e6 مليون',
  oClock: 'ص, م',
  requests: 'من فضلك, أرجو, يرجى',
  answers: 'نعم, بالطبع',
  translate: 'ترجم',
  chatter: {
    assents: 'بالطبع, بالتأكيد',
    presents: 'إليك, فيما يلي, هذا هو, هذه هي',
    namesText: 'نص, نسخة, رسالة',
    edited: 'مصحح, محسن, المعدل, منقح',
    labels: 'ملاحظة, التغييرات, التعديلات, الشرح, الخيار',
    editingTalk: 'الإملا, النحوي, الترقيم',
    offers: 'آمل أن, أتمنى أن, أخبرني إذا',
    refusals: 'نموذج لغوي, لا يمكنني المساعدة',
  },
  mail: {
    greetings: 'مرحبا, عزيز*',
    wrote: 'كتب',
    from: 'من',
    subject: 'الموضوع',
    otherFields: 'التاريخ',
    forwarded: 'الرسالة الأصلية',
  },
  bylines: { user: 'أنت, أنا' },
};
