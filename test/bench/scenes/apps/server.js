// Stands in for a server. The driver prepares each answer before it starts the clock.
let answer;

export function prepareAnswer(data) {
  answer = data;
}

export function load() {
  return answer;
}
