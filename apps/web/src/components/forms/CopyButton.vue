<script setup lang="ts">
import { ref } from 'vue';

const props = defineProps<{ label: string; text?: string }>();
const outcome = ref('');

/** Without `text`, it copies the page's address. */
async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(props.text ?? location.href);
    outcome.value = 'Copied';
  } catch {
    // Browsers offer the clipboard only on HTTPS and localhost.
    prompt(props.label, props.text ?? location.href);
  }
  setTimeout(() => (outcome.value = ''), 1500);
}
</script>

<template>
  <button type="button" class="button small" aria-live="polite" @click="copy">
    {{ outcome || label }}
  </button>
</template>
