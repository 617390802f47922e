import { ReaderPage } from '../../components/reader-page';
import { renderPage } from '../../components/render-page';

renderPage('extensionName', ReaderPage);
