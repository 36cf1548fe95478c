import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/newsreader/wght.css';
import './styles/tokens.css';
import './styles/theme.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/responsive.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { router } from './router';
import { useThemeStore } from './stores/theme';

const app = createApp(App).use(createPinia()).use(router);
useThemeStore().init();
app.mount('#app');
