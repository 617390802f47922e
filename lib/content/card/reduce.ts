import { xor } from 'es-toolkit';
import { whileRunning, withVersions } from './running';
import { type CardEvent, type CardState, currentVersion, isBusy, openCard } from './state';
import { withChoice, withText } from './version';

export function reduce(state: CardState, event: CardEvent): CardState {
  const { phase, subject, versions } = state;
  switch (event.type) {
    case 'started': {
      // A version made from another draft cannot be compared with this one.
      const isRetyped = event.draft.text !== subject.draft.text;
      const isStale = isRetyped && event.job.task.kind === 'rewrite';
      const left = event.job.resume && currentVersion(state);
      return {
        ...state,
        translation: undefined,
        isEditing: false,
        subject: { ...subject, draft: event.draft },
        // Words that were typed after the first request were not meant as jottings.
        keepsTyped: state.keepsTyped || isRetyped,
        ...(isStale && { versions: [], index: 0 }),
        ...(left && { versions: versions.filter((each) => each !== left), index: 0 }),
        phase: {
          kind: 'running',
          job: event.job,
          text: '',
          ideas: [],
          activity: { kind: 'loading' },
          isSecondTry: false,
          consulted: [],
          progress: left?.unfinished && { ...left.unfinished, result: left.result },
        },
      };
    }
    case 'idea-picked': {
      const result = phase.kind === 'choosing' && phase.ideas[event.index];
      return result
        ? withVersions(state, [
            { job: { ...phase.job, wantsIdeas: false }, result, isSecondTry: false, consulted: [] },
          ])
        : state;
    }
    case 'version-shown':
      return versions[event.index] && !isBusy(state)
        ? {
            ...state,
            index: event.index,
            isEditing: false,
            phase: { kind: 'review', problem: null },
          }
        : state;
    case 'change-toggled':
    case 'option-picked':
    case 'chatter-toggled':
    case 'suggested':
    case 'word-added':
      return {
        ...state,
        versions: versions.map((each, index) =>
          index === state.index ? { ...each, result: withChoice(each.result, event) } : each,
        ),
      };
    case 'context-toggled':
      return { ...state, sendsContext: !state.sendsContext, leftOut: [] };
    case 'message-toggled': {
      const leftOut = state.sendsContext
        ? state.leftOut
        : [...(subject.conversation?.earlier.keys() ?? [])];
      return { ...state, sendsContext: true, leftOut: xor(leftOut, [event.index]) };
    }
    case 'found':
      return {
        ...state,
        subject: { ...subject, draft: event.draft, box: 'writable' },
        // The model never saw what this box holds.
        keepsTyped: true,
        phase: phase.kind === 'review' ? { ...phase, problem: null } : phase,
      };
    case 'spoken': {
      const { text } = event;
      return withVersions({ ...state, dictation: null }, [
        {
          job: { task: { kind: 'rewrite', text }, turns: [] },
          result: { base: text, changes: null, findings: [], language: null },
          isSecondTry: false,
          consulted: [],
        },
      ]);
    }
    case 'can-reply':
      return { ...state, canReply: true };
    case 'moved-on': {
      const { model, keepsTyped, sendsContext } = state;
      return {
        ...openCard({ ...subject, conversation: event.conversation }, sendsContext),
        model,
        keepsTyped,
      };
    }
    case 'meant':
      return { ...state, meant: { stance: event.stance, jottings: event.jottings } };
    case 'edit-toggled':
      return { ...state, isEditing: !state.isEditing };
    case 'edited': {
      const version = currentVersion(state);
      if (!version) return state;
      // The model's own version stays, a page back.
      const edited = withText(version, event.text);
      return version.isEdited
        ? { ...state, versions: versions.with(state.index, edited) }
        : withVersions(state, [edited]);
    }
    case 'dictation':
      return { ...state, dictation: event.dictation };
    case 'typed-toggled':
      return { ...state, keepsTyped: !state.keepsTyped };
    case 'inserting':
      return { ...state, phase: { kind: 'inserting', isPaused: false } };
    case 'inserted':
      return { ...state, phase: { kind: 'inserted' } };
    case 'paused':
      return phase.kind === 'inserting'
        ? { ...state, phase: { ...phase, isPaused: event.isPaused } }
        : state;
    case 'problem':
      if (phase.kind === 'incomplete')
        return { ...state, phase: { ...phase, failure: event.failure } };
      if (currentVersion(state))
        return { ...state, phase: { kind: 'review', problem: event.failure } };
      return phase.kind === 'choosing'
        ? {
            ...state,
            phase: { kind: 'incomplete', job: phase.job, text: '', failure: event.failure },
          }
        : state;
    default:
      return phase.kind === 'running' ? whileRunning(state, phase, event) : state;
  }
}
