// Talking to the local server. Every failure is a Refusal with messages for the user.

const UNREACHABLE = "Немає зв’язку з програмою. Запустіть її знову й відкрийте адресу, яку вона надрукує.";

export class Refusal extends Error {
  constructor(problems, status) {
    const place = ({ file, line }) => (file && file !== "audit.yaml" ? `${file}, ` : "") + (line ? `рядок ${line}: ` : "");
    super(problems.map((problem) => place(problem) + problem.message).join("\n"));
    Object.assign(this, { problems, status });
  }
}

const refusal = (message) => new Refusal([{ message, location: [] }]);

// The address is relative, so it carries the secret that the page was opened with.
export async function request(path, body) {
  let response;
  try {
    response = await fetch(`api/${path}`, body === undefined ? {} : { method: "POST", body });
  } catch {
    throw refusal(UNREACHABLE);
  }
  if (response.ok) return response;
  const answer = await response.json().catch(() => null);
  throw answer ? new Refusal(answer.problems, response.status) : refusal(response.status === 413 ? "Файл завеликий." : UNREACHABLE);
}

export const ask = async (path, body) => (await request(path, body)).json();
export const auditPath = (file, rest = "") => `audits/${encodeURIComponent(file)}${rest}`;
export const query = (values) => `?${new URLSearchParams(values)}`;
