<template>
  <!-- <script>const hidden = 1</script> -->
  <p class="name">{{ title }}</p>
</template>

<script setup lang="ts" generic="T extends Array<string>">
const props = defineProps<{
  user: Map<string, T>
  size?:
    | 'small'
    | 'large'
}>()
function greet(): void {}
</script>

<style scoped lang="scss">
$gap: 1px;
.name { margin: $gap; }
</style>
