// Talking to the local server. Every failure is a Refusal with messages for the user.

const UNREACHABLE = "Немає зв’язку з програмою. Чернетку збережено; запустіть «firerisk serve» знову.";

export class Refusal extends Error {
  constructor(problems) {
    super(problems.map(({ line, message }) => (line ? `Рядок ${line}: ` : "") + message).join("\n"));
    this.problems = problems;
  }
}

const refusal = (message) => new Refusal([{ message, location: [] }]);

export async function request(path, body) {
  let response;
  try {
    response = await fetch(`/api/${path}`, body === undefined ? {} : { method: "POST", body });
  } catch {
    throw refusal(UNREACHABLE);
  }
  if (response.ok) return response;
  const answer = await response.json().catch(() => null);
  throw answer ? new Refusal(answer.problems) : refusal(response.status === 413 ? "Файл завеликий." : UNREACHABLE);
}

export const ask = async (path, body) => (await request(path, body)).json();
