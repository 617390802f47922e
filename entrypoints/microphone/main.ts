import { MicrophonePage } from '../../components/microphone-page';
import { renderPage } from '../../components/render-page';

renderPage('allowMicrophone', MicrophonePage);
