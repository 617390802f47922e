import { mountControl } from './shared/react-control.js';

mountControl('input');
