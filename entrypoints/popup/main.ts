import { PopupPage } from '../../components/popup-page';
import { renderPage } from '../../components/render-page';

renderPage('extensionName', PopupPage);
