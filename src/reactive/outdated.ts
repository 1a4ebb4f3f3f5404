export function renewOutdated(): void {}
