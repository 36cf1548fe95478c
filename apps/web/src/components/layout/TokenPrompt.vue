<script setup lang="ts">
import { ref } from 'vue';
import { authorization, rememberToken } from '@/api/client';

const token = ref('');
const refused = 'Authorization' in authorization();

function submit(): void {
  rememberToken(token.value.trim());
  location.reload();
}
</script>

<template>
  <form class="card stack" @submit.prevent="submit">
    <h1>This server is private</h1>
    <p class="note">
      {{
        refused
          ? 'That token was not accepted.'
          : 'Enter the token that its owner gave you. It is kept until you close this tab.'
      }}
    </p>
    <!-- Password managers file a secret under a name. -->
    <input value="edgewise" autocomplete="username" hidden />
    <label class="field">
      <span class="label">Access token</span>
      <input
        v-model="token"
        class="input"
        type="password"
        required
        pattern="\s*[!-~]+\s*"
        autocomplete="current-password"
      />
    </label>
    <div><button class="button primary">Unlock</button></div>
  </form>
</template>

<style scoped>
form {
  max-width: 34rem;
}
</style>
