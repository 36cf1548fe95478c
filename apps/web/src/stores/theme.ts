import { defineStore } from 'pinia';
import { ref, watchEffect } from 'vue';

export const THEMES = ['auto', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

const STORAGE_KEY = 'edgewise.theme';

export const useThemeStore = defineStore('theme', () => {
  const theme = ref<Theme>('auto');

  function init(): void {
    const system = matchMedia('(prefers-color-scheme: dark)');
    const systemIsDark = ref(system.matches);
    system.addEventListener('change', ({ matches }) => (systemIsDark.value = matches));
    theme.value = THEMES.find((name) => name === localStorage.getItem(STORAGE_KEY)) ?? 'auto';
    watchEffect(() => {
      const dark = theme.value === 'auto' ? systemIsDark.value : theme.value === 'dark';
      document.documentElement.classList.toggle('dark', dark);
      document.documentElement.classList.toggle('light', !dark);
    });
  }

  function choose(name: Theme): void {
    theme.value = name;
    localStorage.setItem(STORAGE_KEY, name);
  }

  return { theme, init, choose };
});
