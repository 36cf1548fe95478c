import type { Component } from 'vue';
import { createRouter, createWebHistory, type RouteRecordRaw } from 'vue-router';
import HomeView from '@/views/HomeView.vue';

function page(
  path: string,
  name: string,
  title: string,
  component: () => Promise<Component>,
): RouteRecordRaw {
  return { path, name, component, meta: { title: `${title} · Edgewise` } };
}

export const router = createRouter({
  history: createWebHistory(),
  // A demo that only updates its address must not scroll.
  scrollBehavior: (to, from, saved) => saved ?? (to.name === from.name ? false : { top: 0 }),
  routes: [
    {
      path: '/',
      name: 'home',
      component: HomeView,
      meta: { title: 'Edgewise: machine learning on graphs, live' },
    },
    page(
      '/demos/coins',
      'demo-coins',
      'Reason with COINs',
      () => import('@/views/demos/CoinsView.vue'),
    ),
    page(
      '/demos/multiproxan',
      'demo-multiproxan',
      'Generate with MultiProxAn',
      () => import('@/views/demos/MultiProxAnView.vue'),
    ),
    page(
      '/demos/kganomaly',
      'demo-kganomaly',
      'Repair a knowledge graph',
      () => import('@/views/demos/KgAnomalyView.vue'),
    ),
    page('/models', 'models', 'Models', () => import('@/views/ModelsView.vue')),
    page('/cv', 'cv', 'About', () => import('@/views/CVView.vue')),
    page(
      '/:pathMatch(.*)*',
      'not-found',
      'Page not found',
      () => import('@/views/NotFoundView.vue'),
    ),
  ],
});

router.afterEach((to) => {
  document.title = to.meta.title as string;
});
