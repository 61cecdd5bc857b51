import { test } from 'vitest';
import { expectJumps } from '../support/jumps.js';

test('scripts follow their scopes and imports, and markup sees their top level', () =>
  expectJumps({
    'App.vue': `<template>
  <‹parts/List.vue›item-list :size="‹size›size" @click="‹helper›run" class="‹wide›wide" />
  <!-- <script>const size = 2</script> -->
</template>
<script setup lang="ts">
import ItemList from './parts/List.vue'
import { helper as run } from './util'
const «size»size = 1
function grow(«by»size: number) { ‹helper›run(‹by›size) }
</script>
<style>
«wide».wide {}
</style>`,
    'parts/List.vue': `<script>
export default {
  data: () => ({ «page»page: 1 }),
  methods: { «load»load() {}, next() { this.‹load›load(this.‹page›page) } },
}
</script>`,
    'Card.svelte': `<script module>export const «limit»limit = 1</script>
<script>let «count»count = 0</script>
{‹count›count}`,
    'Page.astro': `---
import Tile from './Card.svelte'
---
<‹Card.svelte›Tile />`,
    'util.ts': 'export function «helper»helper(size: number) {}',
    'main.js': `import Root from './App.vue'
import { limit } from './Card.svelte'
mount(‹App.vue›Root, ‹limit›limit)`,
  }));
