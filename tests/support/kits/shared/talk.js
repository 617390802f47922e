import { createRoot } from 'react-dom/client';

export const TALK = [
  { name: 'Ilse Marrow', text: 'The oven is making that noise again.' },
  { name: 'Noor Halden', text: 'I can ring the repair shop.', isOwn: true },
  { name: 'Bram Okeley', text: 'The warranty runs until autumn.' },
  { name: 'Bram Okeley', text: 'Is the receipt still in the drawer?' },
];

export const show = (element) => createRoot(document.querySelector('#kit')).render(element);
