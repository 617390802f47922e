import { renderPage } from '../../components/render-page';
import { WelcomePage } from '../../components/welcome/welcome-page';
import { startPage } from '../../lib/page/start';

renderPage('welcomeTitle', WelcomePage);
// Content scripts do not run in an extension's own pages, so the practice chat starts the same code itself.
startPage(async (link) => (await import('../../lib/card/page-ui')).createPageUi(link));
