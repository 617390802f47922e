import { startInOwnPage } from '../../components/own-page';
import { renderPage } from '../../components/render-page';
import { WelcomePage } from '../../components/welcome/welcome-page';

renderPage('welcomeTitle', WelcomePage);
startInOwnPage();
