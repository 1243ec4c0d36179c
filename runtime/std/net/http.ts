export { CookieJar } from "../internal/http/cookie-jar.js";
export { Request } from "../internal/http/request.js";
export { Response } from "../internal/http/response.js";
export { UserAgent } from "../internal/http/user-agent.js";
