<script>
  export let count = 0;
  $: doubled = count * 2;
  $: count = Math.min(count, 9);
  function add() {}
</script>

{#snippet label(text)}<b>{text}</b>{/snippet}

<style>
  .big { color: red; }
</style>
