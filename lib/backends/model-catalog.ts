export interface CatalogModel {
  title: string;
  url: string;
  bytes: number;
  licence: string;
}

export const MODEL_CATALOG: CatalogModel[] = [
  {
    title: 'LFM2 700M',
    url: 'https://huggingface.co/LiquidAI/LFM2-700M-GGUF/resolve/main/LFM2-700M-Q4_K_M.gguf',
    bytes: 469_000_000,
    licence: 'LFM Open License 1.0',
  },
  {
    title: 'Qwen3 0.6B',
    url: 'https://huggingface.co/unsloth/Qwen3-0.6B-GGUF/resolve/main/Qwen3-0.6B-Q4_K_M.gguf',
    bytes: 397_000_000,
    licence: 'Apache 2.0',
  },
  {
    title: 'Qwen3 1.7B',
    url: 'https://huggingface.co/unsloth/Qwen3-1.7B-GGUF/resolve/main/Qwen3-1.7B-Q4_K_M.gguf',
    bytes: 1_110_000_000,
    licence: 'Apache 2.0',
  },
];
