<script lang="ts">
  let { count }: { count: number } = $props();
</script>

<span aria-hidden="true">{"★".repeat(Math.min(count, 5))}</span>

<style>
  span {
    color: #e9a23b;
  }
</style>
