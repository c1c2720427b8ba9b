/** Takes a link out of the address bar and out of the history, also one whose `#` was encoded. `state` outlasts a reload. */
export const clearAddress = (state: object | null = null): void =>
  history.replaceState(state, '', (location.pathname + location.search).replace(/%(?:25)?23.*/, ''));
