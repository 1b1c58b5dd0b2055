/** Resolves once React has taken over the page's form, which until then the browser itself would submit. */
export const hydrated = (page: { waitForFunction(code: string): Promise<unknown> }): Promise<unknown> =>
  page.waitForFunction(
    "Object.keys(document.querySelector('form')).some((key) => key.startsWith('__reactProps'))",
  )
