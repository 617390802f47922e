// TypeScript's DOM types have the events of speech recognition, but not the class.

interface OnDeviceOptions {
  langs: string[];
  processLocally: true;
}

interface SpeechRecognition extends EventTarget {
  lang: string;
  continuous: boolean;
  processLocally: boolean;
  onresult: ((event: SpeechRecognitionEvent) => void) | null;
  onerror: ((event: SpeechRecognitionErrorEvent) => void) | null;
  onend: (() => void) | null;
  start(track: MediaStreamTrack): void;
  stop(): void;
  abort(): void;
}

declare var SpeechRecognition:
  | {
      prototype: SpeechRecognition;
      new (): SpeechRecognition;
      available(options: OnDeviceOptions): Promise<Availability>;
      install(options: OnDeviceOptions): Promise<boolean>;
    }
  | undefined;
