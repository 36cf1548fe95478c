<script setup lang="ts">
import {
  ComboboxAnchor,
  ComboboxContent,
  ComboboxInput,
  ComboboxItem,
  ComboboxPortal,
  ComboboxRoot,
} from 'reka-ui';
import { ref, shallowRef, watch } from 'vue';
import { coinsApi, type Kind } from '@/api/coins';
import type { Named } from '@/api/types';
import { useTask } from '@/composables/useTask';
import { readable } from '@/format';

const props = defineProps<{
  dataset: string;
  kind: Kind;
  label: string;
  placeholder?: string;
  value?: Named;
}>();
const emit = defineEmits<{ pick: [choice: Named] }>();

const open = ref(false);
const typed = ref('');
const options = shallowRef<Named[]>([]);
const task = useTask();

watch([open, typed], () => {
  // Enter must not pick from the matches of an earlier text.
  options.value = [];
  if (!open.value) return void (typed.value = '');
  void task.run(async (signal) => {
    options.value = await coinsApi.search(props.dataset, props.kind, typed.value, signal);
  });
});

const inputOf = (event: Event): HTMLInputElement => event.target as HTMLInputElement;
</script>

<template>
  <div>
    <ComboboxRoot
      v-model:open="open"
      :model-value="value ?? null"
      by="id"
      ignore-filter
      open-on-click
      @update:model-value="$event && emit('pick', $event as Named)"
    >
      <ComboboxAnchor>
        <ComboboxInput
          class="input"
          :aria-label="label"
          :placeholder="placeholder ?? 'Search…'"
          :title="value?.name"
          :display-value="(shown?: Named) => (shown ? readable(shown) : '')"
          spellcheck="false"
          @focus="inputOf($event).select()"
          @input="typed = inputOf($event).value"
        />
      </ComboboxAnchor>
      <ComboboxPortal>
        <ComboboxContent
          class="picker-list"
          position="popper"
          align="start"
          :side-offset="4"
          :collision-padding="8"
          :aria-label="label"
        >
          <ComboboxItem
            v-for="option in options"
            :key="option.id"
            :value="option"
            class="picker-option"
          >
            {{ readable(option) }}
            <small v-if="option.name !== option.label">{{ option.name }}</small>
          </ComboboxItem>
          <p
            v-if="options.length === 0"
            class="picker-option note"
            role="option"
            aria-disabled="true"
            aria-selected="false"
          >
            {{ task.error?.message ?? (task.active ? 'Searching…' : 'Nothing has that name.') }}
          </p>
        </ComboboxContent>
      </ComboboxPortal>
    </ComboboxRoot>
  </div>
</template>

<style>
.picker-list {
  z-index: 10;
  width: min(20rem, 90vw);
  max-height: min(19rem, var(--reka-combobox-content-available-height));
  padding: var(--space-1);
  overflow-y: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius-small);
  background: var(--surface);
  box-shadow: var(--shadow);
}
.picker-option {
  padding: 0.35rem var(--space-2);
  border-radius: 5px;
  font-size: var(--text-sm);
  cursor: pointer;
}
.picker-option[data-highlighted] {
  background: var(--sunken);
  box-shadow: inset 2px 0 var(--accent);
}
.picker-option small {
  display: block;
  overflow: hidden;
  color: var(--muted);
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
