import { createCardView } from '../../components/card/card-view';
import { renderPage } from '../../components/render-page';
import { WelcomePage } from '../../components/welcome/welcome-page';
import { startPage } from '../../lib/content/button/start';
import { createCardOpener } from '../../lib/content/card/open-card';

renderPage('welcomeTitle', WelcomePage);
// Content scripts do not run in an extension's own pages, so the practice chat starts the same code itself.
startPage(async (page) => createCardOpener(page, createCardView));
