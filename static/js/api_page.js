// Swagger UI, in the page's own theme, and ready to call the reader's railway as the reader.

const root = document.documentElement;
const place = document.getElementById("operations");
const RAILWAY = "/api/v1/railways/{slug}/";

const darkSystem = matchMedia("(prefers-color-scheme: dark)");
function followTheme() {
  root.classList.toggle("dark-mode", root.dataset.theme ? root.dataset.theme === "dark" : darkSystem.matches);
}
followTheme();
darkSystem.addEventListener("change", followTheme);
new MutationObserver(followTheme).observe(root, { attributeFilter: ["data-theme"] });

const spec = await (await fetch(place.dataset.schema, { headers: { Accept: "application/json" } })).json();
if (place.dataset.slug) spec.components.parameters.slug.example = place.dataset.slug;
// The browser sends its cookie by itself, so Authorize is to ask for a token only.
delete spec.components.securitySchemes.cookieAuth;
spec.security = [{ token: [] }];
// Every error has the same form, which is shown once.
for (const [name, response] of Object.entries(spec.components.responses)) {
  if (name !== "Refused") delete response.content;
}
// In the demo the address says who is calling.
spec.servers = [{ url: place.dataset.prefix }];

// The list shows each route without the beginning that nearly all of them share.
const shortPaths = {
  wrapComponents: {
    OperationSummaryPath: (Path, { React }) => (props) => {
      const path = props.operationProps.get("path").replace(RAILWAY, "…/");
      return React.createElement(Path, { ...props, operationProps: props.operationProps.set("path", path) });
    },
  },
};

// Swagger UI leaves some fields unnamed, and its scrolling boxes out of the keyboard's reach.
new MutationObserver(() => {
  for (const field of place.querySelectorAll(":is(textarea, select, input[type=file]):not([aria-label])")) {
    field.ariaLabel = field.closest("[data-param-name]")?.dataset.paramName ?? "Request body";
  }
  for (const box of place.querySelectorAll("pre:not([tabindex])")) box.tabIndex = 0;
}).observe(place, { childList: true, subtree: true });

SwaggerUIBundle({
  spec,
  domNode: place,
  plugins: [shortPaths],
  docExpansion: "none",
  defaultModelsExpandDepth: -1,
  syntaxHighlight: false,
  tryItOutEnabled: true,
  validatorUrl: null,
  requestInterceptor(request) {
    if (request.method !== "GET" && !request.headers.Authorization) {
      request.headers["X-CSRFToken"] = document.querySelector("meta[name=csrf-token]").content;
    }
    return request;
  },
});
