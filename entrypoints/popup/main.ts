import { PopupPage } from '../../components/popup/popup-page';
import { renderPage } from '../../components/render-page';

renderPage('extensionName', PopupPage);
