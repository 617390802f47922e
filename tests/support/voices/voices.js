// Plays the system's voices, of which a test machine has none. It speaks until it is stopped.
self.events = [];
chrome.ttsEngine.onSpeak.addListener((text, { voiceName }, send) => {
  self.events.push(`${voiceName}: ${text}`);
  send({ type: 'start' });
});
chrome.ttsEngine.onStop.addListener(() => self.events.push('stop'));
