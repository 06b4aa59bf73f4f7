<script lang="ts">
  import Stars from "./parts/Stars.svelte";

  let { label, start = 0 }: { label: string; start?: number } = $props();
  let clicks = $state(0);
  const count = $derived(start + clicks);
</script>

<div class="tally" data-pagefind-ignore>
  <button type="button" onclick={() => clicks++}>{label} <output>{count}</output></button>
  <Stars {count} />
</div>

<style>
  .tally {
    display: flex;
    flex-wrap: wrap;
    gap: 0.75rem;
    align-items: center;
  }
</style>
