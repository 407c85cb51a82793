<script setup lang="ts">
import { ANALYSES, SAMPLES } from "./messages";
import { usePlayground } from "./use-playground";

const { state, open, run } = usePlayground();

// As an image, a figure can hold nothing that runs.
const asImage = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;
</script>

<template>
  <div class="playground">
    <label class="drop" @dragover.prevent @drop.prevent="open($event.dataTransfer?.files[0])">
      Drop a NetCDF or CSV file here, or choose one
      <input type="file" @change="open(($event.target as HTMLInputElement).files?.[0])" />
    </label>
    <p class="row">
      Or try: <button v-for="(title, sample) in SAMPLES" :key="sample" @click="open(sample)">{{ title }}</button>
    </p>
    <form v-if="state.contents" @submit.prevent="run">
      <p class="row">
        <b>{{ state.contents.name }}</b>
        <label v-for="{ name, shape } in state.contents.variables" :key="name">
          <input v-model="state.variables" type="checkbox" :value="name" /> {{ name }} [{{ shape.join(" × ") }}]
        </label>
      </p>
      <p class="row">
        <label v-for="(title, analysis) in ANALYSES" :key="analysis">
          <input v-model="state.analysis" type="radio" :value="analysis" /> {{ title }}
        </label>
        <label v-if="state.analysis !== 'levels'"
          >How many <input v-model="state.count" type="number" min="1" max="12"
        /></label>
        <button :disabled="state.isBusy">Compute</button>
      </p>
    </form>
    <p v-if="state.isBusy">Working…</p>
    <p v-if="state.error" role="alert" class="custom-block danger">{{ state.error }}</p>
    <template v-if="state.answer">
      <p role="status">
        <b>{{ state.answer.headline }}</b>
      </p>
      <p v-for="warning in state.answer.warnings" :key="warning" class="custom-block warning">{{ warning }}</p>
      <img v-for="svg in state.answer.svgs" :key="svg" :src="asImage(svg)" :alt="state.answer.headline" />
    </template>
  </div>
</template>

<style scoped>
.drop {
  display: grid;
  gap: 8px;
  justify-items: center;
  padding: 24px;
  border: 2px dashed var(--vp-c-border);
  border-radius: 8px;
}
.row {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 16px;
  align-items: center;
}
.custom-block {
  padding: 12px 16px;
}
button {
  padding: 4px 14px;
  border-radius: 6px;
  color: var(--vp-button-brand-text);
  background: var(--vp-button-brand-bg);
}
input[type="number"] {
  width: 4em;
  padding: 2px 6px;
  border: 1px solid var(--vp-c-border);
}
img {
  margin-bottom: 16px;
  background: white;
}
</style>
