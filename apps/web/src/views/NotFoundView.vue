<template>
  <div class="stack loose">
    <svg viewBox="0 0 320 110" aria-hidden="true">
      <path d="M20 80L60 24L104 70L20 80M60 24L140 30L104 70" />
      <path d="M140 30L226 52" stroke-dasharray="4 5" />
      <circle
        v-for="[x, y] in [
          [20, 80],
          [60, 24],
          [104, 70],
          [140, 30],
        ]"
        :key="x"
        :cx="x"
        :cy="y"
        r="7"
      />
      <circle cx="274" cy="62" r="34" stroke-dasharray="4 5" />
      <text x="274" y="70">404</text>
    </svg>
    <h1>No edge leads here</h1>
    <p class="lead">This address is an isolated node. The rest of the site is well connected.</p>
    <RouterLink class="button primary" to="/">Go to the start</RouterLink>
  </div>
</template>

<style scoped>
div {
  justify-items: center;
  padding-top: var(--space-6);
  text-align: center;
}
svg {
  width: min(100%, 24rem);
  fill: var(--paper);
  stroke: var(--accent);
  stroke-width: 1.4;
}
path {
  fill: none;
}
text {
  fill: var(--ink);
  stroke: none;
  font: 24px var(--font-display);
  text-anchor: middle;
}
</style>
