export const NO = /\b(no|not|sorry|unfortunately|afraid|cannot|unable)\b|n.t\b/i;
export const FORGIVES =
  /no (problem|worries|rush)|worry|okay|\bok\b|fine|all right|alright|thank|happens/i;
export const NOTED = /thank|\bok|noted|got it|good|great|enjoy|perfect|understood|glad/i;
export const SYMPATHY = /sorry|oh no|hope|better|awful|terrible|too bad|take care/i;
export const WELCOME = /welcome|pleasure|glad|happy to|no problem|any ?time/i;

export const reply = (message, must, mustNot = [], more = {}) => ({
  message,
  must,
  mustNot,
  ...more,
});
export const jotted = (message, jottings, must, mustNot) =>
  reply(message, must, mustNot, { jottings });
