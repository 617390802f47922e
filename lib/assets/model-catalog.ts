export interface CatalogModel {
  title: string;
  url: string;
  bytes: number;
  sha256: string;
  licence: string;
}

export const MODEL_CATALOG: CatalogModel[] = [
  {
    title: 'LFM2 700M',
    url: 'https://huggingface.co/LiquidAI/LFM2-700M-GGUF/resolve/fd39e80d7a5ac61494ffff577e61bbbfddbd0d02/LFM2-700M-Q4_K_M.gguf',
    bytes: 468_624_320,
    sha256: '684e8406dc13321452b3f6aeca432776e2a6a7e1ad6c23f7887b8fe3efbe2efa',
    licence: 'LFM Open License 1.0',
  },
  {
    title: 'Qwen3 0.6B',
    url: 'https://huggingface.co/unsloth/Qwen3-0.6B-GGUF/resolve/50968a4468ef4233ed78cd7c3de230dd1d61a56b/Qwen3-0.6B-Q4_K_M.gguf',
    bytes: 396_705_472,
    sha256: 'ac2d97712095a558e31573f62f466a3f9d93990898b0ec79d7c974c1780d524a',
    licence: 'Apache 2.0',
  },
  {
    title: 'Qwen3 1.7B',
    url: 'https://huggingface.co/unsloth/Qwen3-1.7B-GGUF/resolve/d7f544eead698dbd1f15126ef60b45a1e1933222/Qwen3-1.7B-Q4_K_M.gguf',
    bytes: 1_107_409_472,
    sha256: 'b139949c5bd74937ad8ed8c8cf3d9ffb1e99c866c823204dc42c0d91fa181897',
    licence: 'Apache 2.0',
  },
];
