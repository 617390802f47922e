import { OptionsPage } from '../../components/options/options-page';
import { renderPage } from '../../components/render-page';

renderPage('optionsTitle', OptionsPage);
