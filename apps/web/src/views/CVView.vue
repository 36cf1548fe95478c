<script setup lang="ts">
import { computed } from 'vue';
import { healthApi } from '@/api/health';
import { readResume } from '@/components/cv/resume';
import ResumeItem from '@/components/cv/ResumeItem.vue';
import InferenceErrorBanner from '@/components/inference/InferenceErrorBanner.vue';
import PageHeader from '@/components/layout/PageHeader.vue';
import PageSection from '@/components/layout/PageSection.vue';
import { useLoaded } from '@/composables/useLoaded';
import { RESEARCH } from '@/data/research';

const { data, task } = useLoaded(healthApi.resume);
const resume = computed(
  () => data.value && (data.value.resume ? readResume(data.value.resume) : RESEARCH),
);
</script>

<template>
  <InferenceErrorBanner :task />
  <article v-if="resume" class="stack loose">
    <PageHeader :eyebrow="resume.label" :title="resume.name">{{ resume.summary }}</PageHeader>
    <ul v-if="resume.links.length" class="row note">
      <li v-for="{ text, url } in resume.links" :key="text">
        <a v-if="url" :href="url" rel="noreferrer">{{ text }}</a>
        <template v-else>{{ text }}</template>
      </li>
    </ul>
    <PageSection v-for="{ title, entries } in resume.sections" :key="title" :title>
      <ul class="stack loose">
        <ResumeItem v-for="(entry, index) in entries" :key="index" :entry />
      </ul>
    </PageSection>
  </article>
</template>

<style scoped>
article {
  width: min(100%, 52rem);
  margin-inline: auto;
}
</style>
