// With no `validatorUrl`, the page sends the document to no outside validator.
window.SwaggerUIBundle({ url: '/openapi.json', dom_id: '#api', validatorUrl: null, tryItOutEnabled: true });
